package dev.crosslist.screen.document;

import dev.crosslist.names.English;
import dev.crosslist.names.NameCleaner;
import java.lang.Character.UnicodeScript;
import java.util.Set;

/**
 * A word of a document.
 *
 * @param folded in lower-case ASCII, as the name matcher reads it
 * @param ordinary whether it is a word of English, a cue or a single letter
 */
record TextWord(
    int start,
    int end,
    String text,
    String folded,
    Casing casing,
    Set<Cue> cues,
    boolean ordinary) {

  static TextWord of(int start, int end, String text) {
    String folded = String.join("", NameCleaner.words(text));
    boolean latin = UnicodeScript.of(text.codePointAt(0)) == UnicodeScript.LATIN;
    Set<Cue> cues = latin ? Cue.of(folded) : Set.of();
    boolean ordinary = latin && (English.has(folded) || !cues.isEmpty() || folded.length() == 1);
    return new TextWord(start, end, text, folded, Casing.of(text), cues, ordinary);
  }

  /** The same word at another place. */
  TextWord at(int newStart, int newEnd) {
    return new TextWord(newStart, newEnd, text, folded, casing, cues, ordinary);
  }

  boolean is(Cue cue) {
    return cues.contains(cue);
  }

  boolean hasCapital() {
    return casing == Casing.CAPITALISED || casing == Casing.UPPER;
  }

  boolean isNumber() {
    return Character.isDigit(text.codePointAt(0));
  }

  boolean isIdeograph() {
    return Character.isIdeographic(text.codePointAt(0));
  }

  /** Neither English nor a number, so quite possibly a name. */
  boolean isUnusual() {
    return !ordinary && !isNumber();
  }

  /** An English word in small letters, such as running text is made of. */
  boolean isProse() {
    return ordinary && casing == Casing.LOWER;
  }

  /** How a word is written. */
  enum Casing {
    LOWER,
    CAPITALISED,
    UPPER,
    /** A number, or a word of a script without capitals. */
    NONE;

    static Casing of(String word) {
      long capitals = word.codePoints().filter(Character::isUpperCase).count();
      boolean small = word.codePoints().anyMatch(Character::isLowerCase);
      if (capitals == 0) {
        return small ? LOWER : NONE;
      }
      return small || capitals == 1 ? CAPITALISED : UPPER;
    }
  }
}
