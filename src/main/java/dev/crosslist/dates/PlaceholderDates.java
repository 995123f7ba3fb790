package dev.crosslist.dates;

import dev.crosslist.party.DateSpan;
import java.time.LocalDate;
import java.util.Set;

/** The birth dates that systems fill in where they have none. */
public final class PlaceholderDates {
  /** Covers day zero of spreadsheets and databases (1899, 1900, 1904), and 11/11/1911. */
  private static final int EARLIEST_REAL_YEAR = 1912;

  /** Day zero of Unix, also as seen west of Greenwich. */
  private static final Set<String> EPOCH = Set.of("1970-01-01", "1969-12-31");

  private PlaceholderDates() {}

  /** A date of the past year, or a later one, is the day on which the record was made. */
  public static boolean includes(DateSpan born, LocalDate today) {
    return born.to().getYear() < EARLIEST_REAL_YEAR
        || EPOCH.contains(born.iso())
        || born.from().isAfter(today.minusYears(1));
  }
}
