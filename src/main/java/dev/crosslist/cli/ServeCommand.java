package dev.crosslist.cli;

import static java.util.Objects.requireNonNull;

import dev.crosslist.web.Server;
import dev.crosslist.web.ServerSettings;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of {@code serve}. */
@Command(
    name = "serve",
    sortOptions = false,
    description = "Screen names and documents over HTTP, and in a page.",
    footer = "%nWhere " + ServeSettings.API_KEY + " is set, clients must send it as X-API-Key.")
final class ServeCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Mixin ScreeningFlags run = new ScreeningFlags();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: 8080; 0: any free).")
  @Nullable Integer port;

  @Option(names = "--host", paramLabel = "H", description = "The address (default: 127.0.0.1).")
  @Nullable String host;

  @Option(
      names = "--allow-anonymous",
      description = "Serve without an API key on an address other than loopback.")
  @Nullable Boolean allowAnonymous;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, @Nullable Object> flags = new HashMap<>();
    flags.put("serve.port", port);
    flags.put("serve.host", host);
    flags.put("serve.allow-anonymous", allowAnonymous);
    ServerSettings settings = ServeSettings.from(run.configuration(flags), System.getenv());

    var console = requireNonNull(spec).commandLine();
    Server server = Server.start(settings, console.getErr()::println);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    console.getOut().println("Serving " + ListsLine.of(server.edition()) + " at " + server.url());
    Thread.currentThread().join();
    return 0;
  }
}
