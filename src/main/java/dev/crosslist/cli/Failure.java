package dev.crosslist.cli;

import dev.crosslist.fetch.DownloadException;
import dev.crosslist.files.BadInputException;
import dev.crosslist.monitor.ScreeningHeldBackException;
import dev.crosslist.publish.folder.BusyException;
import dev.crosslist.publish.guards.HeldBackException;
import java.io.PrintWriter;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.ParameterException;

/** What a failed command tells the user: one message, and an exit status. */
record Failure(int status, String message) {
  private static final int OTHER = 1;
  private static final int BAD_INPUT = 2;
  private static final int HELD_BACK = 3;

  /** The failures whose own message says all, with their exit statuses. */
  private static final Map<Class<? extends Exception>, Integer> EXPLAINED =
      Map.of(
          BadInputException.class,
          BAD_INPUT,
          HeldBackException.class,
          HELD_BACK,
          ScreeningHeldBackException.class,
          HELD_BACK,
          DownloadException.class,
          OTHER,
          BusyException.class,
          OTHER);

  static Failure usage(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    // An unknown word comes first: a misspelt flag is also reported as a missing one.
    String cause = UsageHints.of(e.getCommandLine()).orElse(e.getMessage());
    return new Failure(BAD_INPUT, cause + " (see " + command + " --help)");
  }

  /** Spark wraps what a task throws, so the whole chain of causes is searched. */
  static Failure of(Throwable thrown) {
    for (Throwable cause : ExceptionUtils.getThrowableList(thrown)) {
      Integer status = EXPLAINED.get(cause.getClass());
      if (status != null) {
        return new Failure(status, String.valueOf(cause.getMessage()));
      }
    }
    if (ExceptionUtils.indexOfType(thrown, OutOfMemoryError.class) >= 0) {
      return new Failure(OTHER, "out of memory. Give the job more, as in CROSSLIST_MEMORY=4g");
    }
    LoggerFactory.getLogger(Failure.class).error("The command failed", thrown);
    String cause = ExceptionUtils.getRootCauseMessage(thrown).lines().findFirst().orElse("");
    if (cause.contains("No space left on device")) {
      return new Failure(
          OTHER,
          "the disk is full (no space left on device): the output's, or that of spark.local.dir");
    }
    return new Failure(OTHER, cause + " (CROSSLIST_LOG=warn shows Spark's log)");
  }

  int report(PrintWriter out) {
    out.println("Error: " + message);
    out.flush();
    return status;
  }
}
