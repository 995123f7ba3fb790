package dev.crosslist.bulk;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RecordSerializers;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.tabular.RowLayout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;

/** Neighbouring rows of the input, which travel together as one row of a DataFrame. */
record Batch(Origin origin, List<Row> rows) {
  static final int ROWS = 1000;

  /** The columns of {@link #frame} before {@code rows}. */
  private static final StructType HEAD =
      new StructType()
          .add("batch_id", DataTypes.LongType)
          .add("profile", DataTypes.BinaryType)
          .add("origin", DataTypes.BinaryType);

  private static final int ORIGIN = 2;
  private static final int CELLS = 3;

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
      RowLayout layout,
      @Nullable RowLayout laterLayout,
      Map<Integer, String> faults,
      List<String> warnings) {
    long batchId() {
      return ByteBuffer.wrap(DigestUtils.sha256(split + " " + offset)).getLong();
    }
  }

  /** The batches that {@code reader} makes of each partition of {@code frame}. */
  record Source(Dataset<Row> frame, Frames.Task<Iterator<Row>, Iterator<Batch>> reader) {}

  private record TaskProfile(@Serialized InputProfile profile) {}

  static String split(String file, long start) {
    return String.format(Locale.ROOT, "%s\0%019d", file, start);
  }

  /**
   * A row for each batch, and a last one from each task with its {@link InputProfile}.
   *
   * @param input the columns of the batches' rows
   * @param done counts those rows
   */
  static Dataset<Row> frame(Source source, StructType input, LongAccumulator done) {
    boolean text =
        Stream.of(input.fields()).allMatch(f -> f.dataType().equals(DataTypes.StringType));
    StructType schema =
        HEAD.add("rows", text ? DataTypes.BinaryType : DataTypes.createArrayType(cells(input)));
    Frames.Task<Iterator<Row>, Iterator<Batch>> reader = source.reader;
    MapPartitionsFunction<Row, Row> task =
        rows -> {
          InputProfile profile = new InputProfile();
          return Frames.flatten(
              reader.apply(rows),
              batch -> {
                profile.add(batch);
                done.add(batch.rows.size());
                return List.of(batch.toRow(text));
              },
              () -> {
                Row own = RowCodec.of(TaskProfile.class).toRow(new TaskProfile(profile.finished()));
                return RowFactory.create(0L, own.get(0), null, null);
              });
        };
    return source.frame.mapPartitions(task, Encoders.row(schema));
  }

  /** Reads the input. One profile of bounded size comes from each task. */
  static InputProfile profile(Dataset<Row> frame) {
    return InputProfile.sum(
        Frames.collect(frame.where(frame.col("profile").isNotNull()), TaskProfile.class).stream()
            .map(TaskProfile::profile)
            .toList());
  }

  /** Null for a row of {@link #frame} that holds a profile. */
  static @Nullable Batch fromRow(Row row) {
    if (row.isNullAt(ORIGIN)) {
      return null;
    }
    Origin origin = RecordSerializers.fromBytes(Origin.class, requireNonNull(row.getAs(ORIGIN)));
    return new Batch(
        origin,
        row.get(CELLS) instanceof byte[] packed
            ? unpack(packed, origin.layout.headers().size())
            : row.getList(CELLS));
  }

  /** The input's columns named by position, as a file's headers may repeat or hold any text. */
  static StructType cells(StructType input) {
    StructType cells = new StructType();
    for (int i = 0; i < input.size(); i++) {
      cells = cells.add("_" + i, input.fields()[i].dataType());
    }
    return cells;
  }

  private Row toRow(boolean text) {
    return RowFactory.create(
        origin.batchId(), null, RecordSerializers.toBytes(origin), text ? pack() : rows.toArray());
  }

  /** Text is packed, as Spark's encoder for an array of structs is several times slower. */
  private byte[] pack() {
    Output out = new Output(1 << 16, -1);
    for (Row row : rows) {
      for (int i = 0; i < row.size(); i++) {
        out.writeString((String) row.get(i));
      }
    }
    return out.toBytes();
  }

  private static List<Row> unpack(byte[] packed, int columns) {
    List<Row> rows = new ArrayList<>(ROWS);
    Input in = new Input(packed);
    while (in.position() < packed.length) {
      Object[] cells = new Object[columns];
      for (int i = 0; i < columns; i++) {
        cells[i] = in.readString();
      }
      rows.add(RowFactory.create(cells));
    }
    return rows;
  }
}
