package dev.crosslist.screen.index;

import dev.crosslist.names.Word;

/**
 * A word's set of letters, set of consonant classes and length, in one long. It tells in a few
 * instructions whether two words are similar enough to compare, as Kathim and Kazim are.
 */
final class TokenSignature {
  /** The signature of an acronym, which resembles every word that has its key. */
  static final long ANY = 0;

  private static final int ALPHABET = 26;
  private static final long LETTERS = (1L << ALPHABET) - 1;
  private static final long CONSONANTS = LETTERS << ALPHABET;
  private static final long NO_CONSONANT = letters("a");
  private static final int LENGTH = 2 * ALPHABET;

  private TokenSignature() {}

  static long of(Word word) {
    return (long) word.text().length() << LENGTH
        | (letters(word.phoneticKey()) & ~NO_CONSONANT) << ALPHABET
        | letters(word.text());
  }

  /** The signature of two words written as one. */
  static long join(long a, long b) {
    return (length(a) + length(b)) << LENGTH | ((a | b) & (CONSONANTS | LETTERS));
  }

  static long length(long signature) {
    return signature >>> LENGTH;
  }

  /** Whether they differ by at most one consonant, a third of the letters and two in length. */
  static boolean resemble(long a, long b) {
    int letters = Math.max(Long.bitCount(a & LETTERS), Long.bitCount(b & LETTERS));
    long lengthSlack = 2 - Math.abs(length(a) - length(b));
    int consonantSlack = 2 - Long.bitCount((a ^ b) & CONSONANTS);
    int letterSlack = 3 * Long.bitCount(a & b & LETTERS) - (2 * letters - 1);
    return a == ANY || (lengthSlack | consonantSlack | letterSlack) >= 0;
  }

  /** What the matcher demands of words whose phonetic keys differ. */
  static boolean shareMostLetters(long a, long b) {
    return Word.shareMostLetters((int) (a & LETTERS), (int) (b & LETTERS));
  }

  private static long letters(String text) {
    long letters = 0;
    for (int i = 0; i < text.length(); i++) {
      letters |= 1L << (text.charAt(i) % ALPHABET);
    }
    return letters;
  }
}
