package dev.crosslist.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Moves a {@link Snapshot} into and out of Spark. */
public final class SnapshotFile {
  private record Piece(String file) {}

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

  /** Gzip files may be joined end to end, so each task compresses its own piece. */
  static void write(Edition edition, Dataset<Row> parties, Location folder) throws IOException {
    Location scratch = folder.resolve("_snapshot");
    Dataset<Row> written =
        Frames.mapPartitions(
            parties,
            ClusteredParty.class,
            Piece.class,
            partition -> {
              String piece = TaskContext.get().taskAttemptId() + ".gz";
              compress(
                  Streams.of(partition).map(ClusteredParty::linked).iterator(),
                  scratch.resolve(piece));
              return List.of(new Piece(piece)).iterator();
            });
    List<String> pieces = Frames.collect(written, Piece.class).stream().map(Piece::file).toList();
    compress(List.of(edition).iterator(), scratch.resolve("edition.gz"));
    try (OutputStream out = folder.resolve(Snapshot.FILE).create()) {
      for (String piece : Stream.concat(Stream.of("edition.gz"), pieces.stream()).toList()) {
        try (InputStream in = scratch.resolve(piece).open()) {
          in.transferTo(out);
        }
      }
    }
    scratch.fileSystem().delete(scratch.path(), true);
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

  private static void compress(Iterator<? extends Record> lines, Location file) throws IOException {
    try (OutputStream bytes = file.create();
        OutputStream out = new QuickGzip(bytes)) {
      while (lines.hasNext()) {
        out.write(Snapshot.line(lines.next()).getBytes(UTF_8));
      }
    }
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
