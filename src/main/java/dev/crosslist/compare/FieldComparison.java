package dev.crosslist.compare;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What two records say in one field, before it is weighed.
 *
 * @param phrase words for the reason, made only for the few pairs that need one
 */
record FieldComparison(
    String leftValue, String rightValue, Map<Feature, Double> features, Supplier<String> phrase) {
  static Optional<FieldComparison> of(
      String leftValue, String rightValue, Feature feature, String phrase) {
    return of(leftValue, rightValue, feature, 1, phrase);
  }

  static Optional<FieldComparison> of(
      String leftValue, String rightValue, Feature feature, double value, String phrase) {
    return Optional.of(
        new FieldComparison(leftValue, rightValue, Map.of(feature, value), () -> phrase));
  }
}
