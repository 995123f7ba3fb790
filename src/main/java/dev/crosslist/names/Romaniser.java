package dev.crosslist.names;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.Map;

/**
 * Writes one lower-case word in ASCII. Latin, Cyrillic and Arabic letters come from a table that
 * spells them as the lists do; other scripts go through ICU.
 */
final class Romaniser {
  private static final Map<String, String> LETTERS = WordList.headings("letters.txt");

  private Romaniser() {}

  /** The script of most of the word's letters. */
  static UnicodeScript scriptOf(String word) {
    UnicodeScript other = UnicodeScript.LATIN;
    int latinLead = 0;
    for (int c : word.codePoints().filter(Character::isLetter).toArray()) {
      UnicodeScript script = UnicodeScript.of(c);
      if (script == UnicodeScript.LATIN) {
        latinLead++;
      } else if (script != UnicodeScript.COMMON) {
        other = script;
        latinLead--;
      }
    }
    return latinLead > 0 ? UnicodeScript.LATIN : other;
  }

  static String romanise(String word, UnicodeScript script) {
    String text =
        switch (script) {
          case LATIN, CYRILLIC, ARABIC -> word;
          default -> Transliterators.toLatin(word, script);
        };
    StringBuilder ascii = new StringBuilder();
    text.codePoints().forEach(c -> append(c, ascii));
    return ascii.toString();
  }

  private static void append(int c, StringBuilder ascii) {
    if (c < 128) {
      if (Character.isLetterOrDigit(c)) {
        ascii.append((char) Character.toLowerCase(c));
      }
      return;
    }
    String letter = Character.toString(c);
    String latin = LETTERS.get(letter);
    if (latin != null) {
      ascii.append(latin);
    } else if (Character.isDigit(c)) {
      ascii.append(Character.digit(c, 10));
    } else if (Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER) {
      int base = Normalizer.normalize(letter, Normalizer.Form.NFD).codePointAt(0);
      if (base == c) {
        ascii.append(Transliterators.soundInName(c));
      } else {
        append(base, ascii);
      }
    }
  }
}
