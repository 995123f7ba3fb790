package dev.crosslist.link;

import dev.crosslist.link.blocking.Blocker;
import dev.crosslist.link.decisions.ResolvedDecisions;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.link.tfidf.TfIdf;
import java.io.Serializable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A way to say how likely two entries are to be one party. */
public sealed interface Scorer permits TfIdfScorer, ModelScorer {
  /** What one run gives its scorer. */
  record Context(TfIdf tfIdf, ResolvedDecisions decisions) implements Serializable {}

  Thresholds thresholds();

  Blocker.Rules blocking();

  /**
   * Whether clustering may overrule its matches on what the records say, as well as on decisions.
   */
  boolean usesConstraints();

  /**
   * Scores each pair alone. May leave out hopeless pairs, but none that is decided to be the same.
   */
  Dataset<Row> score(Dataset<Row> candidates, Dataset<Row> parties, Context context);

  /**
   * Adjusts the result of {@link #score} for the overlap of each two lists, and for competing
   * matches. Returns rows of {@link ScoredPair}.
   */
  Dataset<Row> adjust(Dataset<Row> scored, ListSizes sizes);
}
