package dev.crosslist.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a digit that was typed for a letter, as in V0LNA, and a letter lost to an encoding. */
final class DamagedLetters {
  /** Stands in a token for a lost letter, and in edit distance for any letter. */
  static final char LOST = '?';

  private static final String SIGNS = "01345789" + LOST;
  private static final List<String> LETTERS =
      List.of("o", "il", "e", "a", "s", "t", "b", "g", "aeiounc");
  private static final Pattern CODE = Pattern.compile("\\d+(st|nd|rd|th)|.*\\d{3}.*");
  private static final int MAX_READINGS = 50;

  private DamagedLetters() {}

  /** What the word could be in letters. Once there are many, a sign has only its first letter. */
  static List<String> readings(String text) {
    List<String> readings = List.of(text);
    for (int at = 0; at < text.length(); at++) {
      int sign = SIGNS.indexOf(text.charAt(at));
      if (sign >= 0) {
        String letters = LETTERS.get(sign);
        int choices = readings.size() * letters.length() > MAX_READINGS ? 1 : letters.length();
        List<String> next = new ArrayList<>();
        for (String reading : readings) {
          for (int i = 0; i < choices; i++) {
            next.add(reading.substring(0, at) + letters.charAt(i) + reading.substring(at + 1));
          }
        }
        readings = next;
      }
    }
    return readings;
  }

  /** The reading, with {@link #LOST} wherever the text left a choice of letters. */
  static String withWildcards(String text, String reading) {
    char[] letters = reading.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      char sign = text.charAt(at);
      letters[at] = sign != letters[at] && (sign == '1' || sign == LOST) ? LOST : letters[at];
    }
    return new String(letters);
  }

  /** Whether a token is likelier a word than a number such as 27th, TU154 or B2. */
  static boolean isWord(String text) {
    int signs = signsIn(text);
    return text.indexOf(LOST) >= 0
        || (text.length() - signs >= Math.max(2, signs - 1) && !CODE.matcher(text).matches());
  }

  /** How many of its characters are no letters. */
  static int signsIn(String text) {
    int signs = 0;
    for (int i = 0; i < text.length(); i++) {
      signs += text.charAt(i) < 'a' ? 1 : 0;
    }
    return signs;
  }
}
