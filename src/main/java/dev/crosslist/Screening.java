package dev.crosslist;

import dev.crosslist.bulk.ScreenedRows;
import dev.crosslist.engine.Cache;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * What screening a DataFrame found. Each result has the input's columns, {@code row_number}, and
 * columns of its own. Spark caches the rows until this is closed.
 */
public final class Screening implements AutoCloseable {
  private final ScreenedRows rows;
  private final List<String> warnings;
  private final Cache cache;

  Screening(ScreenedRows rows, List<String> warnings, Cache cache) {
    this.rows = rows;
    this.warnings = warnings;
    this.cache = cache;
  }

  /**
   * A row for each participant and party that alert, with the columns of the table {@code hits}.
   */
  public Dataset<Row> hits() {
    return rows.hits();
  }

  /** The hits that a birth date, number, country or type ruled out, in the same columns. */
  public Dataset<Row> discounted() {
    return rows.discounted();
  }

  /** The rows that could not be screened in full, each with its {@code problem}. */
  public Dataset<Row> unscreened() {
    return rows.unscreened();
  }

  /** Such as unscreened rows, values that could not be read, and lists that are out of date. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    cache.close();
  }
}
