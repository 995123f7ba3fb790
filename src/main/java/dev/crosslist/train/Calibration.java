package dev.crosslist.train;

import dev.crosslist.names.NameClassifier;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.train.Example.Group;
import dev.crosslist.train.LabelledNames.Population;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Puts the default alert threshold where one kind of listed name uses up its share of false alerts.
 * Each example is scored by the classifier that did not see its fold.
 */
final class Calibration {
  /** Flattens the log-odds, so that scores keep apart the near misses, and the surer alerts. */
  private static final double SLOPE = 0.5;

  /**
   * The false alerts that the listed names of one kind may raise, in percent of each population. A
   * query without a type meets all three kinds, so these add up.
   */
  private record Budget(double people, double hardCountries, double companies, double ships) {
    static Budget of(NameKind kind) {
      return switch (kind) {
        case PERSON -> new Budget(0.38, 2.6, 0.05, 0.3);
        case ORGANISATION -> new Budget(0.08, 0.5, 0.44, 0.8);
        case VESSEL -> new Budget(0.05, 0.3, 0.05, 0.4);
      };
    }
  }

  /** For each group of examples, the log-odds of each one's best candidate. */
  private final Map<Group, List<Double>> logOdds = new TreeMap<>(Comparator.comparing(Group::name));

  private final double threshold;

  Calibration(NameKind kind, List<Example> examples, List<NameClassifier> byFold) {
    Group people = Group.of(Population.WORLD_PEOPLE);
    for (Example example : examples) {
      double best =
          example.candidates().stream()
              .mapToDouble(
                  features -> ClassifierLearner.logOdds(byFold.get(example.fold()), features))
              .max()
              .orElse(Double.NEGATIVE_INFINITY);
      double value = example.equal() ? Double.POSITIVE_INFINITY : best;
      of(example.group()).add(value);
      if (example.group().equals(Group.HARD_COUNTRIES)) {
        of(people).add(value);
      }
    }
    Budget budget = Budget.of(kind);
    this.threshold =
        Math.max(
            Math.max(
                exceededBy(budget.people, people),
                exceededBy(budget.hardCountries, Group.HARD_COUNTRIES)),
            Math.max(
                exceededBy(budget.companies, Group.of(Population.WORLD_COMPANIES)),
                exceededBy(budget.ships, Group.of(Population.WORLD_SHIPS))));
  }

  NameClassifier applyTo(NameClassifier classifier) {
    return alertingFrom(threshold, classifier);
  }

  /** The classifier whose score is the default alert threshold at these log-odds. */
  static NameClassifier alertingFrom(double logOdds, NameClassifier classifier) {
    double odds = NameMatcher.ALERT_THRESHOLD / (1 - NameMatcher.ALERT_THRESHOLD);
    return classifier.calibrated(SLOPE, StrictMath.log(odds) - SLOPE * logOdds);
  }

  /** For each group, the cross-validated share that alerts. */
  List<String> report() {
    List<String> lines = new ArrayList<>();
    logOdds.forEach(
        (group, values) -> {
          double percent =
              100.0 * values.stream().filter(value -> value > threshold).count() / values.size();
          String expected = group.match() ? "found" : "false";
          lines.add(
              String.format(
                  Locale.ROOT,
                  "  %-22s %6.2f%% %s, of %,d",
                  group.name(),
                  percent,
                  expected,
                  values.size()));
        });
    return lines;
  }

  private List<Double> of(Group group) {
    return logOdds.computeIfAbsent(group, absent -> new ArrayList<>());
  }

  /** Equal names alert whatever the threshold, so they are left out. */
  private double exceededBy(double percent, Group group) {
    List<Double> sorted =
        of(group).stream().filter(value -> value < Double.POSITIVE_INFINITY).sorted().toList();
    return sorted.isEmpty()
        ? Double.NEGATIVE_INFINITY
        : sorted.get(sorted.size() - 1 - (int) (percent / 100 * sorted.size()));
  }
}
