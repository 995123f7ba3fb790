package dev.crosslist.cli;

import static java.util.Objects.requireNonNull;

import dev.crosslist.engine.Progress;
import dev.crosslist.names.NameCleaner;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.fs.FSError;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that works in a Spark session, with progress on standard error. */
abstract class SparkCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  /** The work of a command. It gives the lines of the closing summary. */
  interface Work {
    List<String> in(SparkSession spark, Progress progress) throws IOException;
  }

  void warmUp() {
    NameCleaner.warmUp();
  }

  /** Gives the exit status. */
  final int inSession(IOSupplier<Session> opening, Work work) throws IOException {
    warmUp();
    CommandLine console = requireNonNull(spec).commandLine();
    Progress progress = new Progress(console.getErr()::println);
    try (Session session = progress.stage("Starting Spark", opening)) {
      work.in(session.spark(), progress).forEach(console.getOut()::println);
    } catch (FSError | OutOfMemoryError e) {
      // Hadoop reports a full disk as an Error, which would pass picocli's handler by.
      throw new IOException(e);
    }
    return 0;
  }
}
