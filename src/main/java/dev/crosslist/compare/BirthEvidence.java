package dev.crosslist.compare;

import dev.crosslist.party.BirthDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Birth dates. A person may have several, and the two that agree best count. */
final class BirthEvidence {
  /** In years. A greater gap says no more. */
  private static final double GENERATION = 20;

  private BirthEvidence() {}

  static Optional<FieldComparison> date(Profile left, Profile right) {
    return BestPair.of(dated(left), dated(right), (one, other) -> -agreement(one, other).ordinal())
        .flatMap(
            best -> {
              DateAgreement agreement = agreement(best.left(), best.right());
              Map<Feature, Double> features = new EnumMap<>(Map.of(feature(agreement), 1.0));
              if (agreement == DateAgreement.CONFLICT) {
                features.put(Feature.BIRTH_DATE_FAR, distance(left, right));
              }
              return Optional.of(
                  new FieldComparison(
                      best.left().iso(), best.right().iso(), features, agreement::phrase));
            });
  }

  /** From 0, for years that follow each other, to 1. */
  private static double distance(Profile left, Profile right) {
    return BestPair.of(
            left.party.birthYears(), right.party.birthYears(), (one, other) -> -one.gap(other))
        .map(closest -> Math.min(1, Math.max(0, -closest.agreement() - 1) / GENERATION))
        .orElseThrow();
  }

  private static List<BirthDate> dated(Profile person) {
    return person.party.birthDates().stream().filter(date -> date.earliest() != null).toList();
  }

  private static DateAgreement agreement(BirthDate one, BirthDate other) {
    return DateAgreement.of(one, other).orElseThrow();
  }

  private static Feature feature(DateAgreement agreement) {
    return switch (agreement) {
      case SAME_DAY -> Feature.BIRTH_DAY_SAME;
      case SWAPPED -> Feature.BIRTH_DAY_SWAPPED;
      case SAME_YEAR, OVERLAPPING_YEARS -> Feature.BIRTH_YEAR_SAME;
      case ONE_PART_DIFFERS -> Feature.BIRTH_DAY_NEAR;
      case CLOSE -> Feature.BIRTH_YEAR_NEAR;
      case CONFLICT -> Feature.BIRTH_DATE_CONFLICT;
    };
  }
}
