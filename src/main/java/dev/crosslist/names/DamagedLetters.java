package dev.crosslist.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a digit that was typed for a letter, as in V0LNA, and a letter lost to an encoding. */
final class DamagedLetters {
  /** Stands in a token for a lost letter, and in edit distance for any letter. */
  static final char LOST = '?';

  private static final String SUBSTITUTES = "01345789" + LOST;
  private static final List<String> LETTERS =
      List.of("o", "il", "e", "a", "s", "t", "b", "g", "aeiounc");
  private static final Pattern CODE = Pattern.compile("\\d+(st|nd|rd|th)|.*\\d{3}.*");
  private static final int MAX_REPAIRS = 50;

  private DamagedLetters() {}

  /**
   * What the word could be in letters. Near the limit, a digit stands only for its first letter.
   */
  static List<String> repairs(String text) {
    List<String> repairs = List.of(text);
    for (int at = 0; at < text.length(); at++) {
      int substitute = SUBSTITUTES.indexOf(text.charAt(at));
      if (substitute >= 0) {
        String letters = LETTERS.get(substitute);
        int choices = repairs.size() * letters.length() > MAX_REPAIRS ? 1 : letters.length();
        List<String> next = new ArrayList<>();
        for (String repair : repairs) {
          for (int i = 0; i < choices; i++) {
            next.add(repair.substring(0, at) + letters.charAt(i) + repair.substring(at + 1));
          }
        }
        repairs = next;
      }
    }
    return repairs;
  }

  /** The repair, with {@link #LOST} wherever the text left a choice of letters. */
  static String withWildcards(String text, String repair) {
    char[] letters = repair.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      char substitute = text.charAt(at);
      letters[at] =
          substitute != letters[at] && (substitute == '1' || substitute == LOST)
              ? LOST
              : letters[at];
    }
    return new String(letters);
  }

  /** Whether a token is likelier a word than a number such as 27th, TU154 or B2. */
  static boolean isWord(String text) {
    int nonLetters = countNonLetters(text);
    return text.indexOf(LOST) >= 0
        || (text.length() - nonLetters >= Math.max(2, nonLetters - 1)
            && !CODE.matcher(text).matches());
  }

  /** How many of its characters are no letters. */
  static int countNonLetters(String text) {
    int nonLetters = 0;
    for (int i = 0; i < text.length(); i++) {
      nonLetters += text.charAt(i) < 'a' ? 1 : 0;
    }
    return nonLetters;
  }
}
