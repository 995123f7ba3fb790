package dev.crosslist.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.files.Text;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Recognises a text after a spreadsheet has opened and saved it. */
final class SpreadsheetDamage {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** Digits, perhaps in thousands, between an apostrophe that marks text and a zero fraction. */
  private static final Pattern NUMBER =
      Pattern.compile("'?(\\d+|\\d{1,3}(?:[,.' ]\\d{3})+)(?:[.,]00?)?");

  private SpreadsheetDamage() {}

  /** "1200" for "001200", "1200.0" or "1,200". Null for text that is no whole number. */
  static @Nullable String number(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches()
        ? StringUtils.stripStart(StringUtils.getDigits(number.group(1)), "0")
        : null;
  }

  /** Whether {@code saved} is {@code original}, apart from what saving can do to it. */
  static boolean explains(String original, String saved) {
    String number = number(original);
    return (number != null && number.equals(number(saved)))
        || saved.equals(Text.tidy(new String(original.getBytes(UTF_8), WINDOWS_1252)))
        || lostCharacters(original, saved);
  }

  private static boolean lostCharacters(String original, String saved) {
    int at = 0;
    for (int was : original.codePoints().toArray()) {
      if (at == saved.length()) {
        return false;
      }
      int is = saved.codePointAt(at);
      if (is != was && !substitutes(is, was)) {
        return false;
      }
      // Windows writes a question mark for each half of a surrogate pair, and Java one for both.
      boolean twice = Character.isSupplementaryCodePoint(was) && saved.startsWith("??", at);
      at += twice ? 2 : Character.charCount(is);
    }
    return at == saved.length();
  }

  /**
   * A character that the code page lacks becomes a question mark, or by Windows' "best fit" a like
   * one: "l" for "ł", and "-" for a non-breaking hyphen. Other scripts' letters have no best fit.
   */
  private static boolean substitutes(int is, int was) {
    if (is == '?' || is == '\uFFFD') {
      return was >= 0x80;
    }
    return !isWindows1252(was)
        && isWindows1252(is)
        && (!Character.isLetter(was)
            || Character.UnicodeScript.of(was) == Character.UnicodeScript.LATIN);
  }

  private static boolean isWindows1252(int character) {
    return WINDOWS_1252.newEncoder().canEncode(Character.toString(character));
  }
}
