package dev.crosslist.party;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The days that a partly known date may stand for, and its ISO 8601 form at that precision. */
public record DateSpan(LocalDate from, LocalDate to, String iso) {
  private static final int LONGEST_TEXT = 60;
  private static final List<String> MONTHS =
      Arrays.stream(Month.values()).map(month -> month.name().toLowerCase(Locale.ROOT)).toList();
  private static final Pattern RANGE =
      Pattern.compile("(.*\\d{4})(?: to | ?[-–] ?)(.*\\d{4})|(\\d{4}[-\\d]*)/(\\d{4}[-\\d]*)");
  private static final List<Pattern> SPELLINGS =
      Stream.of(
              // 08 Sep 1966, Oct 1966, 1984
              "(?:(?:(?<d>\\d{1,2})[ -])?(?<m>[a-z]{3,9})\\.?[ -])?(?<y>\\d{4})",
              // March 14, 1968
              "(?<m>[a-z]{3,9})\\.? (?<d>\\d{1,2}),? (?<y>\\d{4})",
              // 07/10/1952, 7.10.1952, 05/1961, and the UK's blanks: dd/mm/1945, '00/00/1975
              "'?(?:(?<d>\\d{1,2}|dd)[/.-])?(?<m>\\d{1,2}|mm)[/.-](?<y>\\d{4})",
              // 1952-10, 1952-10-07, 1952/10/07, 1952-10-07T00:00:00
              "(?<y>\\d{4})[-/.](?<m>\\d{1,2})(?:[-/.](?<d>\\d{1,2})(?:[t ]\\d\\d?:[-+:.z\\d]+)?)?")
          .map(Pattern::compile)
          .toList();

  public static DateSpan ofYear(int year) {
    return new DateSpan(
        LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31), Integer.toString(year));
  }

  public static DateSpan ofMonth(YearMonth month) {
    return new DateSpan(month.atDay(1), month.atEndOfMonth(), month.toString());
  }

  public static DateSpan ofDay(LocalDate day) {
    return new DateSpan(day, day, day.toString());
  }

  public DateSpan until(DateSpan end) {
    return equals(end) ? this : new DateSpan(from, end.to, iso + "/" + end.iso);
  }

  /** Reads a date or a range. Numeric dates are day first, and a year needs all four digits. */
  public static Optional<DateSpan> parse(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    return lower.length() > LONGEST_TEXT ? Optional.empty() : single(lower).or(() -> range(lower));
  }

  /** Reads a date that is known to the day. */
  public static Optional<LocalDate> day(String text) {
    return parse(text).filter(span -> span.from.equals(span.to)).map(DateSpan::from);
  }

  /** Whether two days of one year differ only in that day and month have changed places. */
  public static boolean areSwapped(LocalDate one, LocalDate other) {
    return one.getYear() == other.getYear()
        && one.getDayOfMonth() == other.getMonthValue()
        && one.getMonthValue() == other.getDayOfMonth();
  }

  private static Optional<DateSpan> range(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return Optional.empty();
    }
    int first = range.group(1) != null ? 1 : 3;
    return single(range.group(first))
        .flatMap(start -> single(range.group(first + 1)).map(start::until))
        .filter(span -> !span.from.isAfter(span.to));
  }

  private static Optional<DateSpan> single(String text) {
    for (Pattern spelling : SPELLINGS) {
      Matcher date = spelling.matcher(text);
      if (date.matches()) {
        return of(number(date.group("y")), number(date.group("m")), number(date.group("d")));
      }
    }
    return Optional.empty();
  }

  /** Zero stands for a month or day that is unknown. Empty where there is no such date. */
  public static Optional<DateSpan> of(int year, int month, int day) {
    if (year < 1800 || year > 2200) {
      return Optional.empty(); // A placeholder, or a year of another calendar.
    }
    if (month == 0) {
      return Optional.of(ofYear(year));
    }
    try {
      YearMonth known = YearMonth.of(year, month);
      return Optional.of(day == 0 ? ofMonth(known) : ofDay(known.atDay(day)));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Zero for a part that is unknown, and negative for a word that is no month. */
  private static int number(@Nullable String part) {
    if (part == null || part.equals("dd") || part.equals("mm")) {
      return 0;
    }
    if (Character.isDigit(part.charAt(0))) {
      return Integer.parseInt(part);
    }
    return IntStream.rangeClosed(1, 12)
        .filter(month -> MONTHS.get(month - 1).startsWith(part))
        .findFirst()
        .orElse(-1);
  }
}
