package dev.crosslist.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.lit;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.Writer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Writes a DataFrame of lines as single UTF-8 files, in the DataFrame's order, in one Spark job. A
 * file whose name ends in {@code .gz} is compressed.
 *
 * <p>Two attempts at one task may overlap, under speculation or after an executor was given up for
 * lost. So each attempt writes part files of its own, and the driver takes only those of the
 * attempts that Spark accepted. It renames a file's only part, and concatenates several.
 */
public final class OrderedFiles implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BUFFER_BYTES = 1 << 16;

  /** A line, with its line ending, and the name of the file that it belongs in. */
  public record Line(String file, String text) {}

  record Part(String file, String path) {}

  private final Location folder;
  private final Map<String, String> headers;
  private final String scratch = "_parts-" + UUID.randomUUID();

  OrderedFiles(Location folder, Map<String, String> headers) {
    this.folder = folder;
    this.headers = Map.copyOf(headers);
  }

  /**
   * Writes one file, or replaces it in one step.
   *
   * @param lines one string column, each value with its line ending
   * @param header the text before the first line, which may be empty
   */
  public static void write(Dataset<Row> lines, String header, Location file) throws IOException {
    String name = file.path().getName();
    writeAll(lines.toDF("text").withColumn("file", lit(name)), Map.of(name, header), file.parent());
  }

  /**
   * Writes several files of one folder in one pass. Each is replaced in one step.
   *
   * @param lines rows of {@link Line}. Those of different files may be interleaved
   * @param headers the text before the first line, for every file. A file without lines gets this
   */
  public static void writeAll(Dataset<Row> lines, Map<String, String> headers, Location folder)
      throws IOException {
    OrderedFiles files = new OrderedFiles(folder, headers);
    try {
      files.commit(files.writeParts(lines));
    } finally {
      new Folder(folder).delete(files.scratch);
    }
  }

  /** Runs the tasks. Returns the accepted attempts' parts, in the order of the partitions. */
  List<Part> writeParts(Dataset<Row> lines) {
    return Frames.collect(
        Frames.mapPartitions(lines, Line.class, Part.class, this::writePartition), Part.class);
  }

  void commit(List<Part> parts) throws IOException {
    for (Map.Entry<String, String> header : headers.entrySet()) {
      String file = header.getKey();
      List<String> paths =
          parts.stream().filter(part -> part.file().equals(file)).map(Part::path).toList();
      String whole = paths.size() == 1 ? paths.get(0) : scratch + "/whole-" + file;
      if (paths.isEmpty()) {
        // Spark plans an empty DataFrame without any task.
        try (Writer out = open(whole)) {
          out.write(header.getValue());
        }
      } else if (paths.size() > 1) {
        concatenate(paths, whole);
      }
      new Folder(folder).move(whole, file);
    }
  }

  private Iterator<Part> writePartition(Iterator<Line> lines) throws IOException {
    String prefix = scratch + "/" + TaskContext.get().taskAttemptId() + "-";
    Map<String, Writer> writers = new HashMap<>();
    try {
      for (Map.Entry<String, String> header : headers.entrySet()) {
        Writer out = open(prefix + header.getKey());
        writers.put(header.getKey(), out);
        out.write(TaskContext.getPartitionId() == 0 ? header.getValue() : "");
      }
      while (lines.hasNext()) {
        Line line = lines.next();
        requireNonNull(writers.get(line.file()), line.file()).write(line.text());
      }
    } finally {
      IOUtils.close(writers.values().toArray(Writer[]::new));
    }
    return headers.keySet().stream().map(file -> new Part(file, prefix + file)).iterator();
  }

  /** This suits compressed parts too: a gzip file may have several members (RFC 1952). */
  private void concatenate(List<String> parts, String whole) throws IOException {
    try (OutputStream out = folder.resolve(whole).create()) {
      for (String part : parts) {
        try (InputStream in = folder.resolve(part).open()) {
          in.transferTo(out);
        }
      }
    }
  }

  private Writer open(String path) throws IOException {
    OutputStream bytes = folder.resolve(path).create();
    return new BufferedWriter(
        new OutputStreamWriter(path.endsWith(".gz") ? new FastGzip(bytes) : bytes, UTF_8),
        BUFFER_BYTES);
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
