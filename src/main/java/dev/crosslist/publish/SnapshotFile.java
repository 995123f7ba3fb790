package dev.crosslist.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.engine.Sparks;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** Moves a {@link Snapshot} into and out of Spark. */
final class SnapshotFile {
  private SnapshotFile() {}

  /** Gzip files may be joined end to end, so each task compresses its own piece. */
  static void write(Edition edition, JavaRDD<LinkedParty> parties, Location folder)
      throws IOException {
    Location scratch = folder.resolve("_snapshot");
    List<String> pieces =
        parties
            .mapPartitions(
                partition -> {
                  String piece = TaskContext.get().taskAttemptId() + ".gz";
                  compress(partition, scratch.resolve(piece));
                  return List.of(piece).iterator();
                })
            .collect();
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
  static JavaRDD<LinkedParty> read(SparkSession spark, Location folder) {
    return Sparks.context(spark)
        .parallelize(List.of(0), 1)
        .mapPartitions(unused -> Sparks.drain(open(folder)));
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
