package dev.crosslist.train;

import dev.crosslist.names.NameClassifier;
import dev.crosslist.names.NameFeature;
import dev.crosslist.train.Perceptron.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.apache.spark.sql.SparkSession;

/**
 * Turns the examples of one kind of name into classifiers. A small initial classifier picks the
 * candidate that stands for each match, and the non-matches worth learning from (hard negative
 * mining).
 */
final class ClassifierLearner {
  private static final int UNITS = 12;
  private static final int ITERATIONS = 150;
  private static final int FEW_UNITS = 4;
  private static final int FEW_ITERATIONS = 50;

  /** Candidates of a non-match under these log-odds are easy, and only a sample is kept. */
  private static final double EASY = -4;

  private static final int ONE_EASY_IN = 8;
  private static final int CANDIDATES_OF_A_NON_MATCH = 2;

  private final SparkSession spark;
  private final List<Example> examples;
  private final NameClassifier initial;

  ClassifierLearner(SparkSession spark, List<Example> examples) {
    this.spark = spark;
    this.examples = examples.stream().filter(example -> !example.equal()).toList();
    this.initial =
        Perceptron.fit(
            spark,
            rows(fold -> true, ClassifierLearner::heuristicLogOdds),
            FEW_UNITS,
            FEW_ITERATIONS);
  }

  /** The screening classifier, learned from some folds. */
  NameClassifier fit(IntPredicate folds) {
    return Perceptron.fit(
        spark, rows(folds, features -> logOdds(initial, features)), UNITS, ITERATIONS);
  }

  /** The classifier of close names that are asked about alone. */
  static NameClassifier fitPairs(SparkSession spark, List<Example> examples) {
    List<Row> rows = new ArrayList<>();
    for (Example example : examples) {
      Example.Group group = example.group();
      example.candidates().stream()
          .filter(features -> NameFeature.areClose(widened(features)))
          .filter(features -> group.pairWeight() > 0)
          .limit(CANDIDATES_OF_A_NON_MATCH)
          .forEach(features -> rows.add(new Row(features, group.match(), group.pairWeight())));
    }
    return Perceptron.fit(spark, rows, FEW_UNITS, ITERATIONS);
  }

  static double logOdds(NameClassifier classifier, float[] features) {
    return classifier.logOdds(widened(features));
  }

  private static double[] widened(float[] features) {
    double[] wide = new double[features.length];
    Arrays.setAll(wide, i -> features[i]);
    return wide;
  }

  /** Rises with what two names share, and is {@link #EASY} at about half of each. */
  private static double heuristicLogOdds(float[] features) {
    double shares =
        features[NameFeature.LISTED_SHARE.ordinal()] * features[NameFeature.QUERY_SHARE.ordinal()];
    return EASY - 1 + 6 * shares * features[NameFeature.NET_INFORMATION.ordinal()];
  }

  private List<Row> rows(IntPredicate folds, ToDoubleFunction<float[]> logOdds) {
    @SuppressWarnings("ArrayRecordComponent")
    record Ranked(float[] features, double logOdds) {}
    Random random = new Random(0);
    List<Row> rows = new ArrayList<>();
    for (Example example : examples) {
      boolean match = example.group().match();
      List<Ranked> best =
          example.candidates().stream()
              .filter(features -> folds.test(example.fold()))
              .map(features -> new Ranked(features, logOdds.applyAsDouble(features)))
              .sorted(Comparator.comparingDouble(Ranked::logOdds).reversed())
              .limit(match ? 1 : CANDIDATES_OF_A_NON_MATCH)
              .toList();
      for (Ranked candidate : best) {
        if (match || candidate.logOdds > EASY || random.nextInt(ONE_EASY_IN) == 0) {
          rows.add(new Row(candidate.features, match, example.group().weight()));
        }
      }
    }
    return rows;
  }
}
