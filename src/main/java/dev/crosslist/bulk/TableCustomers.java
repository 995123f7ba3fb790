package dev.crosslist.bulk;

import dev.crosslist.files.BadInputException;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.StoredTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** Reads customers from a Parquet or Delta table, keeping the types of its columns. */
final class TableCustomers {

  private TableCustomers() {}

  static Customers read(
      SparkSession spark, StoredTable stored, ScreenFileSettings settings, long bytes) {
    String name = stored.location().name();
    StoredTable.Format format = stored.format();
    if (!settings.sheets().isEmpty()) {
      throw new BadInputException(name, "--sheet is given, but this is no workbook");
    }
    Dataset<Row> table = stored.load(spark);
    FieldColumns layout = FieldColumns.of(name, List.of(table.columns()), settings.columns());
    Column origin = table.metadataColumn("_metadata");
    JavaRDD<Batch> batches =
        table
            .select(
                functions.struct(table.col("*")),
                origin.getField("file_path"),
                origin.getField("file_block_start"))
            .javaRDD()
            .mapPartitions(rows -> new Batches(rows, name, format, layout));
    return new Customers(table.schema(), List.of(layout), batches, bytes);
  }

  /** Spark packs files into partitions by size, so a batch notes where it came from. */
  private static final class Batches implements Iterator<Batch> {
    private final Iterator<Row> rows;
    private final String name;
    private final StoredTable.Format format;
    private final FieldColumns layout;
    private @Nullable Row ahead;
    private long count;

    Batches(Iterator<Row> rows, String name, StoredTable.Format format, FieldColumns layout) {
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
      Row first = Optional.ofNullable(ahead).orElseThrow();
      String file = first.getString(1);
      long offset = first.getLong(2);
      List<Row> batch = new ArrayList<>();
      while (ahead != null
          && batch.size() < Batch.ROWS
          && ahead.getLong(2) == offset
          && ahead.getString(1).equals(file)) {
        batch.add(ahead.getStruct(0));
        ahead = read();
      }
      return new Batch(
          Batch.position(file, offset, count++), name, layout, null, batch, Map.of(), List.of());
    }

    private @Nullable Row read() {
      try {
        return rows.hasNext() ? rows.next() : null;
      } catch (Exception e) {
        String part = InputFileBlockHolder.getInputFilePath().toString();
        throw format.unreadable(part.isEmpty() ? name : part, e);
      }
    }
  }
}
