package dev.crosslist.bulk;

import dev.crosslist.screen.Participant;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns.Column;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.RowLayout;
import dev.crosslist.tabular.StoredTable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;

/**
 * The rows to screen.
 *
 * @param layouts one for each of the input's tables
 * @param source of the rows, which are not yet read
 * @param bytes the size of the input as it is stored, or {@link #UNKNOWN_SIZE}
 */
public record Customers(
    StructType schema, List<RowLayout> layouts, Batch.Source source, long bytes) {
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

  /** The columns of each field of the customer, as in "birth-date" to "DOB", and of each role. */
  public Map<String, String> describe() {
    return describe(layouts);
  }

  static Map<String, String> describe(List<RowLayout> layouts) {
    Map<String, Set<String>> used = new LinkedHashMap<>();
    Stream.of(Field.values()).forEach(field -> used.put(field.key(), new LinkedHashSet<>()));
    BiConsumer<String, Column> add =
        (label, column) ->
            used.computeIfAbsent(label, any -> new LinkedHashSet<>()).add(column.header());
    for (RowLayout layout : layouts) {
      layout.basic().of(Field.KEY).forEach(column -> add.accept(Field.KEY.key(), column));
      for (RowLayout.Columns each : layout.participants()) {
        boolean customer = each.role().equals(Participant.CUSTOMER);
        for (Column column : each.fields().used()) {
          add.accept(customer ? column.meaning().field().key() : each.role(), column);
        }
      }
    }
    Map<String, String> described = new LinkedHashMap<>();
    used.forEach((label, headers) -> described.put(label, String.join(" and ", headers)));
    described.values().removeIf(String::isEmpty);
    return described;
  }
}
