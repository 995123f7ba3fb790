package dev.crosslist.link.training;

import dev.crosslist.compare.ComparisonVector;
import dev.crosslist.compare.Model;
import dev.crosslist.compare.Population;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.link.OneToOne;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Party;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A candidate pair as the learner sees it.
 *
 * @param features the value of each {@link Signal}, by its ordinal
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Example(
    String leftId, String rightId, Population population, @Serialized double[] features) {
  static OneToOne.Pair of(Party left, Party right, ComparisonVector comparison) {
    return OneToOne.Pair.of(
        left,
        right,
        0,
        new Example(left.partyId(), right.partyId(), comparison.population(), comparison.values()));
  }

  /** Takes the rows that {@link #of} made. */
  static Dataset<Row> withoutRivals(Dataset<Row> pairs) {
    return Frames.map(pairs, OneToOne.Pair.class, Example.class, pair -> (Example) pair.payload());
  }

  /** Each pair with the rivals that it has by this model among its features. */
  static Dataset<Row> withRivals(Dataset<Row> pairs, Model model) {
    return OneToOne.adjust(
        Frames.map(
            pairs,
            OneToOne.Pair.class,
            OneToOne.Pair.class,
            pair -> pair.withLogOdds(((Example) pair.payload()).logOdds(model))),
        Example.class,
        contested -> {
          Example pair = (Example) contested.payload();
          double[] features = pair.features.clone();
          contested.features().forEach((feature, value) -> features[feature.ordinal()] = value);
          return new Example(pair.leftId, pair.rightId, pair.population, features);
        });
  }

  PairId id() {
    return new PairId(leftId, rightId);
  }

  double logOdds(Model model) {
    return model.weights(population).logOdds(features);
  }
}
