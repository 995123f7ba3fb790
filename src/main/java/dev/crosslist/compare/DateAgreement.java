package dev.crosslist.compare;

import dev.crosslist.party.BirthDate;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.YearRange;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How two birth dates compare, best first. The one rule for linking and screening. */
public enum DateAgreement {
  SAME_DAY("same birth date"),
  SWAPPED("birth dates agree with day and month swapped"),
  SAME_YEAR("same birth year"),
  OVERLAPPING_YEARS("birth years overlap"),
  ONE_PART_DIFFERS("birth dates differ in one part only"),
  CLOSE("birth dates are close"),
  CONFLICT("birth dates differ");

  private static final int CLOSE_YEARS = 2;
  private static final int CLOSE_YEARS_IF_APPROXIMATE = 3;

  private final String phrase;

  DateAgreement(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }

  /** The best of any two. Empty where either side has no date with a year. */
  public static Optional<DateAgreement> best(List<BirthDate> some, List<BirthDate> others) {
    return some.stream()
        .flatMap(one -> others.stream().flatMap(other -> of(one, other).stream()))
        .min(Comparator.naturalOrder());
  }

  /** Empty where either date lacks its year. */
  static Optional<DateAgreement> of(BirthDate one, BirthDate other) {
    Optional<LocalDate> day = knownDay(one);
    Optional<LocalDate> otherDay = knownDay(other);
    if (day.isPresent() && otherDay.isPresent()) {
      return Optional.of(ofDays(day.get(), otherDay.get()));
    }
    int close = one.approximate() || other.approximate() ? CLOSE_YEARS_IF_APPROXIMATE : CLOSE_YEARS;
    return one.years().flatMap(years -> other.years().map(rest -> ofYears(years, rest, close)));
  }

  /** Many registers write 1 January where they know only the year. */
  private static Optional<LocalDate> knownDay(BirthDate date) {
    return date.day().filter(day -> day.getDayOfYear() > 1);
  }

  private static DateAgreement ofYears(YearRange one, YearRange other, int close) {
    int gap = one.gap(other);
    if (gap == 0) {
      return one.from() == one.to() && one.equals(other) ? SAME_YEAR : OVERLAPPING_YEARS;
    }
    return gap <= close ? CLOSE : CONFLICT;
  }

  private static DateAgreement ofDays(LocalDate one, LocalDate other) {
    if (one.equals(other)) {
      return SAME_DAY;
    }
    if (DateSpan.areSwapped(one, other)) {
      return SWAPPED;
    }
    boolean year = one.getYear() == other.getYear();
    boolean month = one.getMonth() == other.getMonth();
    boolean day = one.getDayOfMonth() == other.getDayOfMonth();
    if (year ? month || day : month && day) {
      return ONE_PART_DIFFERS;
    }
    return year ? CLOSE : CONFLICT;
  }
}
