package dev.crosslist.names;

import com.ibm.icu.text.Transliterator;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Writes one lower-case word in ASCII. Latin, Cyrillic and Arabic letters come from a table that
 * spells them as the lists do; other scripts go through ICU.
 */
final class Romaniser {
  /** Each is built when its script is first met, as ICU's "Any-Latin" takes seconds to build. */
  private static final Map<UnicodeScript, Optional<Transliterator>> BY_SCRIPT =
      new ConcurrentHashMap<>();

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
          default -> toLatin(word, script);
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
        ascii.append(soundInName(c));
      } else {
        append(base, ascii);
      }
    }
  }

  /** The word in Latin letters with accents, or unchanged where ICU lacks the script. */
  private static String toLatin(String word, UnicodeScript script) {
    Optional<Transliterator> forScript = BY_SCRIPT.computeIfAbsent(script, Romaniser::build);
    return forScript.map(icu -> transliterate(icu, word)).orElse(word);
  }

  /** A last resort: Unicode names most letters by their sound, as in KHMER LETTER KA. */
  private static String soundInName(int letter) {
    String name = String.valueOf(Character.getName(letter)).toLowerCase(Locale.ROOT);
    int with = name.indexOf(" with ");
    String plain = with < 0 ? name : name.substring(0, with);
    return plain.substring(plain.lastIndexOf(' ') + 1).replace("-", "");
  }

  private static String transliterate(Transliterator icu, String word) {
    synchronized (icu) {
      return icu.transliterate(word);
    }
  }

  private static Optional<Transliterator> build(UnicodeScript script) {
    String id = script == UnicodeScript.GREEK ? "Greek-Latin/UNGEGN" : script + "-Latin";
    try {
      return Optional.of(Transliterator.getInstance(id));
    } catch (IllegalArgumentException unknownScript) {
      return Optional.empty();
    }
  }
}
