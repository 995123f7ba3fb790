package dev.crosslist.train;

import dev.crosslist.names.NameClassifier;
import dev.crosslist.names.NameFeature;
import dev.crosslist.names.NameFeature.Sign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.mllib.linalg.Vector;
import org.apache.spark.mllib.linalg.Vectors;
import org.apache.spark.mllib.optimization.Gradient;
import org.apache.spark.mllib.optimization.LBFGS;
import org.apache.spark.mllib.optimization.Updater;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/**
 * Fits a {@link NameClassifier} by MLlib's L-BFGS, which takes an RDD. MLlib's own perceptron has
 * neither weights for examples nor an L2 penalty, and overfits these data without them.
 */
final class Perceptron {
  private static final int FEATURES = NameFeature.values().length;

  /** The L2 penalty against the summed loss. */
  private static final double PENALTY = 6;

  /** Features are centred, and scaled to a standard deviation near 1. */
  private static final double SCALE = 3;

  private static final double INITIAL_WEIGHT = 0.15;

  private Perceptron() {}

  /** Rows are never compared, and share their arrays to save memory. */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(float[] features, boolean match, double weight) {}

  /** On one partition, so that sums round alike and the same rows give the same weights. */
  static NameClassifier fit(SparkSession spark, List<Row> rows, int units, int iterations) {
    double[] means = new double[FEATURES];
    Arrays.setAll(
        means, i -> rows.stream().mapToDouble(row -> row.features[i]).average().orElse(0));
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    List<Tuple2<Object, Vector>> points = rows.stream().map(row -> point(row, means)).toList();
    // A broadcast is sent once, and a parallelised list with every task. Kryo cannot rebuild an
    // immutable list.
    var shared = context.broadcast(new ArrayList<>(points));
    JavaRDD<Tuple2<Object, Vector>> data =
        context.parallelize(List.of(0), 1).flatMap(partition -> shared.value().iterator());
    Random random = new Random(0);
    double[] weights = new double[(FEATURES + 2) * units + 1];
    Arrays.setAll(weights, i -> INITIAL_WEIGHT * random.nextGaussian());
    Arrays.setAll(weights, i -> isAllowed(i, weights[i], units) ? weights[i] : -weights[i]);
    try {
      Vector fitted =
          new LBFGS(new LogLoss(units), new Penalty(units))
              .setRegParam(PENALTY / rows.size())
              .setNumIterations(iterations)
              .setConvergenceTol(0)
              .optimize(data.rdd(), Vectors.dense(weights));
      return classifier(fitted.toArray(), units, means);
    } finally {
      shared.destroy();
    }
  }

  /** The output rises with each hidden unit, so each feature's sign holds for the whole. */
  private static boolean isAllowed(int index, double weight, int units) {
    int input = index % (FEATURES + 1);
    if (index >= (FEATURES + 1) * units) {
      return input == units || weight >= 0;
    }
    return input == FEATURES
        || NameFeature.values()[input].sign() != (weight < 0 ? Sign.POSITIVE : Sign.NEGATIVE);
  }

  /** L2, and much steeper for a weight of the wrong sign. L-BFGS reads the gradient from a step. */
  private static final class Penalty extends Updater {
    private static final long serialVersionUID = 1L;
    private static final double WRONG_SIGN = 40;
    private final int units;

    Penalty(int units) {
      this.units = units;
    }

    @Override
    public Tuple2<Vector, Object> compute(
        Vector weightVector, Vector gradient, double step, int iteration, double strength) {
      double[] weights = weightVector.toArray().clone();
      double penalty = 0;
      for (int i = 0; i < weights.length; i++) {
        double slope = strength * weights[i] * (isAllowed(i, weights[i], units) ? 1 : WRONG_SIGN);
        penalty += slope * weights[i] / 2;
        weights[i] -= step * (slope + gradient.apply(i));
      }
      return new Tuple2<>(Vectors.dense(weights), penalty);
    }
  }

  /** The label is the weight, with a minus sign for a non-match. */
  private static Tuple2<Object, Vector> point(Row row, double[] means) {
    double[] inputs = new double[FEATURES + 1];
    Arrays.setAll(inputs, i -> i == FEATURES ? SCALE : SCALE * (row.features[i] - means[i]));
    return new Tuple2<>(row.match ? row.weight : -row.weight, Vectors.dense(inputs));
  }

  /** For features as they are, neither centred nor scaled. */
  private static NameClassifier classifier(double[] weights, int units, double[] means) {
    double[][] hidden = new double[FEATURES + 1][units];
    for (int unit = 0; unit < units; unit++) {
      for (int input = FEATURES; input >= 0; input--) {
        hidden[input][unit] = SCALE * weights[unit * (FEATURES + 1) + input];
        hidden[FEATURES][unit] -= input < FEATURES ? hidden[input][unit] * means[input] : 0;
      }
    }
    int top = (FEATURES + 1) * units;
    return new NameClassifier(
        hidden, Arrays.copyOfRange(weights, top, top + units), weights[top + units]);
  }

  /** The weights are those of each hidden unit with its bias, then the output's with its bias. */
  private static final class LogLoss extends Gradient {
    private static final long serialVersionUID = 1L;
    private final int units;

    LogLoss(int units) {
      this.units = units;
    }

    @Override
    public double compute(Vector point, double label, Vector weightVector, Vector gradientSum) {
      double[] inputs = point.toArray();
      double[] weights = weightVector.toArray();
      double[] gradient = gradientSum.toArray();
      int top = inputs.length * units;
      double[] activations = new double[units];
      double logOdds = weights[top + units];
      for (int unit = 0; unit < units; unit++) {
        double sum = 0;
        for (int i = 0, at = unit * inputs.length; i < inputs.length; i++) {
          sum += inputs[i] * weights[at + i];
        }
        activations[unit] = logistic(sum);
        logOdds += activations[unit] * weights[top + unit];
      }
      double right = logistic(Math.signum(label) * logOdds);
      double error = label * (right - 1);
      gradient[top + units] += error;
      for (int unit = 0; unit < units; unit++) {
        gradient[top + unit] += error * activations[unit];
        double back = error * weights[top + unit] * activations[unit] * (1 - activations[unit]);
        for (int i = 0, at = unit * inputs.length; i < inputs.length; i++) {
          gradient[at + i] += back * inputs[i];
        }
      }
      return -Math.abs(label) * StrictMath.log(right);
    }

    private static double logistic(double x) {
      return 1 / (1 + StrictMath.exp(-x));
    }
  }
}
