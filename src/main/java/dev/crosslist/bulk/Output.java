package dev.crosslist.bulk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.engine.Progress;
import dev.crosslist.files.BadInputException;
import dev.crosslist.publish.folder.EditedFiles;
import dev.crosslist.publish.folder.Journal;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.folder.StagedCommit;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.SparkSession;

/** The output folder. Results gather beside the earlier ones, and replace them only when whole. */
final class Output implements Closeable {
  static final String HITS = "hits";
  static final String HITS_CSV = "hits.csv";
  static final String DISCOUNTED = "discounted";
  static final String DISCOUNTED_CSV = "discounted.csv";
  static final String UNSCREENED_CSV = "unscreened.csv";

  private static final List<String> TABLES = List.of(HITS, DISCOUNTED);
  private static final List<String> CSV_FILES = List.of(HITS_CSV, DISCOUNTED_CSV, UNSCREENED_CSV);

  /** The record leaves first and comes last, so it vouches for the rest. */
  private static final List<String> FILES =
      Stream.concat(Stream.of(ScreeningRecord.FILE), CSV_FILES.stream()).toList();

  private static final Predicate<String> IS_TABLE_FILE =
      Pattern.compile("\\w+/part-.*\\.parquet").asMatchPredicate();

  private final OutputFolder out;
  private final StagedCommit swap;
  private final Progress progress;

  private Output(OutputFolder out, StagedCommit swap, Progress progress) {
    this.out = out;
    this.swap = swap;
    this.progress = progress;
  }

  /** Refuses a folder in which writing would harm the input. */
  static Output take(SparkSession spark, Location folder, Location input, Progress progress)
      throws IOException {
    if (input.holds(folder)) {
      throw new BadInputException(folder.name(), "--out must not lie within the input");
    }
    for (String name : Stream.concat(TABLES.stream(), FILES.stream()).toList()) {
      folder.resolve(name).requireApartFrom(input);
    }
    OutputFolder out = OutputFolder.take(spark, folder, progress);
    return new Output(
        out, new StagedCommit(spark, out.folder(), UUID.randomUUID().toString()), progress);
  }

  /** Where to write the new results. */
  Location staging() {
    return swap.staging().location();
  }

  /** Refuses a folder where the results would replace anyone else's files. */
  void requireOwnFiles() throws IOException {
    Optional<JsonNode> record = ScreeningRecord.in(out.location());
    // Earlier versions wrote no discounted hits, so files of that name beside theirs are not ours.
    boolean withDiscounted = record.filter(json -> json.path("counts").has(DISCOUNTED)).isPresent();
    for (String file : files(out.folder())) {
      boolean recorded = file.startsWith(DISCOUNTED) ? withDiscounted : record.isPresent();
      if (!recorded || !(FILES.contains(file) || IS_TABLE_FILE.test(file))) {
        throw new BadInputException(
            out.location().resolve(file).name(),
            "screen-file did not write this, and would replace it. Move it, or choose another --out");
      }
    }
  }

  /** {@code describe} takes the size of each new CSV file. */
  ScreeningRecord commit(Function<Map<String, Long>, ScreeningRecord> describe) throws IOException {
    requireOwnFiles();
    EditedFiles edits = edits();
    edits.warn(out.location(), progress);
    ScreeningRecord record = describe.apply(csvSizes(swap.staging()));
    record.write(staging());
    List<String> incoming =
        files(swap.staging()).stream().filter(file -> !file.equals(ScreeningRecord.FILE)).toList();
    Journal journal =
        new Journal(
            files(out.folder()), edits.keptAs(), incoming, List.of(ScreeningRecord.FILE), Map.of());
    out.confirm();
    swap.start(journal);
    swap.commit();
    return record;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      swap.close();
    }
  }

  private EditedFiles edits() throws IOException {
    Optional<JsonNode> earlier = ScreeningRecord.in(out.location());
    if (earlier.isEmpty()) {
      return EditedFiles.NONE;
    }
    JsonNode written = earlier.get().path("files");
    Map<String, Long> sizes = csvSizes(out.folder());
    sizes
        .entrySet()
        .removeIf(file -> written.path(file.getKey()).asLong(file.getValue()) == file.getValue());
    return EditedFiles.of(sizes.keySet(), earlier.get().path("run_id").asText());
  }

  private static Map<String, Long> csvSizes(Folder folder) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (String file : CSV_FILES) {
      folder.status(file).ifPresent(status -> sizes.put(file, status.getLen()));
    }
    return sizes;
  }

  /** All that bears a name of the results. Within a table, readers pass hidden files over. */
  private static List<String> files(Folder folder) throws IOException {
    List<String> files = new ArrayList<>(FILES);
    files.retainAll(folder.names());
    for (String table : TABLES) {
      if (folder.status(table).filter(FileStatus::isFile).isPresent()) {
        files.add(table);
      } else {
        folder.child(table).visibleNames().forEach(part -> files.add(table + "/" + part));
      }
    }
    return files;
  }
}
