package dev.crosslist.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** The application that scripts/crosslist starts. It loads neither Spark nor Hadoop. */
@Command(
    name = UsageHints.SCREENING_SCRIPT,
    description = "Screens names and documents against a published run.",
    footer = "%nscripts/spark-submit.sh publishes a run, and screens customer files.",
    subcommands = {ServeCommand.class, ScreenCommand.class})
public final class ScreeningMain {

  private ScreeningMain() {}

  public static void main(String[] args) {
    // The libraries' logs may quote a request, and with it a name.
    System.setProperty(
        "org.slf4j.simpleLogger.defaultLogLevel",
        System.getenv().getOrDefault("CROSSLIST_LOG", "off"));
    System.exit(execute(args, Commands.utf8(System.out), Commands.utf8(System.err)));
  }

  static int execute(String[] args, PrintWriter out, PrintWriter err) {
    return Commands.execute(new ScreeningMain(), args, out, err, err);
  }
}
