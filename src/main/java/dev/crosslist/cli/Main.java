package dev.crosslist.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import picocli.CommandLine.Command;

/** The application that spark-submit starts. */
@Command(
    name = UsageHints.SPARK_SCRIPT,
    description = "Reads sanctions lists, and finds the parties that they share.",
    footer =
        "%nCOMMAND --help shows a command's flags. With no arguments it runs the sample in data/. "
            + "Arguments before -- go to spark-submit. The commands serve and screen are in scripts/crosslist.",
    subcommands = {
      RunCommand.class,
      ScreenFileCommand.class,
      EvaluateCommand.class,
      TrainCommand.class,
      TrainNamesCommand.class,
      TrainCascadeCommand.class
    })
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    boolean managed = Session.isManaged();
    StringWriter failure = new StringWriter();
    int status =
        execute(
            args, Commands.utf8(System.out), Commands.utf8(System.err), new PrintWriter(failure));
    System.err.print(failure);
    if (!managed) {
      System.exit(status);
    } else if (status != 0) {
      throw new IllegalStateException(failure.toString().strip());
    }
  }

  static int execute(String[] args, PrintWriter out, PrintWriter progress, PrintWriter failure) {
    return Commands.execute(new Main(), args, out, progress, failure);
  }
}
