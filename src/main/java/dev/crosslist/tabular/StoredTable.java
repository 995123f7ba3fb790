package dev.crosslist.tabular;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.party.Labelled;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The file or folder that holds a user's table.
 *
 * @param files in order of name. Empty for Delta, whose log names its files
 * @param skipped those of the files that Spark leaves out of a Parquet table
 */
public record StoredTable(Location location, Format format, List<Input> files, List<Input> skipped)
    implements Serializable {
  private static final String DELTA_LOG = "_delta_log";
  private static final int[] PARQUET_MARK = {'P', 'A', 'R', '1'};

  /** What Spark, office programs and operating systems leave in a folder. None holds rows. */
  private static final Pattern HOUSEKEEPING =
      Pattern.compile(
          "_(?:SUCCESS|temporary|(?:common_|spark_)?metadata|(?:started|committed)_\\w+)|__MACOSX"
              + "|\\..*\\.crc|\\.DS_Store|\\._.*|\\.~lock\\..*|~\\$.*|\\.git\\w*|Thumbs\\.db|desktop\\.ini");

  /** Who reads the rows: {@link InputTable} for {@code FILES}, and otherwise Spark. */
  public enum Format implements Labelled {
    FILES,
    PARQUET,
    DELTA;

    public BadInputException unreadable(String name, Exception e) {
      String cause = ExceptionUtils.getRootCauseMessage(e).lines().findFirst().orElse("");
      return new BadInputException(name, "not readable as " + label() + ": " + cause);
    }
  }

  /** Tells the format from the content. Refuses a path that is missing or holds no files. */
  public static StoredTable at(Location input) throws IOException {
    if (!input.exists()) {
      throw new BadInputException(input.name(), "no such file or folder");
    }
    if (input.resolve(DELTA_LOG).exists()) {
      return new StoredTable(input, Format.DELTA, List.of(), List.of());
    }
    List<Input> files = new ArrayList<>();
    List<Input> hidden = new ArrayList<>();
    addFiles(input, false, files, hidden);
    if (files.isEmpty()) {
      throw new BadInputException(input.name(), "the folder holds no files");
    }
    Input first =
        files.stream().filter(file -> !hidden.contains(file)).findFirst().orElse(files.get(0));
    return first.startsWith(PARQUET_MARK)
        ? new StoredTable(input, Format.PARQUET, files, hidden)
        : new StoredTable(input, Format.FILES, files, List.of());
  }

  /** One for each of the {@link #skipped} files. */
  public List<String> warnings() {
    return skipped.stream()
        .map(
            file ->
                file.name()
                    + " was not read: a Parquet table leaves out names that start with _ or a dot")
        .toList();
  }

  /** The files whose bytes change whenever the rows do. For Delta that is its last commit. */
  public List<Input> versionFiles() throws IOException {
    if (format != Format.DELTA) {
      return files;
    }
    return location.resolve(DELTA_LOG).files().stream()
        .filter(file -> file.path().getName().endsWith(".json"))
        .reduce((earlier, later) -> later)
        .map(Location::input)
        .stream()
        .toList();
  }

  /** For Parquet and Delta. A column that only some of the Parquet files have is read too. */
  public Dataset<Row> load(SparkSession spark) {
    try {
      return spark
          .read()
          .format(format.label())
          .option("mergeSchema", format == Format.PARQUET && files.size() > 1)
          .load(format == Format.PARQUET ? location.literalAddress() : location.address());
    } catch (Exception e) { // Spark throws checked exceptions that Java does not see.
      throw format.unreadable(location.name(), e);
    }
  }

  private static void addFiles(
      Location place, boolean isHidden, List<Input> files, List<Input> hidden) throws IOException {
    if (!place.fileSystem().getFileStatus(place.path()).isDirectory()) {
      Input file = place.input();
      files.add(file);
      if (isHidden) {
        hidden.add(file);
      }
      return;
    }
    for (String child : new Folder(place).names()) {
      if (!HOUSEKEEPING.matcher(child).matches()) {
        boolean hides = child.startsWith(".") || (child.startsWith("_") && !child.contains("="));
        addFiles(place.resolve(child), isHidden || hides, files, hidden);
      }
    }
  }
}
