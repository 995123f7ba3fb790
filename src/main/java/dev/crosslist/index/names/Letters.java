package dev.crosslist.index.names;

import java.util.Arrays;
import java.util.List;

/** A cleaned name as edit distance sees it: its words as written, and in alphabetical order. */
record Letters(String written, String sorted) {
  /** The bits of a {@link #histogram} for first and second occurrences. */
  static final long FIRST_AND_SECOND = (1L << 52) - 1;

  /** Letters that names have three of most often. */
  private static final String THRICE = "aeiornlst m";

  static Letters of(List<String> name) {
    String[] words = name.toArray(String[]::new);
    String written = String.join(" ", words);
    Arrays.sort(words);
    String sorted = String.join(" ", words);
    return new Letters(written, sorted.equals(written) ? written : sorted);
  }

  int length() {
    return written.length();
  }

  /**
   * Its bigrams with a space at both ends, so that the order of the words does not matter. One edit
   * adds at most two and removes at most two.
   */
  long bigrams() {
    return TokenSignature.bigrams(' ' + written + ' ');
  }

  /**
   * A bit for the first, second and third time that a letter occurs. One edit sets at most one bit
   * and clears at most one.
   */
  long histogram() {
    long bits = 0;
    for (int i = 0; i < written.length(); i++) {
      char letter = written.charAt(i);
      int place = letter == ' ' ? 'q' - 'a' : letter % 32 % 26;
      long once = 1L << place;
      long twice = once << 26;
      if ((bits & twice) != 0 && THRICE.indexOf(letter) >= 0) {
        bits |= 1L << (52 + THRICE.indexOf(letter));
      }
      bits |= (bits & once) == 0 ? once : twice;
    }
    return bits;
  }
}
