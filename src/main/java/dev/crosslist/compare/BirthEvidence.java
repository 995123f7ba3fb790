package dev.crosslist.compare;

import dev.crosslist.party.BirthDate;
import java.util.List;
import java.util.Optional;

/** Birth dates. A person may have several, and the two that agree best count. */
final class BirthEvidence {
  private BirthEvidence() {}

  static Optional<FieldComparison> date(Profile left, Profile right) {
    return BestPair.of(dated(left), dated(right), (one, other) -> -agreement(one, other).ordinal())
        .flatMap(
            best -> {
              DateAgreement agreement = agreement(best.left(), best.right());
              return FieldComparison.of(
                  best.left().iso(), best.right().iso(), feature(agreement), agreement.phrase());
            });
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
