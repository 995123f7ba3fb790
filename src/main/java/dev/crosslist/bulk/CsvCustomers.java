package dev.crosslist.bulk;

import dev.crosslist.engine.Sparks;
import dev.crosslist.files.Archives;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Input;
import dev.crosslist.files.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Reads customers from CSV files or workbooks. Only a reader that starts at the top knows which
 * line breaks are quoted, so each file is one task, which cuts it into batches for the others.
 */
final class CsvCustomers implements Cursor<Batch> {
  private final Input file;
  private final Lines lines;
  private final List<String> columns;

  private long count;

  static Customers read(
      SparkSession spark, List<Input> stored, Map<Field, String> chosen, long bytes)
      throws IOException {
    List<Input> files = new ArrayList<>();
    for (Input file : stored) {
      files.addAll(Archives.unpack(file));
    }
    if (files.isEmpty()) {
      throw stored.get(0).fault("the archive holds no files");
    }
    List<String> wanted = FieldColumns.wanted(chosen);
    Input first = files.get(0);
    List<String> columns;
    try (CsvCustomers opening = open(first, wanted)) {
      columns = opening.columns;
    }
    JavaRDD<Batch> batches =
        Sparks.context(spark)
            .parallelize(files, files.size())
            .flatMap(file -> Sparks.drain(open(file, wanted).requireColumns(columns, first)));
    StructType schema =
        new StructType(
            columns.stream()
                .map(column -> DataTypes.createStructField(column, DataTypes.StringType, true))
                .toArray(StructField[]::new));
    return new Customers(schema, FieldColumns.of(first.name(), columns, chosen), batches, bytes);
  }

  private static CsvCustomers open(Input file, List<String> wanted) throws IOException {
    return Lines.open(
        file, rows -> Header.fit(rows, wanted), lines -> new CsvCustomers(file, lines, wanted));
  }

  private CsvCustomers(Input file, Lines lines, List<String> wanted) {
    List<Grid.Line> opening = lines.opening();
    if (opening.isEmpty()) {
      throw file.fault("the file is empty");
    }
    Header header = Header.among(opening, wanted).orElse(new Header(opening.get(0), 0));
    this.file = file;
    this.lines = lines;
    this.columns = header.columns();
    lines.skipThrough(header);
  }

  @Override
  public @Nullable Batch next() throws IOException {
    List<Row> rows = new ArrayList<>();
    Map<Integer, String> faults = new HashMap<>();
    while (rows.size() < Batch.ROWS) {
      Grid.Line line = lines.next();
      if (line == null) {
        break;
      }
      if (columns.size() > 1 && line.width() > columns.size()) {
        faults.put(
            rows.size(),
            "line %d has %d cells instead of %d, so a text lacks its quotes"
                .formatted(line.number(), line.width(), columns.size()));
      }
      rows.add(row(line));
    }
    return rows.isEmpty() ? null : new Batch(Batch.position(file.name(), 0, count++), rows, faults);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private CsvCustomers requireColumns(List<String> expected, Input first) throws IOException {
    if (!columns.equals(expected)) {
      close();
      throw file.fault("its columns differ from those of " + first.name());
    }
    return this;
  }

  /** Cells beyond the last column stay in it, and missing ones are null. */
  private Row row(Grid.Line line) {
    List<String> cells = line.cells();
    int last = columns.size() - 1;
    @Nullable Object[] values = new Object[columns.size()];
    for (int i = 0; i < Math.min(values.length, cells.size()); i++) {
      values[i] = cells.get(i).isEmpty() ? null : cells.get(i);
    }
    if (line.width() > columns.size()) {
      values[last] = String.join(",", cells.subList(last, line.width()));
    }
    return RowFactory.create(values);
  }
}
