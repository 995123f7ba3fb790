package dev.crosslist.lists.builder;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Splits cells that pack several values, as in "(1) Mali (2) Niger" or "a) Mali b) Niger". */
public final class NumberedValues {
  /** A marker may cover several places: "(1-3) Libya", "(1) to (6) Algeria". */
  private static final Pattern MARKER =
      Pattern.compile(
          "(?:^|(?<=[ .,;]))\\(?(\\d{1,2}|[a-h])(?:(?:-|\\) (?:to|-) \\(|\\) \\()(\\d{1,2}))?\\)");

  private NumberedValues() {}

  public static List<String> values(@Nullable String cell) {
    return places(cell).stream().filter(value -> !value.isEmpty()).distinct().toList();
  }

  /**
   * The value in each numbered place, to pair with another cell's. Markers must count up from the
   * start of the cell, so the area code in "+375 (17) 123" is none.
   */
  public static List<String> places(@Nullable String cell) {
    if (cell == null) {
      return List.of();
    }
    Matcher marker = MARKER.matcher(cell);
    if (!marker.lookingAt() || number(marker.group(1)) != 1) {
      return List.of(cell);
    }
    List<String> places = new ArrayList<>();
    int last = lastPlace(marker);
    int start = marker.end();
    while (marker.find()) {
      if (number(marker.group(1)) == last + 1) {
        fill(places, last, cell.substring(start, marker.start()));
        last = lastPlace(marker);
        start = marker.end();
      }
    }
    fill(places, last, cell.substring(start));
    return places;
  }

  public static String stripPunctuation(String value) {
    return StringUtils.strip(value, " .,;");
  }

  private static void fill(List<String> places, int upTo, String text) {
    String value = stripPunctuation(text);
    do {
      places.add(Vocabulary.isPlaceholder(value) ? "" : value);
    } while (places.size() < upTo);
  }

  private static int lastPlace(Matcher marker) {
    return number(requireNonNullElse(marker.group(2), marker.group(1)));
  }

  private static int number(String marker) {
    return Character.isDigit(marker.charAt(0))
        ? Integer.parseInt(marker)
        : marker.charAt(0) - 'a' + 1;
  }
}
