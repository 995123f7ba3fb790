package dev.crosslist.bulk;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.spark_partition_id;
import static org.apache.spark.sql.functions.struct;

import dev.crosslist.files.BadInputException;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.RowLayout;
import dev.crosslist.tabular.StoredTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Reads customers from Parquet, Delta or any DataFrame, keeping the types of the columns. */
final class TableCustomers {
  private TableCustomers() {}

  static Customers read(
      SparkSession spark, StoredTable stored, InputTable.Options options, long bytes) {
    String name = stored.location().name();
    if (!options.sheets().isEmpty()) {
      throw new BadInputException(name, "--sheet is given, but this is no workbook");
    }
    Dataset<Row> table = stored.load(spark);
    Column file = table.metadataColumn("_metadata");
    return inBatches(
        table,
        struct(file.getField("file_path"), file.getField("file_block_start")),
        RowLayout.of(name, List.of(table.columns()), options.columns()),
        name,
        stored.format(),
        bytes);
  }

  static Customers of(Dataset<Row> table, String name, Map<Field, List<String>> columns) {
    return inBatches(
        table,
        struct(lit(""), spark_partition_id().cast("long")),
        RowLayout.of(name, List.of(table.columns()), columns),
        name,
        null,
        Customers.UNKNOWN_SIZE);
  }

  /** {@code split} is a file's name and a position in it. */
  private static Customers inBatches(
      Dataset<Row> table,
      Column split,
      RowLayout layout,
      String name,
      StoredTable.@Nullable Format format,
      long bytes) {
    Batch.Source batches =
        new Batch.Source(
            table.select(struct(table.col("*")).as("cells"), split.as("split")),
            rows -> new Batches(rows, name, format, layout));
    return new Customers(table.schema(), List.of(layout), batches, bytes);
  }

  /** Spark packs files into partitions by size, so one partition may hold several splits. */
  private static final class Batches implements Iterator<Batch> {
    private final Iterator<Row> rows;
    private final String name;
    private final StoredTable.@Nullable Format format;
    private final RowLayout layout;
    private @Nullable Row ahead;
    private @Nullable Row lastSplit;
    private long offset;

    Batches(
        Iterator<Row> rows, String name, StoredTable.@Nullable Format format, RowLayout layout) {
      this.layout = layout;
      this.rows = rows;
      this.name = name;
      this.format = format;
      this.ahead = read();
    }

    @Override
    public boolean hasNext() {
      return ahead != null;
    }

    @Override
    public Batch next() {
      Row split = Optional.ofNullable(ahead).orElseThrow().getStruct(1);
      long start = split.equals(lastSplit) ? offset : 0;
      List<Row> batch = new ArrayList<>();
      while (ahead != null && batch.size() < Batch.ROWS && ahead.getStruct(1).equals(split)) {
        batch.add(ahead.getStruct(0));
        ahead = read();
      }
      lastSplit = split;
      offset = start + batch.size();
      String splitName = Batch.split(split.getString(0), split.getLong(1));
      return new Batch(
          new Batch.Origin(splitName, start, name, layout, null, Map.of(), List.of()), batch);
    }

    private @Nullable Row read() {
      try {
        return rows.hasNext() ? rows.next() : null;
      } catch (Exception e) {
        if (format == null) {
          throw e;
        }
        // Only this class of Spark's RDD layer knows which file failed before giving a row.
        String part = InputFileBlockHolder.getInputFilePath().toString();
        throw format.unreadable(part.isEmpty() ? name : part, e);
      }
    }
  }
}
