package dev.crosslist.bulk;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.tabular.FieldColumns;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Neighbouring rows of the input, which travel together as one row of a DataFrame. */
record Batch(Origin origin, List<Row> rows) {
  static final int ROWS = 1000;

  /**
   * Where the rows are from, and how to read them.
   *
   * @param split names what one reader read from start to end. Splits sort in the input's order
   * @param offset how many rows of the split come before these
   * @param table the name of the file, sheet or table
   * @param laterLayout that of a further header above these rows, under which they are read as well
   * @param faults why rows could not be read, by their indexes in the batch
   */
  record Origin(
      String split,
      long offset,
      String table,
      FieldColumns layout,
      @Nullable FieldColumns laterLayout,
      Map<Integer, String> faults,
      List<String> warnings) {
    long batchId() {
      return ByteBuffer.wrap(DigestUtils.sha256(split + " " + offset)).getLong();
    }
  }

  /** The columns before {@code rows}. */
  private record Head(long batchId, @Serialized Origin origin) {}

  static String split(String file, long start) {
    return String.format(Locale.ROOT, "%s\0%019d", file, start);
  }

  /** The batches that {@code reader} makes of each partition, whose rows have these columns. */
  static Dataset<Row> frame(
      Dataset<Row> source, StructType input, Frames.Task<Iterator<Row>, Iterator<Batch>> reader) {
    StructType schema =
        RowCodec.of(Head.class).schema().add("rows", DataTypes.createArrayType(cells(input)));
    return source.mapPartitions(
        (MapPartitionsFunction<Row, Row>)
            rows -> Streams.of(reader.apply(rows)).map(Batch::toRow).iterator(),
        Encoders.row(schema));
  }

  static Batch fromRow(Row row) {
    return new Batch(
        RowCodec.of(Head.class).fromRow(row).origin(), row.getList(row.fieldIndex("rows")));
  }

  /** The input's columns named by position, as a file's headers may repeat or hold any text. */
  static StructType cells(StructType input) {
    StructType cells = new StructType();
    for (int i = 0; i < input.size(); i++) {
      cells = cells.add("_" + i, input.fields()[i].dataType());
    }
    return cells;
  }

  private Row toRow() {
    Row head = RowCodec.of(Head.class).toRow(new Head(origin.batchId(), origin));
    return RowFactory.create(head.get(0), head.get(1), rows.toArray());
  }
}
