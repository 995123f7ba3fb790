package dev.crosslist.dates;

import dev.crosslist.party.DateSpan;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date as people, their databases and their spreadsheets write it. */
public final class WrittenDates {
  /** Nobody on the lists was born before 1920 or after 2019. */
  public static final int LATEST_BIRTH_YEAR = 2019;

  /** Dates of listings and orders with a year of two digits are read as 1990 to 2089. */
  public static final int LATEST_LISTING_YEAR = 2089;

  private static final String TIME = "(?:(?:,? |[T:])\\d\\d?:.*)?";
  private static final String YEAR = "(?<y>\\d{4}|\\d\\d)";
  private static final Pattern NUMERIC =
      Pattern.compile("(\\d\\d?)[./-] ?(\\d\\d?)[./-] ?" + YEAR + "\\.?" + TIME);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.] ?(\\d\\d?)[-/.] ?(\\d\\d?)\\.?(?:[T ]\\d.*|Z)?");
  private static final Pattern DIGITS = Pattern.compile("(\\d{4,5}|\\d{8})(?:\\.\\d+)?");
  private static final List<Pattern> NAMED_MONTH =
      List.of(
          // 14MAR1968, 14-Mar-68, 14th March 1968, 14. März 1968, Mar-68
          Pattern.compile(
              "(?:(?<d>\\d\\d?)(?:st|nd|rd|th|er)?[ ./-]*(?:of |de )?)?(?<m>\\p{L}{3,})[ .,/-]*(?:de )?"
                  + YEAR
                  + TIME),
          // March 14th, 1968
          Pattern.compile(
              "(?<m>\\p{L}{3,})[ ./-]+(?<d>\\d\\d?)(?:st|nd|rd|th)?[ ,/-]+" + YEAR + TIME));
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /** A date in figures that ends in its year, such as 03/04/62. */
  public record Numeric(int first, int second, String year) {
    /** Empty also for "00/05/1961", which a spreadsheet takes for text and leaves alone. */
    public static Optional<Numeric> of(String text) {
      Matcher date = NUMERIC.matcher(text);
      return date.matches()
          ? Optional.of(new Numeric(number(date.group(1)), number(date.group(2)), date.group(3)))
              .filter(parts -> parts.first > 0 && parts.second > 0)
          : Optional.empty();
    }

    /** Whether it is another date with day and month swapped. */
    public boolean isAmbiguous() {
      return first <= 12 && second <= 12 && first != second;
    }

    public boolean hasShortYear() {
      return year.length() == 2;
    }
  }

  /** Loaded only for a month that has no English name. */
  private static final class ForeignMonths {
    static final Map<String, Integer> BY_NAME = new HashMap<>();

    static {
      for (String language : List.of("de", "fr", "es", "it", "pt", "nl", "pl", "ru")) {
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          for (Month month : Month.values()) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            BY_NAME.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
          }
        }
      }
    }
  }

  private WrittenDates() {}

  /** Day first, unless only month first gives a day that exists. */
  public static Optional<DateSpan> birthDate(String text) {
    return birthDate(text, DateOrder.First.DAY);
  }

  /** In the given order, unless only the other gives a day that exists. */
  public static Optional<DateSpan> birthDate(String text, DateOrder.First first) {
    IntUnaryOperator century = year -> withCentury(year, LATEST_BIRTH_YEAR);
    return read(text, first, century).or(() -> read(text, first.other(), century));
  }

  /** {@code century} completes a year of two digits. */
  public static Optional<DateSpan> read(
      String text, DateOrder.First first, IntUnaryOperator century) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return day(number(date.group(3)), number(date.group(2)), number(date.group(1)));
    }
    Optional<Numeric> numeric = Numeric.of(text);
    if (numeric.isPresent()) {
      return day(numeric.get(), first, century);
    }
    date = DIGITS.matcher(text);
    if (date.matches()) {
      return ofDigits(date.group(1), first);
    }
    return DateSpan.parse(text).or(() -> withNamedMonth(text, century));
  }

  /** The latest year with these last two digits that is not after {@code latestYear}. */
  public static int withCentury(int year, int latestYear) {
    return latestYear - Math.floorMod(latestYear - year, 100);
  }

  /** Completes the two-digit year of a listing or an order. */
  public static int listingYear(int year) {
    return withCentury(year, LATEST_LISTING_YEAR);
  }

  /** A year, a spreadsheet's serial number of a day, or a date without separators. */
  private static Optional<DateSpan> ofDigits(String digits, DateOrder.First first) {
    int value = number(digits);
    if (digits.length() == 4) {
      return DateSpan.parse(digits);
    } else if (digits.length() == 5) {
      return Optional.of(DateSpan.ofDay(SERIAL_ZERO.plusDays(value)));
    }
    Numeric yearLast = new Numeric(value / 1_000_000, value / 10_000 % 100, digits.substring(4));
    return day(value % 100, value / 100 % 100, value / 10_000)
        .or(() -> day(yearLast, first, IntUnaryOperator.identity()));
  }

  private static Optional<DateSpan> withNamedMonth(String text, IntUnaryOperator century) {
    for (Pattern spelling : NAMED_MONTH) {
      Matcher date = spelling.matcher(text);
      Optional<Integer> month = date.matches() ? month(date.group("m")) : Optional.empty();
      if (month.isPresent()) {
        int day = date.group("d") == null ? 0 : number(date.group("d"));
        return day(day, month.get(), year(date.group("y"), century));
      }
    }
    return Optional.empty();
  }

  private static Optional<Integer> month(String name) {
    return DateSpan.parse(name + " 2000")
        .map(month -> month.from().getMonthValue())
        .or(() -> Optional.ofNullable(ForeignMonths.BY_NAME.get(name.toLowerCase(Locale.ROOT))));
  }

  private static Optional<DateSpan> day(
      Numeric date, DateOrder.First first, IntUnaryOperator century) {
    int year = year(date.year, century);
    return first == DateOrder.First.DAY
        ? day(date.first, date.second, year)
        : day(date.second, date.first, year);
  }

  private static Optional<DateSpan> day(int day, int month, int year) {
    return DateSpan.of(year, month, day);
  }

  private static int year(String digits, IntUnaryOperator century) {
    return digits.length() == 2 ? century.applyAsInt(number(digits)) : number(digits);
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }
}
