package dev.crosslist.bulk;

import dev.crosslist.engine.Progress;
import dev.crosslist.files.BadInputException;
import dev.crosslist.publish.folder.Journal;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.folder.Swap;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.SparkSession;

/** The output folder. Results gather beside the earlier ones, and replace them only when whole. */
final class Output implements Closeable {
  static final String HITS = "hits";
  static final String HITS_CSV = "hits.csv";
  static final String UNSCREENED_CSV = "unscreened.csv";

  /** The record leaves first and comes last, so it vouches for the rest. */
  private static final List<String> FILES = List.of(ScreeningRecord.FILE, HITS_CSV, UNSCREENED_CSV);

  private static final Predicate<String> IS_TABLE_FILE =
      Pattern.compile(HITS + "/part-.*\\.parquet").asMatchPredicate();

  private final OutputFolder out;
  private final Swap swap;

  private Output(OutputFolder out, Swap swap) {
    this.out = out;
    this.swap = swap;
  }

  /** Refuses a folder in which writing would harm the input. */
  static Output take(SparkSession spark, Location folder, Location input, Progress progress)
      throws IOException {
    if (holds(input, folder)) {
      throw new BadInputException(folder.name(), "--out must not lie within the input");
    }
    for (String name : Stream.concat(Stream.of(HITS), FILES.stream()).toList()) {
      if (holds(folder.resolve(name), input)) {
        throw new BadInputException(
            input.name(), "the output would replace this input. Choose another --out");
      }
    }
    OutputFolder out = OutputFolder.take(spark, folder, progress);
    return new Output(out, new Swap(spark, out.folder(), UUID.randomUUID().toString()));
  }

  /** Where to write the new results. */
  Location staging() {
    return swap.staging().location();
  }

  /** Refuses a folder where the results would replace anyone else's files. */
  void requireOwnFiles() throws IOException {
    boolean recorded = ScreeningRecord.isIn(out.location());
    for (String file : files(out.folder())) {
      if (!recorded || !(FILES.contains(file) || IS_TABLE_FILE.test(file))) {
        throw new BadInputException(
            out.location().resolve(file).name(),
            "screen-file did not write this, and would replace it. Move it, or choose another --out");
      }
    }
  }

  void commit() throws IOException {
    requireOwnFiles();
    List<String> incoming =
        files(swap.staging()).stream().filter(file -> !file.equals(ScreeningRecord.FILE)).toList();
    Journal journal =
        new Journal(
            files(out.folder()), Map.of(), incoming, List.of(ScreeningRecord.FILE), Map.of());
    out.confirm();
    swap.start(journal);
    swap.commit();
  }

  @Override
  public void close() throws IOException {
    try (out) {
      swap.close();
    }
  }

  /** All that bears a name of the results. Within the table, readers pass hidden files over. */
  private static List<String> files(Folder folder) throws IOException {
    List<String> files = new ArrayList<>(FILES);
    files.retainAll(folder.names());
    if (folder.status(HITS).filter(FileStatus::isFile).isPresent()) {
      files.add(HITS);
    } else {
      folder.child(HITS).visibleNames().forEach(part -> files.add(HITS + "/" + part));
    }
    return files;
  }

  private static boolean holds(Location outer, Location inner) throws IOException {
    return (real(inner) + "/").startsWith(real(outer) + "/");
  }

  /** On the local disk, without symbolic links. */
  private static String real(Location place) throws IOException {
    URI address = place.path().toUri();
    return "file".equals(address.getScheme())
        ? new File(address.getPath()).getCanonicalPath()
        : place.address();
  }
}
