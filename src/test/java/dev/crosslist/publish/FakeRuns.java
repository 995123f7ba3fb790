package dev.crosslist.publish;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.Progress;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Publishes small files under the real names, through the real steps. */
final class FakeRuns {
  static final Progress QUIET = new Progress(line -> {});

  private FakeRuns() {}

  /** Each file holds the run's id. */
  static void publish(Location folder, String id) throws IOException {
    Run run = new Run(id, Instant.EPOCH, id, TableFormat.PARQUET, false, Map.of());
    try (OutputFolder out = OutputFolder.acquire(TestSpark.session(), folder, QUIET)) {
      new CommitProtocol(TestSpark.session(), out, run, QUIET)
          .execute(staging -> write(staging, id), files -> record(run, files));
    }
  }

  /** What the next command does first. */
  static void settle(Location folder) throws IOException {
    OutputFolder.acquire(TestSpark.session(), folder, QUIET).close();
  }

  private static void write(Location staging, String id) throws IOException {
    for (String file :
        List.of(
            "parties/part-0-" + id + ".parquet",
            "matches/part-0-" + id + ".parquet",
            "review.csv",
            Snapshot.FILE)) {
      try (Writer out = staging.resolve(file).writer()) {
        out.write(id);
      }
    }
  }

  private static RunRecord record(Run run, Map<String, Long> files) {
    var counts = new RunRecord.Counts(Map.of(), 0, Map.of(), 0, Map.of(), Map.of());
    return new RunRecord(
        RunRecord.FORMAT_VERSION,
        run.id(),
        run.startedAt(),
        null,
        run.fingerprint(),
        Map.of(),
        Map.of(),
        List.of(),
        counts,
        List.of(),
        Map.of(),
        files,
        Map.of());
  }
}
