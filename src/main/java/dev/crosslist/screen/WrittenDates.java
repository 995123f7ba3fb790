package dev.crosslist.screen;

import dev.crosslist.party.DateSpan;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a birth date as people and their databases write it. */
public final class WrittenDates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[T ]\\d.*)?");
  private static final Pattern DIGITS = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})(?: \\d.*)?");

  private WrittenDates() {}

  /** A date that ends in its year is day first, unless only month first gives a day that exists. */
  public static Optional<DateSpan> read(String text) {
    for (Pattern spelling : List.of(YEAR_FIRST, DIGITS)) {
      Matcher date = spelling.matcher(text);
      if (date.matches()) {
        return day(date.group(3), date.group(2), date.group(1));
      }
    }
    Matcher date = YEAR_LAST.matcher(text);
    if (date.matches()) {
      return day(date.group(1), date.group(2), date.group(3))
          .or(() -> day(date.group(2), date.group(1), date.group(3)));
    }
    return DateSpan.parse(text);
  }

  private static Optional<DateSpan> day(String day, String month, String year) {
    return DateSpan.parse(day + "/" + month + "/" + year);
  }
}
