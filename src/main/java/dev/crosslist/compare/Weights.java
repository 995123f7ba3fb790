package dev.crosslist.compare;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * One population's weights, in log-odds.
 *
 * @param prior the log-odds of a candidate pair with nothing for or against it
 * @param byFeature in the order of {@link Feature}
 */
public record Weights(double prior, List<Double> byFeature) implements Serializable {
  public double of(Feature feature) {
    return byFeature.get(feature.ordinal());
  }

  /** Takes the value of each feature, by its ordinal. */
  public double logOdds(double[] values) {
    double sum = prior;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * byFeature.get(i);
    }
    return sum;
  }

  public double of(Map<Feature, Double> features) {
    double sum = 0;
    for (Map.Entry<Feature, Double> feature : features.entrySet()) {
      sum += of(feature.getKey()) * feature.getValue();
    }
    return sum;
  }
}
