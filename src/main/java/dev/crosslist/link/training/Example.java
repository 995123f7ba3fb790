package dev.crosslist.link.training;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.compare.ComparisonVector;
import dev.crosslist.compare.Feature;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.Population;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.link.ListPriors;
import dev.crosslist.link.ListSizes;
import dev.crosslist.link.OneToOne;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ParsedParty;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A candidate pair as the learner sees it.
 *
 * @param features the value of each {@link Feature}, by its ordinal
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Example(
    String leftId, String rightId, Population population, @Serialized double[] features) {
  private static final double MIN_LOG_ODDS = -12;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Features(double[] values) {}

  static OneToOne.Pair of(ParsedParty left, ParsedParty right, ComparisonVector comparison) {
    return OneToOne.Pair.of(
        left, right, comparison.population(), 0, new Features(comparison.values()));
  }

  /** Takes the rows that {@link #of} made, and gives the features of each pair alone. */
  static Dataset<Row> alone(Dataset<Row> pairs) {
    return Frames.map(pairs, OneToOne.Pair.class, Example.class, pair -> from(pair));
  }

  /**
   * Adds the features that depend on other pairs, as this model scores them: the overlap of the
   * lists, and the competing matches. Leaves out the pairs that are too weak to matter.
   */
  static Dataset<Row> inContext(Dataset<Row> pairs, Model model, ListSizes sizes, Cache cache) {
    Dataset<Row> scored =
        cache.persist(
            Frames.map(
                    pairs,
                    OneToOne.Pair.class,
                    OneToOne.Pair.class,
                    pair -> pair.withLogOdds(from(pair).logOdds(model)))
                .where(col("log_odds").gt(MIN_LOG_ODDS)));
    ListPriors priors = ListPriors.estimate(scored, sizes);
    return OneToOne.adjust(
        priors.applyTo(scored, model),
        Example.class,
        pair -> {
          Example example = from(pair);
          example.features[Feature.LIST_OVERLAP.ordinal()] = priors.overlap(pair);
          pair.features().forEach((feature, value) -> example.features[feature.ordinal()] = value);
          return example;
        });
  }

  private static Example from(OneToOne.Pair pair) {
    return new Example(
        pair.leftId(), pair.rightId(), pair.population(), pair.payloadAs(Features.class).values);
  }

  PairId id() {
    return new PairId(leftId, rightId);
  }

  double logOdds(Model model) {
    return model.weights(population).logOdds(features);
  }
}
