package dev.crosslist.names;

import java.lang.Character.UnicodeScript;

/**
 * A word in lower-case ASCII, with what folding would otherwise lose.
 *
 * @param script the script it was written in
 * @param dotted whether a full stop or slash ties it to the word before, as in "S.A." and "A/S"
 * @param segment how many commas, dashes and the like stand before it
 */
record Token(String text, UnicodeScript script, Enclosure enclosure, boolean dotted, int segment) {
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
