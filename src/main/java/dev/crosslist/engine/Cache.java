package dev.crosslist.engine;

import dev.crosslist.engine.rows.Frames;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The DataFrames that one step has persisted, so that they can be released together. */
public final class Cache implements AutoCloseable {
  private final Deque<Dataset<Row>> persisted = new ArrayDeque<>();

  /**
   * Returns the same rows, cached, and with a plan of one node. Spark analyses a plan whole in
   * every query on it, and the linker's would repeat its inputs dozens of times. Unlike a local
   * checkpoint this keeps the lineage, so a lost executor loses nothing.
   */
  public Dataset<Row> persist(Dataset<Row> frame) {
    Dataset<Row> leaf = Frames.inSession(frame.sparkSession(), frame).persist();
    adopt(leaf);
    return leaf;
  }

  /** For a DataFrame that is persisted already. */
  public synchronized void adopt(Dataset<Row> frame) {
    persisted.push(frame);
  }

  @Override
  public synchronized void close() {
    while (!persisted.isEmpty()) {
      persisted.pop().unpersist(false);
    }
  }
}
