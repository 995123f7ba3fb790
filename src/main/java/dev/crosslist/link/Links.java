package dev.crosslist.link;

import dev.crosslist.engine.Cache;
import dev.crosslist.link.decisions.Decision;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * What linking found. The rows are cached until this is closed.
 *
 * @param pairs a {@code ScoredPair} for each match, and for each pair to review
 * @param parties a {@code ClusteredParty} for each party of every list
 * @param decisions all that the decisions file holds, under the present ids of those parties that
 *     are still listed
 */
public record Links(
    Dataset<Row> pairs,
    Dataset<Row> parties,
    LinkCounts counts,
    List<Decision> decisions,
    Cache cache)
    implements AutoCloseable {
  @Override
  public void close() {
    cache.close();
  }
}
