package dev.crosslist.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What the two applications share: the flag for help, and how a command ends. */
final class Commands {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  /** Gives the exit status. The one message of a failure goes to {@code failure}. */
  static int execute(
      Object application,
      String[] args,
      PrintWriter out,
      PrintWriter progress,
      PrintWriter failure) {
    return new CommandLine(application)
        .addMixin("help", new Commands())
        .setExpandAtFiles(false)
        .setOut(out)
        .setErr(progress)
        .setParameterExceptionHandler((e, unused) -> Failure.usage(e).report(failure))
        .setExecutionExceptionHandler((e, command, parsed) -> Failure.of(e).report(failure))
        .execute(args);
  }

  static PrintWriter utf8(PrintStream stream) {
    return new PrintWriter(stream, true, UTF_8);
  }
}
