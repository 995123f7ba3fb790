package dev.crosslist.names;

import java.util.List;
import java.util.Locale;

/**
 * A perceptron with one hidden layer of logistic units, from the {@link NameFeature}s of two names
 * to the log-odds that they are one name.
 */
public final class NameClassifier {
  /** For each feature its weight in each hidden unit; then the units' biases. */
  private final double[][] hidden;

  private final double[] output;
  private final double bias;

  public NameClassifier(double[][] hidden, double[] output, double bias) {
    this.hidden = hidden;
    this.output = output;
    this.bias = bias;
  }

  public double logOdds(double[] features) {
    double[] sums = hidden[features.length].clone();
    for (int feature = 0; feature < features.length; feature++) {
      double value = features[feature];
      if (value != 0) {
        double[] weights = hidden[feature];
        for (int unit = 0; unit < sums.length; unit++) {
          sums[unit] += value * weights[unit];
        }
      }
    }
    double logOdds = bias;
    for (int unit = 0; unit < sums.length; unit++) {
      logOdds += output[unit] / (1 + Math.exp(-sums[unit]));
    }
    return logOdds;
  }

  /** The classifier whose log-odds are {@code slope} times this one's, plus {@code shift}. */
  public NameClassifier calibrated(double slope, double shift) {
    double[] scaled = output.clone();
    for (int unit = 0; unit < scaled.length; unit++) {
      scaled[unit] *= slope;
    }
    return new NameClassifier(hidden, scaled, slope * bias + shift);
  }

  static NameClassifier parse(List<String[]> rows) {
    NameFeature[] features = NameFeature.values();
    double[][] hidden = new double[features.length + 1][];
    for (int i = 0; i < hidden.length; i++) {
      hidden[i] = numbers(rows.get(i), i < features.length ? features[i].label() : "hidden_bias");
    }
    return new NameClassifier(
        hidden,
        numbers(rows.get(hidden.length), "output"),
        numbers(rows.get(hidden.length + 1), "output_bias")[0]);
  }

  String text() {
    StringBuilder text = new StringBuilder("# Weights, with a column for each hidden unit.\n");
    for (NameFeature feature : NameFeature.values()) {
      text.append(row(feature.label(), hidden[feature.ordinal()]));
    }
    text.append(row("hidden_bias", hidden[hidden.length - 1]));
    return text.append(row("output", output)).append(row("output_bias", bias)).toString();
  }

  private static double[] numbers(String[] row, String label) {
    if (!row[0].equals(label)) {
      throw new IllegalStateException(
          "the name model has " + row[0] + " in place of " + label + ": run scripts/retrain.sh");
    }
    double[] numbers = new double[row.length - 1];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Double.parseDouble(row[i + 1]);
    }
    return numbers;
  }

  private static String row(String label, double... numbers) {
    StringBuilder row = new StringBuilder(label);
    for (double number : numbers) {
      row.append(String.format(Locale.ROOT, " %.4f", number));
    }
    return row.append('\n').toString();
  }
}
