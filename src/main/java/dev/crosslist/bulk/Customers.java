package dev.crosslist.bulk;

import dev.crosslist.engine.Sparks;
import dev.crosslist.files.Input;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.StoredTable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
  /** The format is recognised from the content. A folder's files are read in order of name. */
  static Customers read(
      SparkSession spark, Location input, ScreenFileSettings settings, Consumer<String> warnings)
      throws IOException {
    StoredTable stored = StoredTable.at(input);
    long bytes = input.fileSystem().getContentSummary(input.path()).getLength();
    if (stored.format() == StoredTable.Format.FILES) {
      return FileCustomers.read(Sparks.context(spark), stored.files(), settings, bytes, warnings);
    }
    for (Input file : stored.skipped()) {
      warnings.accept(
          file.name()
              + " was not screened: a Parquet table leaves out names that start with _ or a dot");
    }
    return TableCustomers.read(spark, stored, settings, bytes);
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
}
