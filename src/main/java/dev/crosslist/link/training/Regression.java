package dev.crosslist.link.training;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.compare.Feature;
import dev.crosslist.compare.Population;
import dev.crosslist.compare.Weights;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.BadInputException;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.linalg.Matrices;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** MLlib's logistic regression, with each weight held within its feature's bounds. */
final class Regression {
  /** The L2 penalty against the summed loss. A weight of 5 costs one nat. */
  private static final double PENALTY = 0.08;

  private static final int MIN_OF_A_CLASS = 5;
  private static final StructType ROWS =
      new StructType()
          .add("label", DataTypes.DoubleType)
          .add("features", SQLDataTypes.VectorType());

  private Regression() {}

  /** One sorted partition, so that sums round alike and the same labels give the same file. */
  static Weights fit(Dataset<Row> examples, Labels labels, Population population) {
    try (Cache cache = new Cache()) {
      Dataset<Row> rows =
          cache.persist(
              examples
                  .where(col("population").equalTo(population.label()))
                  .repartition(1)
                  .sortWithinPartitions("left_id", "right_id")
                  .map(
                      (MapFunction<Row, Row>)
                          row -> {
                            Example pair = RowCodec.of(Example.class).fromRow(row);
                            return RowFactory.create(
                                labels.link(pair.id()) ? 1.0 : 0.0,
                                Vectors.dense(pair.features()).compressed());
                          },
                      Encoders.row(ROWS)));
      Row classes = rows.selectExpr("count_if(label = 1)", "count_if(label = 0)").first();
      long same = classes.getLong(0);
      long different = classes.getLong(1);
      if (Math.min(same, different) < MIN_OF_A_CLASS) {
        throw new BadInputException(
            labels.file(),
            "too few labels to learn from: %d true and %d false candidate pairs of %s, where %d of each are needed"
                .formatted(same, different, population.label(), MIN_OF_A_CLASS));
      }
      return weights(learner(same + different).fit(rows));
    }
  }

  private static LogisticRegression learner(long rows) {
    return new LogisticRegression()
        .setStandardization(false)
        .setRegParam(PENALTY / rows)
        .setMaxIter(300)
        .setTol(1e-7)
        .setLowerBoundsOnCoefficients(bounds(Feature.Bounds::lower))
        .setUpperBoundsOnCoefficients(bounds(Feature.Bounds::upper));
  }

  private static Matrix bounds(ToDoubleFunction<Feature.Bounds> end) {
    return Matrices.dense(
        1,
        Feature.values().length,
        Arrays.stream(Feature.values()).map(Feature::bounds).mapToDouble(end).toArray());
  }

  /** MLlib gives zero to a feature that never occurs, whatever its bounds. */
  private static Weights weights(LogisticRegressionModel fitted) {
    return new Weights(
        fitted.intercept(),
        Arrays.stream(Feature.values())
            .map(feature -> feature.bounds().clamp(fitted.coefficients().apply(feature.ordinal())))
            .toList());
  }
}
