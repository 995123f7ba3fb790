package dev.crosslist.screen.index;

/**
 * A word's letters, consonants and length in one long. It tells in a few instructions whether two
 * words that share no key are still worth the matcher's time, as Kathim and Kazim are.
 */
final class Sketch {
  /** Of initials, whose key says all. */
  static final long ANY = 0;

  private static final int ALPHABET = 26;
  private static final long LETTERS = (1L << ALPHABET) - 1;
  private static final long CONSONANTS = LETTERS << ALPHABET;
  private static final int LENGTH = 2 * ALPHABET;

  private Sketch() {}

  static long of(String text, String sound) {
    return (long) text.length() << LENGTH
        | (letters(sound) & ~letters("a")) << ALPHABET
        | letters(text);
  }

  /** Of two words written as one. */
  static long join(long a, long b) {
    return (length(a) + length(b)) << LENGTH | ((a | b) & (CONSONANTS | LETTERS));
  }

  static long length(long sketch) {
    return sketch >>> LENGTH;
  }

  /** One consonant may be replaced, and about a third of the letters. */
  static boolean resemble(long a, long b) {
    if (a == ANY) {
      return true;
    }
    int most = Math.max(Long.bitCount(a & LETTERS), Long.bitCount(b & LETTERS));
    return Long.bitCount((a ^ b) & CONSONANTS) <= 2
        && 3 * Long.bitCount(a & b & LETTERS) >= 2 * most - 1
        && Math.abs(length(a) - length(b)) <= 2;
  }

  /** As the matcher demands of words whose phonetic keys differ. */
  static boolean shareMostLetters(long a, long b) {
    int fewer = Math.min(Long.bitCount(a & LETTERS), Long.bitCount(b & LETTERS));
    return 3 * Long.bitCount(a & b & LETTERS) >= 2 * fewer - 1;
  }

  private static long letters(String text) {
    long letters = 0;
    for (int i = 0; i < text.length(); i++) {
      letters |= 1L << (text.charAt(i) % ALPHABET);
    }
    return letters;
  }
}
