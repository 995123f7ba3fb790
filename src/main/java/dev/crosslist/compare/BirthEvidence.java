package dev.crosslist.compare;

import dev.crosslist.party.BirthDate;
import dev.crosslist.party.DateSpan;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Birth dates. A person may have several, and the two that agree best count. */
final class BirthEvidence {
  private static final int NEAR_YEARS = 2;

  /** Best first. */
  private enum Agreement {
    SAME_DAY(Signal.BIRTH_DAY_SAME, "same birth date"),
    SWAPPED(Signal.BIRTH_DAY_SWAPPED, "birth dates agree with day and month swapped"),
    SAME_YEAR(Signal.BIRTH_YEAR_SAME, "same birth year"),
    NEAR_DAY(Signal.BIRTH_DAY_NEAR, "birth dates differ in one part only"),
    NEAR_YEAR(Signal.BIRTH_YEAR_NEAR, "birth dates are close"),
    CONFLICT(Signal.BIRTH_DATE_CONFLICT, "birth dates differ");

    final Signal signal;
    final String phrase;

    Agreement(Signal signal, String phrase) {
      this.signal = signal;
      this.phrase = phrase;
    }
  }

  private BirthEvidence() {}

  static Optional<Finding> date(Profile uk, Profile us) {
    return Best.of(dated(uk), dated(us), (one, other) -> -agreement(one, other).ordinal())
        .flatMap(
            best -> {
              Agreement agreement = agreement(best.uk(), best.us());
              return Finding.of(
                  best.uk().iso(), best.us().iso(), agreement.signal, agreement.phrase);
            });
  }

  private static List<BirthDate> dated(Profile person) {
    return person.party.birthDates().stream().filter(date -> date.earliest() != null).toList();
  }

  private static Agreement agreement(BirthDate one, BirthDate other) {
    Optional<LocalDate> day = knownDay(one);
    Optional<LocalDate> otherDay = knownDay(other);
    if (day.isPresent() && otherDay.isPresent()) {
      return ofDays(day.get(), otherDay.get());
    }
    int gap = one.years().orElseThrow().gap(other.years().orElseThrow());
    return gap == 0
        ? Agreement.SAME_YEAR
        : gap <= NEAR_YEARS ? Agreement.NEAR_YEAR : Agreement.CONFLICT;
  }

  /** Many registers write 1 January where they know only the year. */
  private static Optional<LocalDate> knownDay(BirthDate date) {
    return date.day().filter(day -> day.getDayOfYear() > 1);
  }

  private static Agreement ofDays(LocalDate one, LocalDate other) {
    if (one.equals(other)) {
      return Agreement.SAME_DAY;
    }
    if (DateSpan.areSwapped(one, other)) {
      return Agreement.SWAPPED;
    }
    boolean year = one.getYear() == other.getYear();
    boolean month = one.getMonth() == other.getMonth();
    boolean day = one.getDayOfMonth() == other.getDayOfMonth();

    if (year ? month || day : month && day) {
      return Agreement.NEAR_DAY;
    }
    return year ? Agreement.NEAR_YEAR : Agreement.CONFLICT;
  }
}
