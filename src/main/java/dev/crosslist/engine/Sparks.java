package dev.crosslist.engine;

import dev.crosslist.files.Cursor;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;

/** Small conveniences over Spark's Java API. */
public final class Sparks {
  private Sparks() {}

  public static JavaSparkContext context(SparkSession spark) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  public static JavaSparkContext context(JavaRDD<?> data) {
    return JavaSparkContext.fromSparkContext(data.context());
  }

  /** As many partitions as the data has, and at least one for each core. */
  public static Partitioner partitioner(JavaRDD<?> data) {
    return new HashPartitioner(
        Math.max(data.getNumPartitions(), data.context().defaultParallelism()));
  }

  /** Counts values of which there are few kinds, without the shuffle of {@code countByValue}. */
  public static <T> Map<T, Long> countFew(JavaRDD<T> values) {
    Map<T, Long> counts = new HashMap<>();
    values
        .mapPartitions(
            some ->
                List.of(
                        Streams.of(some)
                            .collect(Collectors.groupingBy(value -> value, Collectors.counting())))
                    .iterator())
        .collect()
        .forEach(some -> some.forEach((value, times) -> counts.merge(value, times, Long::sum)));
    return counts;
  }

  /** The records of a cursor that a task has opened. It is closed when the task ends. */
  public static <T> Iterator<T> drain(Cursor<T> cursor) {
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) task -> Uncheck.run(cursor::close));
    Supplier<Optional<T>> next = () -> Uncheck.get(() -> Optional.ofNullable(cursor.next()));
    return Stream.iterate(next.get(), Optional::isPresent, last -> next.get())
        .map(Optional::orElseThrow)
        .iterator();
  }
}
