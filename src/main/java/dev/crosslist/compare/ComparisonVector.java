package dev.crosslist.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a {@link Comparison} found between two parties. */
public final class ComparisonVector {
  record InField(String field, FieldComparison finding) {}

  private final Population population;
  private final List<InField> found;

  ComparisonVector(Population population, List<InField> found) {
    this.population = population;
    this.found = found;
  }

  public Population population() {
    return population;
  }

  /** The value of each feature, by its ordinal. */
  public double[] values() {
    double[] values = new double[Feature.values().length];
    found.forEach(
        in ->
            in.finding.features().forEach((feature, value) -> values[feature.ordinal()] += value));
    return values;
  }

  public Optional<ReviewRule> reviewRule() {
    return ReviewRule.find(population, values());
  }

  public double logOdds(Model model) {
    Weights weights = model.weights(population);
    double sum = weights.prior();
    for (InField in : found) {
      sum += weights.of(in.finding.features());
    }
    return sum;
  }

  /** The prior, then each finding with its weight. They add up to {@link #logOdds}. */
  public List<Evidence> evidence(Model model) {
    Weights weights = model.weights(population);
    List<Evidence> evidence = new ArrayList<>(List.of(Evidence.prior(weights.prior())));
    found.forEach(
        in ->
            evidence.add(
                new Evidence(
                    in.field,
                    in.finding.leftValue(),
                    in.finding.rightValue(),
                    weights.of(in.finding.features()))));
    return evidence;
  }

  public String reason(Model model) {
    Weights weights = model.weights(population);
    return Reason.of(
        found.stream()
            .map(
                in ->
                    new Reason.Point(
                        in.field, in.finding.phrase().get(), weights.of(in.finding.features())))
            .toList());
  }
}
