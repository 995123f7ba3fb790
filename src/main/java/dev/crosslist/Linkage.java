package dev.crosslist;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.link.Links;
import dev.crosslist.link.Match;
import dev.crosslist.link.entities.Entity;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** What linking two lists found. Spark caches the rows until it is closed. */
public final class Linkage implements AutoCloseable {
  private final SparkSession spark;
  private final Links links;
  private final List<String> warnings;

  Linkage(SparkSession spark, Links links, List<String> warnings) {
    this.spark = spark;
    this.links = links;
    this.warnings = warnings;
  }

  /** A row for each pair taken to be one party, with the columns of the table {@code matches}. */
  public Dataset<Row> matches() {
    return RowCodec.toFrame(spark, links.matches(), Match.class);
  }

  /** A row for each pair that a person should decide, with the columns of {@link #matches}. */
  public Dataset<Row> review() {
    return RowCodec.toFrame(spark, links.review(), Match.class);
  }

  /**
   * A row for each real-world party, with the columns of the table {@code entities}. The ids are
   * those of a first run: only the command {@code run} carries them from one edition to the next.
   */
  public Dataset<Row> entities() {
    return RowCodec.toFrame(spark, Entity.rows(links.parties()), Entity.class);
  }

  /** What a person should know, such as a decision about a party that is no longer listed. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    links.close();
  }
}
