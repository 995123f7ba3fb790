package dev.crosslist.link.training;

import dev.crosslist.compare.Population;
import dev.crosslist.compare.Signal;
import dev.crosslist.compare.Weights;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Sparks;
import dev.crosslist.files.BadInputException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.linalg.Matrices;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** MLlib's logistic regression, with each weight held within its signal's bounds. */
final class Regression {
  /** The L2 penalty against the summed loss. A weight of 5 costs one nat. */
  private static final double PENALTY = 0.08;

  private static final int FEWEST_OF_A_CLASS = 5;
  private static final StructType ROWS =
      new StructType()
          .add("label", DataTypes.DoubleType)
          .add("features", SQLDataTypes.VectorType());

  private Regression() {}

  /** One sorted partition, so that sums round alike and the same labels give the same file. */
  static Weights fit(
      SparkSession spark, JavaRDD<Example> examples, Labels labels, Population population) {
    try (Cache cache = new Cache()) {
      JavaRDD<Row> rows =
          cache.keep(
              examples
                  .filter(
                      pair ->
                          pair.population() == population
                              && labels.judge(pair.ukPartyId(), pair.usPartyId()))
                  .keyBy(pair -> pair.ukPartyId() + " " + pair.usPartyId())
                  .repartitionAndSortWithinPartitions(new HashPartitioner(1))
                  .values()
                  .map(
                      pair ->
                          RowFactory.create(
                              labels.link(pair.ukPartyId(), pair.usPartyId()) ? 1.0 : 0.0,
                              Vectors.dense(pair.signals()).compressed())));
      Map<Double, Long> classes = Sparks.countFew(rows.map(row -> row.getDouble(0)));
      long same = classes.getOrDefault(1.0, 0L);
      long different = classes.getOrDefault(0.0, 0L);
      if (Math.min(same, different) < FEWEST_OF_A_CLASS) {
        throw new BadInputException(
            labels.file(),
            "too few labels to learn from: %d true and %d false candidate pairs of %s, where %d of each are needed"
                .formatted(same, different, population.label(), FEWEST_OF_A_CLASS));
      }
      return weights(learner(same + different).fit(spark.createDataFrame(rows, ROWS)));
    }
  }

  private static LogisticRegression learner(long rows) {
    return new LogisticRegression()
        .setStandardization(false)
        .setRegParam(PENALTY / rows)
        .setMaxIter(300)
        .setTol(1e-7)
        .setLowerBoundsOnCoefficients(bounds(Signal.Bounds::lower))
        .setUpperBoundsOnCoefficients(bounds(Signal.Bounds::upper));
  }

  private static Matrix bounds(ToDoubleFunction<Signal.Bounds> end) {
    return Matrices.dense(
        1,
        Signal.values().length,
        Arrays.stream(Signal.values()).map(Signal::bounds).mapToDouble(end).toArray());
  }

  /** MLlib gives zero to a signal that never occurs, whatever its bounds. */
  private static Weights weights(LogisticRegressionModel fitted) {
    return new Weights(
        fitted.intercept(),
        Arrays.stream(Signal.values())
            .map(signal -> signal.bounds().clamp(fitted.coefficients().apply(signal.ordinal())))
            .toList());
  }
}
