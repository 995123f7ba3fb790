package dev.crosslist.web;

import dev.crosslist.files.BadInputException;
import dev.crosslist.snapshot.Edition;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The running service. */
public final class Server implements AutoCloseable {
  /** Jetty's own, and those that refuse requests and answer /health while the rest are busy. */
  private static final int SPARE_THREADS = 32;

  /** Room for two names of the greatest length, percent-encoded from any script. */
  private static final int MAX_HEADER_BYTES = 16 * 1024;

  /** Bounds the memory of those that have not yet sent their headers. More wait to be accepted. */
  private static final int MAX_CONNECTIONS = 8192;

  /** At that limit, idle connections make room sooner. */
  private static final Duration CROWDED_IDLE_TIMEOUT = Duration.ofSeconds(2);

  private static final int ACCEPT_QUEUE_SIZE = 1024;
  private static final Duration GRACE_PERIOD = Duration.ofSeconds(8);

  private final LiveRun run;
  private final Javalin javalin;
  private final String host;

  private Server(LiveRun run, Javalin javalin, String host) {
    this.run = run;
    this.javalin = javalin;
    this.host = host;
  }

  /** Returns once the run is loaded and requests are answered. */
  public static Server start(ServerSettings settings, Consumer<String> log) throws IOException {
    // Loads the web libraries' classes while the run is read.
    ForkJoinPool.commonPool().execute(Javalin::create);
    LiveRun run = new LiveRun(settings.from(), settings.alertThreshold(), Heap::ofThisJvm, log);
    Metrics metrics = new Metrics(run);
    Javalin javalin =
        Javalin.create(
            config -> {
              configure(config, settings);
              new Routes(run, settings, metrics).addTo(config.routes);
              Replies.mapExceptions(config.routes, log);
              config.requestLogger.http(
                  (request, millis) -> {
                    metrics.observe(request, millis);
                    settings.requestLog().line(request, millis).ifPresent(log);
                  });
            });
    InetSocketAddress address = settings.address();
    try {
      javalin.start();
    } catch (JavalinException e) {
      throw new BadInputException(
          "cannot listen on port %d of %s: %s"
              .formatted(
                  address.getPort(),
                  address.getHostString(),
                  ExceptionUtils.getRootCause(e).getMessage()));
    }
    run.watch(settings.reloadEvery());
    return new Server(run, javalin, address.getHostString());
  }

  public String url() {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port();
  }

  public Edition edition() {
    return run.current().edition();
  }

  /** Lets the requests in progress finish. */
  @Override
  public void close() {
    run.close();
    javalin.stop();
  }

  private static void configure(JavalinConfig config, ServerSettings settings) {
    ServerSettings.Limits limits = settings.limits();
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.threadPool =
        new QueuedThreadPool(limits.requests() + limits.documents() + SPARE_THREADS);
    config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(MAX_HEADER_BYTES));
    config.jetty.modifyServer(
        jetty -> {
          jetty.setErrorHandler(Replies::onBadRequest);
          jetty.setStopTimeout(GRACE_PERIOD.toMillis());
        });
    config.jetty.addConnector(
        (jetty, http) -> {
          ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
          connector.setHost(settings.address().getAddress().getHostAddress());
          connector.setPort(settings.address().getPort());
          connector.setAcceptQueueSize(ACCEPT_QUEUE_SIZE);
          NetworkConnectionLimit connections =
              new NetworkConnectionLimit(MAX_CONNECTIONS, connector);
          connections.setEndPointIdleTimeout(CROWDED_IDLE_TIMEOUT.toMillis());
          jetty.addBean(connections);
          return connector;
        });
  }
}
