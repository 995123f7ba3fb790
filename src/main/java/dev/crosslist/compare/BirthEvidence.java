package dev.crosslist.compare;

import dev.crosslist.party.BirthDate;
import java.util.List;
import java.util.Optional;

/** Birth dates. A person may have several, and the two that agree best count. */
final class BirthEvidence {
  private BirthEvidence() {}

  static Optional<Finding> date(Profile uk, Profile us) {
    return Best.of(dated(uk), dated(us), (one, other) -> -agreement(one, other).ordinal())
        .flatMap(
            best -> {
              DateAgreement agreement = agreement(best.uk(), best.us());
              return Finding.of(
                  best.uk().iso(), best.us().iso(), signal(agreement), agreement.phrase());
            });
  }

  private static List<BirthDate> dated(Profile person) {
    return person.party.birthDates().stream().filter(date -> date.earliest() != null).toList();
  }

  private static DateAgreement agreement(BirthDate one, BirthDate other) {
    return DateAgreement.of(one, other).orElseThrow();
  }

  private static Signal signal(DateAgreement agreement) {
    return switch (agreement) {
      case SAME_DAY -> Signal.BIRTH_DAY_SAME;
      case SWAPPED -> Signal.BIRTH_DAY_SWAPPED;
      case SAME_YEAR, OVERLAPPING_YEARS -> Signal.BIRTH_YEAR_SAME;
      case ONE_PART_DIFFERS -> Signal.BIRTH_DAY_NEAR;
      case CLOSE -> Signal.BIRTH_YEAR_NEAR;
      case CONFLICT -> Signal.BIRTH_DATE_CONFLICT;
    };
  }
}
