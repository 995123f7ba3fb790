package dev.crosslist.bulk;

import dev.crosslist.engine.Sparks;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * The rows to screen.
 *
 * @param layouts one for each of the input's tables
 * @param bytes the size of the input as it is stored
 */
record Customers(
    StructType schema, List<FieldColumns> layouts, JavaRDD<Batch> batches, long bytes) {
  private static final int[] PARQUET_MARK = {'P', 'A', 'R', '1'};

  /** What Spark, office programs and operating systems leave in a folder. None holds customers. */
  private static final Pattern HOUSEKEEPING =
      Pattern.compile(
          "_(?:SUCCESS|temporary|(?:common_|spark_)?metadata|(?:started|committed)_\\w+)|__MACOSX"
              + "|\\..*\\.crc|\\.DS_Store|\\._.*|\\.~lock\\..*|~\\$.*|\\.git\\w*|Thumbs\\.db|desktop\\.ini");

  /** The format is recognised from the content. A folder's files are read in order of name. */
  static Customers read(
      SparkSession spark, Location input, ScreenFileSettings settings, Consumer<String> warnings)
      throws IOException {
    if (!input.exists()) {
      throw new BadInputException(input.name(), "no such file or folder");
    }
    long bytes = input.fileSystem().getContentSummary(input.path()).getLength();
    if (input.resolve("_delta_log").exists()) {
      return TableCustomers.read(spark, input, TableFormat.DELTA, settings, bytes);
    }
    List<Input> files = new ArrayList<>();
    List<Input> hidden = new ArrayList<>();
    addFiles(input, false, files, hidden);
    if (files.isEmpty()) {
      throw new BadInputException(input.name(), "the folder holds no files");
    }
    Input first =
        files.stream().filter(file -> !hidden.contains(file)).findFirst().orElse(files.get(0));
    if (!first.startsWith(PARQUET_MARK)) {
      return FileCustomers.read(Sparks.context(spark), files, settings, bytes, warnings);
    }
    for (Input file : hidden) {
      warnings.accept(
          file.name()
              + " was not screened: a Parquet table leaves out names that start with _ or a dot");
    }
    return TableCustomers.read(spark, input, TableFormat.PARQUET, settings, bytes);
  }

  /** Each field's columns, as in "birth-date" to "DOB". */
  Map<String, String> describe() {
    Map<String, String> used = new LinkedHashMap<>();
    for (Field field : Field.values()) {
      String headers =
          layouts.stream()
              .flatMap(layout -> layout.of(field).stream())
              .map(FieldColumns.Column::header)
              .distinct()
              .collect(Collectors.joining(" and "));
      if (!headers.isEmpty()) {
        used.put(field.key(), headers);
      }
    }
    return used;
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
