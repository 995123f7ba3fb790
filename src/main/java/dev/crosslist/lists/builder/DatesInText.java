package dev.crosslist.lists.builder;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.DateSpan;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds the dates in a list's prose. Dates in figures are day first. */
public final class DatesInText {
  private static final String MONTH =
      "(?<!\\p{L})(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
  private static final String YEAR = "(?:19|20)\\d\\d";

  /** The longer spellings come first, as each holds a shorter one. */
  private static final String DATE =
      String.join(
              "|",
              "Y-\\d\\d-\\d\\d",
              "\\d\\d?[./-]\\d\\d?[./-]\\d{4}",
              "\\d\\d?(?:st|nd|rd|th)?[ -]?M[ ,-]{0,2}Y",
              "\\d\\d?-M-\\d\\d",
              "M \\d\\d?,? Y",
              "M[ ,-]{0,2}Y",
              "M-\\d\\d",
              "\\d\\d?/Y",
              "Y-[01]\\d(?!\\d)",
              "Y")
          .replace("Y", YEAR)
          .replace("M", MONTH);

  private static final Pattern BIRTH =
      Pattern.compile(
          ("(?i)(?<circa>(?:approx\\w*\\.?|circa|about|around|\\bc\\.):? ?)?(?<between>between )?"
                  + "(?<![\\p{L}\\d])(?:(?<decade>19\\d0)s|(?<from>%1$s)"
                  + "(?:(?<joint> ?[-–] ?| to | and )(?<to>%1$s))?(?!\\d))")
              .formatted(DATE));
  private static final Pattern ANY = Pattern.compile("(?i)(?<![\\p{L}\\d])(?:" + DATE + ")(?!\\d)");

  /** "1965, 29 March", which would otherwise be read as a bare year. */
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?i)^(%s), (\\d\\d? %s)$".formatted(YEAR, MONTH));

  /** From 1927 to 2036. A number of four digits is a year. */
  private static final Pattern SERIAL = Pattern.compile("[1-4]\\d{4}(?:\\.0+)?");

  /** Fewer consecutive years than this are alternatives, not a range spelt out. */
  private static final int MIN_YEARS_IN_RANGE = 3;

  private DatesInText() {}

  /**
   * Each birth date in a text such as "a) Approximately 1955-1958 b) 1 Jan. 1967", as {@link
   * BirthDate#parse} reads it. A date of another calendar, or a text without one, stays as it is.
   */
  public static List<String> births(String text) {
    if (!BirthDate.parse(text).years().isEmpty()) {
      return List.of(text);
    }
    List<String> dates = new ArrayList<>();
    for (Matcher date = BIRTH.matcher(YEAR_FIRST.matcher(text).replaceFirst("$2 $1"));
        date.find(); ) {
      String circa = date.group("circa") == null ? "" : "circa ";
      if (date.group("decade") != null) {
        int decade = Integer.parseInt(date.group("decade"));
        dates.add("circa " + decade + " to " + (decade + 9));
      } else if (date.group("to") == null) {
        dates.add(circa + iso(date.group("from")));
      } else if (date.group("joint").equals(" and ") && date.group("between") == null) {
        dates.add(circa + iso(date.group("from")));
        dates.add(circa + iso(date.group("to")));
      } else {
        dates.add(circa + iso(date.group("from")) + " to " + iso(date.group("to")));
      }
    }
    return dates.isEmpty() ? List.of(text) : withRanges(dates);
  }

  /**
   * The day that a spreadsheet's serial number of five digits stands for, as 19575 for 1953-08-04.
   */
  public static Optional<LocalDate> serialDay(String text) {
    return SERIAL.matcher(text).matches()
        ? WrittenDates.birthDate(text).map(DateSpan::from)
        : Optional.empty();
  }

  /** The first date after a label, if it is known to the day. */
  public static Optional<LocalDate> dayAfter(Pattern label, String text) {
    Matcher found = label.matcher(text);
    while (found.find()) {
      Matcher date = ANY.matcher(text).region(found.end(), text.length());
      if (date.lookingAt()) {
        return WrittenDates.read(date.group(), DateOrder.First.DAY, WrittenDates::listingYear)
            .flatMap(span -> DateSpan.day(span.iso()));
      }
    }
    return Optional.empty();
  }

  private static String iso(String date) {
    return WrittenDates.birthDate(date).map(DateSpan::iso).orElse(date);
  }

  /** Joins "1945, 1946, 1947" into one range, so that no single year passes for an exact one. */
  private static List<String> withRanges(List<String> dates) {
    List<String> joined = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= dates.size(); end++) {
      if (end == dates.size() || !isNextYear(dates.get(end - 1), dates.get(end))) {
        if (end - start >= MIN_YEARS_IN_RANGE) {
          joined.add(dates.get(start) + " to " + dates.get(end - 1));
        } else {
          joined.addAll(dates.subList(start, end));
        }
        start = end;
      }
    }
    return joined;
  }

  private static boolean isNextYear(String year, String next) {
    return StringUtils.isNumeric(year) && next.equals(Integer.toString(Integer.parseInt(year) + 1));
  }
}
