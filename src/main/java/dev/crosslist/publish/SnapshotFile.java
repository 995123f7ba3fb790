package dev.crosslist.publish;

import dev.crosslist.engine.OrderedFiles;
import dev.crosslist.engine.OrderedFiles.Line;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.index.IndexFile;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Moves a {@link Snapshot} into and out of Spark. */
public final class SnapshotFile {
  /**
   * The driver builds the index. A larger run has none, and whoever screens against it builds one.
   */
  private static final int MAX_INDEXED_PARTIES = 100_000;

  private SnapshotFile() {}

  /** The previous run's rows of {@link ClusteredParty}. Warns if its snapshot is gone. */
  public static Optional<Dataset<Row>> readPrevious(
      SparkSession spark, Location folder, FolderContents contents, Progress progress) {
    if (contents.hasSnapshot()) {
      return Optional.of(read(spark, folder));
    }
    if (contents.previous().isPresent()) {
      progress.warn(
          folder.resolve(Snapshot.FILE).name()
              + " is gone, so no changes are listed and entity ids start afresh");
    }
    return Optional.empty();
  }

  /** Also writes its {@link IndexFile}. */
  static void write(Edition edition, Dataset<Row> parties, Location folder) throws IOException {
    OrderedFiles.writeAll(
        Frames.map(
            parties,
            ClusteredParty.class,
            Line.class,
            party -> new Line(Snapshot.FILE, Snapshot.line(party.linked()))),
        Map.of(Snapshot.FILE, Snapshot.line(edition)),
        folder);
    if (edition.lists().stream().mapToLong(Edition.Source::parties).sum() <= MAX_INDEXED_PARTIES) {
      writeIndex(folder);
    }
  }

  private static void writeIndex(Location folder) throws IOException {
    Location snapshot = folder.resolve(Snapshot.FILE);
    try (InputStream in = snapshot.open();
        OutputStream out = folder.resolve(IndexFile.FILE).create()) {
      IndexFile.write(snapshot.name(), in.readAllBytes(), out);
    }
  }

  private static Snapshot open(Location folder) throws IOException {
    Location file = folder.resolve(Snapshot.FILE);
    return Snapshot.open(file.name(), file.open());
  }

  /** One task streams the file. */
  static Dataset<Row> read(SparkSession spark, Location folder) {
    return Frames.generate(
        spark,
        ClusteredParty.class,
        task -> Streams.of(Sparks.drain(open(folder))).map(ClusteredParty::of).iterator());
  }
}
