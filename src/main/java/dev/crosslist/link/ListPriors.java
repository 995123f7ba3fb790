package dev.crosslist.link;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.substring_index;

import dev.crosslist.compare.Feature;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.Population;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * How much each two lists overlap, estimated without labels: the value of {@link
 * Feature#LIST_OVERLAP}.
 *
 * <p>If m of the n pairs of their entries are likely matches, the value is ln((m + k) / (r n + k)).
 * That is the log of their match rate over the usual rate r, under a Gamma prior worth k matches,
 * so small lists keep the usual rate.
 */
public record ListPriors(Map<Lists, Double> overlaps) implements Serializable {
  /** About that of the UK and US lists. */
  private static final double USUAL_RATE = 1e-4;

  private static final double PRIOR_MATCHES = 50;

  /** Beyond these bounds the doubtful pairs are relatives and branches, not chance namesakes. */
  private static final Feature.Bounds BOUNDS = new Feature.Bounds(-3, 2);

  record Lists(String left, String right, Population population) implements Serializable {}

  private record Likely(String leftSource, String rightSource, Population population, long count) {}

  /** Takes rows of {@link OneToOne.Pair}. Collects two rows for each pair of lists. */
  public static ListPriors estimate(Dataset<Row> pairs, ListSizes sizes) {
    Dataset<Row> counts =
        pairs
            .groupBy(
                substring_index(col("left_id"), "-", 1).as("left_source"),
                substring_index(col("right_id"), "-", 1).as("right_source"),
                col("population"))
            .agg(count_if(col("log_odds").gt(0)).as("count"));
    Map<Lists, Double> overlaps = new HashMap<>();
    for (Likely row : Frames.collect(counts, Likely.class)) {
      double usual =
          USUAL_RATE
              * sizes.of(row.leftSource, row.population)
              * sizes.of(row.rightSource, row.population);
      overlaps.put(
          new Lists(row.leftSource, row.rightSource, row.population),
          BOUNDS.clamp(Math.log((row.count + PRIOR_MATCHES) / (usual + PRIOR_MATCHES))));
    }
    return new ListPriors(overlaps);
  }

  /** Adds its {@link #shift} to the log-odds of each {@link OneToOne.Pair}. */
  public Dataset<Row> applyTo(Dataset<Row> pairs, Model model) {
    return Frames.map(
        pairs,
        OneToOne.Pair.class,
        OneToOne.Pair.class,
        pair -> pair.withLogOdds(pair.logOdds() + shift(pair, model)));
  }

  /** What the overlap of its lists adds to a pair's prior. */
  double shift(OneToOne.Pair pair, Model model) {
    return model.weights(pair.population()).of(Feature.LIST_OVERLAP) * overlap(pair);
  }

  public double overlap(OneToOne.Pair pair) {
    return overlaps.getOrDefault(
        new Lists(Party.sourceOf(pair.leftId()), Party.sourceOf(pair.rightId()), pair.population()),
        0.0);
  }
}
