package dev.crosslist.link.tfidf;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A name's TF-IDF vector at length one, with its features in one order for all names: rarest first.
 */
@SuppressWarnings("ArrayRecordComponent") // Millions are compared, and none by equals.
record UnitVector(int[] features, double[] weights) implements Serializable {
  /** So that rounding never decides whether a pair reaches the threshold. */
  static final double PRECISION = 1e-9;

  private static final double STEPS = 1e9;

  /** Takes the weight of each feature, in the order of the features. */
  static UnitVector of(Map<Integer, Double> tfIdf, double[] idf) {
    List<Map.Entry<Integer, Double>> terms = new ArrayList<>(tfIdf.entrySet());
    terms.removeIf(term -> term.getValue() == 0);
    terms.sort(Comparator.comparingDouble(term -> -idf[term.getKey()]));
    double length =
        Math.sqrt(terms.stream().mapToDouble(term -> term.getValue() * term.getValue()).sum());
    UnitVector unit = new UnitVector(new int[terms.size()], new double[terms.size()]);
    Arrays.setAll(unit.features, i -> terms.get(i).getKey());
    Arrays.setAll(unit.weights, i -> terms.get(i).getValue() / length);
    return unit;
  }

  double cosine(UnitVector other) {
    double sum = 0;
    for (int i = 0; i < features.length; i++) {
      for (int j = 0; j < other.features.length; j++) {
        if (features[i] == other.features[j]) {
          sum += weights[i] * other.weights[j];
        }
      }
    }
    return Math.rint(sum * STEPS) / STEPS;
  }

  /** The length of what is left of the vector from this position on. */
  double lengthFrom(int position) {
    double squares = 0;
    for (int i = position; i < weights.length; i++) {
      squares += weights[i] * weights[i];
    }
    return Math.sqrt(squares);
  }
}
