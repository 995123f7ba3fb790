package dev.crosslist.fetch;

import dev.crosslist.storage.Location;
import dev.failsafe.ExecutionContext;
import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.util.Timeout;

/**
 * Downloads lists into the archive.
 *
 * @param environment the variables that may name a proxy
 */
public record Fetcher(
    Settings settings,
    Map<String, String> environment,
    Archive archive,
    Consumer<String> progress) {
  private static final Duration MAX_WAIT = Duration.ofMinutes(5);
  private static final int MAX_REDIRECTS = 10;

  /**
   * How to download.
   *
   * @param timeout the longest silence of the server
   * @param timeLimit the longest that one attempt may take
   * @param backOff the wait before the first retry. It doubles with each further one
   */
  public record Settings(
      String userAgent, Duration timeout, Duration timeLimit, int retries, Duration backOff) {}

  /**
   * Returns the archived file.
   *
   * @throws DownloadException if the network or the publisher fails. Nothing is archived then
   */
  public Location fetch(Remote remote) throws IOException {
    return archive.add(remote, LocalDate.now(ZoneOffset.UTC), file -> download(remote, file));
  }

  /** What a user can do about a failed download. A firewall's refusal can look like any fault. */
  public static String advice(Settings settings, Remote remote) {
    return ("If the publisher refuses this User-Agent, set another as fetch.user-agent (now \"%s\")."
            + " Or save the list with a browser, and pass the local file as %s.")
        .formatted(settings.userAgent(), remote.fileFlag());
  }

  /**
   * HttpClient's own retries end with the response's head, and would repeat a signed redirect that
   * may have expired. So the whole download is retried.
   */
  private String download(Remote remote, Location to) throws IOException {
    RetryPolicy<String> retries =
        RetryPolicy.<String>builder()
            .handleIf(e -> e instanceof DownloadException fault && fault.retryAfter().isPresent())
            .withMaxRetries(settings.retries())
            .withDelayFn(this::delay)
            .onRetryScheduled(
                retry ->
                    progress.accept(
                        "  Trying again in %s s: %s"
                            .formatted(
                                retry.getDelay().toSeconds(),
                                retry.getLastException().getMessage())))
            .build();
    AtomicInteger attempts = new AtomicInteger();
    try (CloseableHttpClient client = client(remote)) {
      return Failsafe.with(retries)
          .get(
              () -> {
                attempts.incrementAndGet();
                return new Download(client, settings, progress).copy(remote, to);
              });
    } catch (FailsafeException e) {
      if (e.getCause() instanceof DownloadException last) {
        throw DownloadException.permanent(
            "cannot download %s%s: %s. %s"
                .formatted(
                    remote.address(),
                    attempts.get() > 1 ? " in " + attempts + " tries" : "",
                    last.getMessage(),
                    advice(settings, remote)));
      }
      throw e.getCause() instanceof IOException storing ? storing : new IOException(e);
    }
  }

  /** Exponential back-off, or longer if the server asks for it. */
  private Duration delay(ExecutionContext<String> failed) {
    Duration backOff =
        settings.backOff().multipliedBy(1L << Math.min(failed.getAttemptCount() - 1, 20));
    Duration asked = failed.<DownloadException>getLastException().retryAfter().orElseThrow();
    return ObjectUtils.min(MAX_WAIT, ObjectUtils.max(backOff, asked));
  }

  /** The archive holds the bytes that the publisher serves, so nothing is decompressed. */
  private CloseableHttpClient client(Remote remote) {
    Timeout timeout = Timeout.of(settings.timeout());
    Proxies proxies = new Proxies(environment);
    return HttpClients.custom()
        .setConnectionManager(
            PoolingHttpClientConnectionManagerBuilder.create()
                .useSystemProperties()
                .setDefaultConnectionConfig(
                    ConnectionConfig.custom()
                        .setConnectTimeout(timeout)
                        .setSocketTimeout(timeout)
                        .build())
                .build())
        .setDefaultRequestConfig(
            RequestConfig.custom()
                .setMaxRedirects(MAX_REDIRECTS)
                .setCircularRedirectsAllowed(true)
                .setProtocolUpgradeEnabled(false)
                .build())
        .setRedirectStrategy(new Redirects())
        .setRoutePlanner(proxies)
        .setDefaultCredentialsProvider(proxies.credentials(remote.url()))
        .setUserAgent(settings.userAgent())
        .disableAutomaticRetries()
        .disableContentCompression()
        .build();
  }
}
