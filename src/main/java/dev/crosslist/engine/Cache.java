package dev.crosslist.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The DataFrames that one step has persisted, so that they can be released together. */
public final class Cache implements AutoCloseable {
  private final Deque<Dataset<Row>> persisted = new ArrayDeque<>();

  public Dataset<Row> persist(Dataset<Row> frame) {
    adopt(frame);
    return frame.persist();
  }

  /** For a DataFrame that is persisted already. */
  public void adopt(Dataset<Row> frame) {
    persisted.push(frame);
  }

  /** Last first, as Spark plans again whatever is cached on top of a released DataFrame. */
  @Override
  public void close() {
    while (!persisted.isEmpty()) {
      persisted.pop().unpersist(false);
    }
  }
}
