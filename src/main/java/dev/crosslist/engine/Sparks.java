package dev.crosslist.engine;

import dev.crosslist.files.Cursor;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;

/** Small conveniences over Spark's Java API. */
public final class Sparks {
  private Sparks() {}

  public static JavaSparkContext context(SparkSession spark) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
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
