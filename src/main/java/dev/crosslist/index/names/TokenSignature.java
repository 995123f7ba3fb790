package dev.crosslist.index.names;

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
    int consonantSlack = 2 - consonantGap(a, b);
    int letterSlack = 3 * Long.bitCount(a & b & LETTERS) - (2 * letters - 1);
    return a == ANY || (lengthSlack | consonantSlack | letterSlack) >= 0;
  }

  /** What the matcher demands of words whose phonetic keys differ. */
  static boolean shareMostLetters(long a, long b) {
    return Word.shareMostLetters((int) (a & LETTERS), (int) (b & LETTERS));
  }

  /** How many consonant classes only one of the two has. */
  static int consonantGap(long a, long b) {
    return Long.bitCount((a ^ b) & CONSONANTS);
  }

  /** The set of a word's letter bigrams, with its initial as one, hashed to the bits of a long. */
  static long bigrams(String text) {
    long bigrams = 0;
    for (int i = 0, previous = 0; i < text.length(); previous = text.charAt(i++)) {
      bigrams |= 1L << (((previous << Byte.SIZE | text.charAt(i)) * 0x9E3779B1) >>> 26);
    }
    return bigrams;
  }

  /** Whether all its letters are in this set of {@link #letter}s. */
  static boolean hasOnly(long signature, long letters) {
    return (signature & LETTERS & ~letters) == 0;
  }

  static long letter(char letter) {
    return 1L << (letter % ALPHABET);
  }

  private static long letters(String text) {
    long letters = 0;
    for (int i = 0; i < text.length(); i++) {
      letters |= letter(text.charAt(i));
    }
    return letters;
  }
}
