package dev.crosslist.bulk;

import dev.crosslist.files.BadInputException;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.Location;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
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
      SparkSession spark,
      Location input,
      TableFormat format,
      ScreenFileSettings settings,
      long bytes) {
    if (!settings.sheets().isEmpty()) {
      throw new BadInputException(input.name(), "--sheet is given, but this is no workbook");
    }
    Dataset<Row> table = load(spark, input, format);
    String name = input.name();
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

  private static Dataset<Row> load(SparkSession spark, Location input, TableFormat format) {
    try {
      return spark
          .read()
          .format(format.label())
          .load(format == TableFormat.PARQUET ? input.literalAddress() : input.address());
    } catch (Exception e) { // Spark throws checked exceptions that Java does not see.
      throw unreadable(input.name(), format, e);
    }
  }

  private static BadInputException unreadable(String name, TableFormat format, Exception e) {
    String cause = ExceptionUtils.getRootCauseMessage(e).lines().findFirst().orElse("");
    return new BadInputException(name, "not readable as " + format.label() + ": " + cause);
  }

  /** Spark packs files into partitions by size, so a batch notes where it came from. */
  private static final class Batches implements Iterator<Batch> {
    private final Iterator<Row> rows;
    private final String name;
    private final TableFormat format;
    private final FieldColumns layout;
    private @Nullable Row ahead;
    private long count;

    Batches(Iterator<Row> rows, String name, TableFormat format, FieldColumns layout) {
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
        throw unreadable(part.isEmpty() ? name : part, format, e);
      }
    }
  }
}
