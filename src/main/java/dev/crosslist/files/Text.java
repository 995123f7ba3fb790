package dev.crosslist.files;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tidies published text without changing its words. */
public final class Text {
  private static final char FIRST_COMBINING_MARK = 0x300;

  private static final Pattern FORMATTED = Pattern.compile("\\d{1,3}(?:,\\d{3})+|\\d+\\.0");

  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d\\d?");

  private Text() {}

  /**
   * Trims, turns each run of white space of any kind into one space, and joins accents to their
   * letters (NFC). Blank becomes null.
   */
  public static @Nullable String tidy(@Nullable String text) {
    if (text == null) {
      return null;
    }
    if (isTidy(text)) {
      return text;
    }
    StringBuilder tidy = new StringBuilder(text.length());
    boolean gap = false;
    boolean accents = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        gap = !tidy.isEmpty();
      } else {
        if (gap) {
          tidy.append(' ');
        }
        tidy.append(c);
        gap = false;
        accents |= c >= FIRST_COMBINING_MARK;
      }
    }
    if (tidy.isEmpty()) {
      return null;
    }
    return accents ? Normalizer.normalize(tidy, Normalizer.Form.NFC) : tidy.toString();
  }

  /** Joins the parts that are there, or gives null where none is. */
  public static @Nullable String join(String separator, Stream<@Nullable String> parts) {
    return tidy(parts.filter(Objects::nonNull).collect(Collectors.joining(separator)));
  }

  /** As in "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Undoes a spreadsheet's "1,200" or "1200.0". Other text stays as it is. */
  public static String plainNumber(String text) {
    return (text.contains(",") || text.endsWith(".0")) && FORMATTED.matcher(text).matches()
        ? text.replace(".0", "").replace(",", "")
        : text;
  }

  /** A whole number with thousands separators, whatever the machine's locale. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static boolean isTidy(String text) {
    boolean afterSpace = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= FIRST_COMBINING_MARK || (isSpace(c) && (afterSpace || c != ' '))) {
        return false;
      }
      afterSpace = c == ' ';
    }
    return !afterSpace;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }

  /** Whether a spreadsheet has rounded the number, as in 7.70100E+09. */
  public static boolean isRoundedNumber(String number) {
    return SCIENTIFIC.matcher(number).matches();
  }
}
