package dev.crosslist.names;

import dev.crosslist.names.Tokenizer.Token.Enclosure;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Splits text in any script into lower-case ASCII words. */
final class Tokenizer {
  /** These stand for a sound inside a word (Qa'id, Ch'ol), so they never split it. */
  private static final String APOSTROPHES = "'`´‘’‛′ʹʺʻʼʾʿ";

  /** What a wrong encoding leaves of a letter. */
  private static final String LOST_LETTERS = "?\uFFFD";

  private static final String SEPARATORS = ",;:|";

  /** These end a segment only after a space. */
  private static final String DASHES = "-–—/";

  private static final String QUOTES = "\"«»“”„";

  private static final int CACHED_WORDS = 100_003;
  private static final DirectMappedCache<String, Token> ROMANISED =
      new DirectMappedCache<>(CACHED_WORDS, Tokenizer::romanise);

  private final List<Token> tokens = new ArrayList<>();
  private final StringBuilder word = new StringBuilder();
  private int brackets;
  private boolean quoted;
  private boolean dotted;
  private int segment;

  private Tokenizer() {}

  static List<Token> split(String text) {
    Tokenizer tokenizer = new Tokenizer();
    String lower = isAscii(text) ? text.toLowerCase(Locale.ROOT) : normalised(text);
    for (int i = 0; i < lower.length(); i += Character.charCount(lower.codePointAt(i))) {
      tokenizer.read(lower.codePointAt(i));
    }
    tokenizer.endWord();
    // Some letters are silent, yet a name made of nothing else still needs a word.
    if (tokenizer.tokens.isEmpty()) {
      text.codePoints()
          .filter(Character::isLetterOrDigit)
          .limit(1)
          .forEach(
              letter -> tokenizer.add("u" + Integer.toHexString(letter), UnicodeScript.UNKNOWN));
    }
    return tokenizer.tokens;
  }

  private static String normalised(String text) {
    String decoded = TextRepair.withoutMojibake(text).replace('´', '\'');
    return TextRepair.withoutHomoglyphs(
        Normalizer.normalize(decoded, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
  }

  private void read(int c) {
    if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
      word.append((char) c);
    } else if (c == ' ') {
      endWord();
      dotted = false;
    } else if (APOSTROPHES.indexOf(c) >= 0 || Character.getType(c) == Character.FORMAT) {
      return;
    } else if (LOST_LETTERS.indexOf(c) >= 0) {
      word.append(DamagedLetters.LOST);
    } else if (c > 127 && isSyllable(c)) {
      endWord();
      word.appendCodePoint(c);
      endWord();
    } else if (Character.isLetterOrDigit(c) || isMark(c)) {
      word.appendCodePoint(c);
    } else {
      boolean endsWord = !word.isEmpty();
      endWord();
      dotted = endsWord && (c == '.' || c == '/');
      segment += SEPARATORS.indexOf(c) >= 0 || (!endsWord && DASHES.indexOf(c) >= 0) ? 1 : 0;
      if (c == '(' || c == '[') {
        brackets++;
      } else if ((c == ')' || c == ']') && brackets > 0) {
        brackets--;
      } else if (QUOTES.indexOf(c) >= 0) {
        quoted = c == '"' ? !quoted : !endsWord && c != '»' && c != '”';
      }
    }
  }

  private void endWord() {
    if (word.isEmpty()) {
      return;
    }
    String text = word.toString();
    word.setLength(0);
    if (isAscii(text)) {
      add(text, UnicodeScript.LATIN);
    } else {
      Token romanised = ROMANISED.get(text);
      add(romanised.text(), romanised.script());
    }
  }

  private void add(String text, UnicodeScript script) {
    if (StringUtils.countMatches(text, DamagedLetters.LOST) < text.length()) {
      Enclosure open = quoted ? Enclosure.QUOTES : Enclosure.NONE;
      tokens.add(
          new Token(text, script, brackets > 0 ? Enclosure.BRACKETS : open, dotted, segment));
    }
  }

  private static Token romanise(String word) {
    UnicodeScript script = Romaniser.scriptOf(word);
    return new Token(Romaniser.romanise(word, script), script, Enclosure.NONE, false, 0);
  }

  /** The lists write Chinese and Korean syllable by syllable. */
  private static boolean isSyllable(int c) {
    UnicodeScript script = UnicodeScript.of(c);
    return script == UnicodeScript.HAN || script == UnicodeScript.HANGUL;
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /**
   * A word in lower-case ASCII, with what folding would otherwise lose.
   *
   * @param script the script it was written in
   * @param dotted whether a full stop or slash ties it to the word before, as in "S.A." and "A/S"
   * @param segment how many commas, dashes and the like stand before it
   */
  record Token(
      String text, UnicodeScript script, Enclosure enclosure, boolean dotted, int segment) {
    /** The marks that a word stood between. */
    enum Enclosure {
      NONE,
      BRACKETS,
      QUOTES
    }

    Token withText(String newText) {
      return new Token(newText, script, enclosure, dotted, segment);
    }

    Token inSegment(int newSegment) {
      return new Token(text, script, enclosure, dotted, newSegment);
    }

    boolean bracketed() {
      return enclosure == Enclosure.BRACKETS;
    }

    boolean isLetter() {
      return text.length() == 1 && Character.isLetter(text.charAt(0));
    }
  }
}
