package dev.crosslist.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what wrong encodings and mixed keyboards do to text. */
final class TextRepair {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String CONTINUATION = "[\\x80-\\xBF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";

  /**
   * The UTF-8 of a Latin, Greek, Cyrillic or Arabic letter, or of a quote, read as Windows-1252.
   */
  private static final Pattern MOJIBAKE =
      Pattern.compile("(?:[ÂÃÄÅÈÎÏÐÑØÙ]|â€|á[º»])" + CONTINUATION);

  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Map<Integer, Integer> TO_LATIN = new HashMap<>();
  private static final Map<Integer, Integer> TO_CYRILLIC = new HashMap<>();

  static {
    WordList.headings("lookalikes.txt")
        .forEach(
            (other, latin) -> {
              TO_LATIN.put(other.codePointAt(0), latin.codePointAt(0));
              if (UnicodeScript.of(other.codePointAt(0)) == UnicodeScript.CYRILLIC) {
                TO_CYRILLIC.putIfAbsent(latin.codePointAt(0), other.codePointAt(0));
              }
            });
  }

  private TextRepair() {}

  /** AndrÃ©s gives Andrés. */
  static String withoutMojibake(String text) {
    return MOJIBAKE.matcher(text).replaceAll(found -> Matcher.quoteReplacement(decoded(found)));
  }

  /**
   * Puts each lower-case word that mixes Latin letters with their look-alikes into one script.
   * Beside such a Latin word, a word of look-alikes alone is Latin too.
   */
  static String withoutHomoglyphs(String text) {
    if (text.chars().noneMatch(TO_LATIN::containsKey)
        || text.chars().noneMatch(TextRepair::isLatin)) {
      return text;
    }
    List<String> words = WORD.matcher(text).results().map(MatchResult::group).toList();
    boolean spoofed = words.stream().anyMatch(TextRepair::isLatinWithHomoglyphs);
    return WORD.matcher(text).replaceAll(word -> inOneScript(word.group(), spoofed));
  }

  private static String inOneScript(String word, boolean spoofed) {
    long latin = word.chars().filter(TextRepair::isLatin).count();
    if ((spoofed && couldBeLatin(word)) || 2 * latin > word.length()) {
      return mapped(word, TO_LATIN);
    }
    boolean cyrillic = word.chars().anyMatch(c -> UnicodeScript.of(c) == UnicodeScript.CYRILLIC);
    return cyrillic ? mapped(word, TO_CYRILLIC) : word;
  }

  private static boolean isLatinWithHomoglyphs(String word) {
    return couldBeLatin(word)
        && word.chars().anyMatch(TO_LATIN::containsKey)
        && word.chars().anyMatch(TextRepair::isLatin);
  }

  private static boolean couldBeLatin(String word) {
    return word.chars().allMatch(c -> isLatin(c) || TO_LATIN.containsKey(c));
  }

  private static boolean isLatin(int c) {
    return UnicodeScript.of(c) == UnicodeScript.LATIN;
  }

  private static String mapped(String word, Map<Integer, Integer> letters) {
    StringBuilder result = new StringBuilder();
    word.codePoints().forEach(c -> result.appendCodePoint(letters.getOrDefault(c, c)));
    return result.toString();
  }

  /** Windows-1252 leaves five bytes undefined, which readers pass on as control characters. */
  private static String decoded(MatchResult found) {
    String text = found.group();
    byte[] bytes = text.getBytes(WINDOWS_1252);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = text.charAt(i) <= 0xFF ? (byte) text.charAt(i) : bytes[i];
    }
    return new String(bytes, UTF_8);
  }
}
