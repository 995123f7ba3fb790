package dev.crosslist.engine.rows;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/**
 * DataFrame operations on records, which Spark's own encoders cannot hold. Each reads only the
 * columns of its input record, so a narrow record prunes the rest.
 */
public final class Frames {
  /** A function that Spark sends to its tasks. */
  @FunctionalInterface
  public interface Task<T, R> extends Serializable {
    R apply(T input) throws IOException;
  }

  private Frames() {}

  public static <T extends Record> Dataset<Row> of(
      SparkSession spark, List<T> records, Class<T> type) {
    RowCodec<T> codec = RowCodec.of(type);
    return spark.createDataFrame(records.stream().map(codec::toRow).toList(), codec.schema());
  }

  /** The records that one task produces, as from a file that cannot be split. */
  public static <R extends Record> Dataset<Row> generate(
      SparkSession spark, Class<R> out, Task<TaskContext, Iterator<R>> source) {
    return mapRows(spark.range(0, 1, 1, 1).toDF(), out, unused -> source.apply(TaskContext.get()));
  }

  public static <T extends Record, R extends Record> Dataset<Row> map(
      Dataset<Row> frame, Class<T> in, Class<R> out, Task<T, R> function) {
    return flatMap(frame, in, out, record -> List.of(function.apply(record)));
  }

  public static <T extends Record, R extends Record> Dataset<Row> flatMap(
      Dataset<Row> frame, Class<T> in, Class<R> out, Task<T, List<R>> function) {
    return mapPartitions(frame, in, out, records -> flatten(records, function));
  }

  public static <T extends Record, R extends Record> Dataset<Row> mapPartitions(
      Dataset<Row> frame, Class<T> in, Class<R> out, Task<Iterator<T>, Iterator<R>> function) {
    return mapRows(select(frame, in), out, rows -> function.apply(decode(rows, in)));
  }

  /** For rows whose schema no record describes. */
  public static <R extends Record> Dataset<Row> mapRows(
      Dataset<Row> frame, Class<R> out, Task<Iterator<Row>, Iterator<R>> function) {
    return frame.mapPartitions(
        (MapPartitionsFunction<Row, Row>) rows -> encode(function.apply(rows), out), encoder(out));
  }

  /** Calls the function once for each key. One group must fit in memory, and has no order. */
  public static <T extends Record, R extends Record> Dataset<Row> flatMapGroups(
      Dataset<Row> frame,
      org.apache.spark.sql.Column key,
      Class<T> in,
      Class<R> out,
      Task<List<T>, List<R>> function) {
    return select(frame, in)
        .groupBy(key.cast("string").as("group_key"))
        .as(Encoders.STRING(), encoder(in))
        .flatMapGroups(
            (FlatMapGroupsFunction<String, Row, Row>)
                (unused, rows) ->
                    encode(function.apply(Streams.of(decode(rows, in)).toList()).iterator(), out),
            encoder(out));
  }

  public static <T extends Record> Dataset<Row> filter(
      Dataset<Row> frame, Class<T> type, Task<T, Boolean> test) {
    return frame.filter((FilterFunction<Row>) row -> test.apply(RowCodec.of(type).fromRow(row)));
  }

  /** Brings the rows to the driver, so the caller must know a bound on them. */
  public static <T extends Record> List<T> collect(Dataset<Row> frame, Class<T> type) {
    return select(frame, type).collectAsList().stream().map(RowCodec.of(type)::fromRow).toList();
  }

  /**
   * Marks one side of a join between DataFrames that grow with the lists. Spark cannot estimate
   * what a Java function returns, and would otherwise broadcast it through the driver.
   */
  public static Dataset<Row> unbounded(Dataset<Row> frame) {
    return frame.hint("merge");
  }

  /** The same rows as a leaf of a new plan, in any session. Only an RDD can cut a plan off. */
  public static Dataset<Row> inSession(SparkSession session, Dataset<Row> frame) {
    return session.createDataFrame(frame.javaRDD(), frame.schema());
  }

  /** Applies the function to one input at a time. */
  public static <T, R> Iterator<R> flatten(Iterator<T> inputs, Task<T, List<R>> function) {
    return Streams.of(inputs)
        .flatMap(input -> Uncheck.get(() -> function.apply(input)).stream())
        .iterator();
  }

  /** As {@link #flatten(Iterator, Task)}, with a last result that is made after all others. */
  public static <T, R> Iterator<R> flatten(
      Iterator<T> inputs, Task<T, List<R>> function, Supplier<R> last) {
    return new Iterator<>() {
      private Iterator<R> results = Collections.emptyIterator();
      private boolean ended;

      @Override
      public boolean hasNext() {
        while (!results.hasNext() && !ended) {
          ended = !inputs.hasNext();
          results =
              (ended ? List.of(last.get()) : Uncheck.apply(function::apply, inputs.next()))
                  .iterator();
        }
        return results.hasNext();
      }

      @Override
      public R next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return results.next();
      }
    };
  }

  private static Dataset<Row> select(Dataset<Row> frame, Class<? extends Record> type) {
    String[] names = RowCodec.of(type).schema().fieldNames();
    return Arrays.equals(names, frame.columns())
        ? frame
        : frame.select(
            Stream.of(names).map(functions::col).toArray(org.apache.spark.sql.Column[]::new));
  }

  private static Encoder<Row> encoder(Class<? extends Record> type) {
    return Encoders.row(RowCodec.of(type).schema());
  }

  private static <T extends Record> Iterator<T> decode(Iterator<Row> rows, Class<T> type) {
    return Streams.of(rows).map(RowCodec.of(type)::fromRow).iterator();
  }

  private static <T extends Record> Iterator<Row> encode(Iterator<T> records, Class<T> type) {
    return Streams.of(records).map(RowCodec.of(type)::toRow).iterator();
  }
}
