package dev.crosslist.bulk;

import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.StoredTable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;

/**
 * The rows to screen.
 *
 * @param layouts one for each of the input's tables
 * @param batches of up to 1,000 rows each, not yet read
 * @param bytes the size of the input as it is stored, or {@link #UNKNOWN_SIZE}
 */
public record Customers(
    StructType schema, List<FieldColumns> layouts, Dataset<Row> batches, long bytes) {
  static final long UNKNOWN_SIZE = -1;

  /**
   * The format is recognised from the content. A folder's files are read in order of name.
   *
   * @param lastRows receives those that may have been cut, each time that the batches are read
   */
  public static Customers read(
      SparkSession spark,
      Location input,
      InputTable.Options options,
      Consumer<String> warnings,
      CollectionAccumulator<LastRow> lastRows)
      throws IOException {
    StoredTable stored = StoredTable.at(input);
    long bytes = input.fileSystem().getContentSummary(input.path()).getLength();
    if (stored.format() == StoredTable.Format.FILES) {
      return FileCustomers.read(
          spark, stored.files(), input.name(), options, bytes, warnings, lastRows);
    }
    stored.warnings().forEach(warnings);
    return TableCustomers.read(spark, stored, options, bytes);
  }

  /**
   * The rows of any DataFrame, numbered in the order of its partitions.
   *
   * @param name stands for the DataFrame in messages
   * @param columns those that the caller names. Other fields go by their usual headers
   */
  public static Customers of(Dataset<Row> table, String name, Map<Field, List<String>> columns) {
    return TableCustomers.of(table, name, columns);
  }

  /** Each field's columns, as in "birth-date" to "DOB". */
  public Map<String, String> describe() {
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
