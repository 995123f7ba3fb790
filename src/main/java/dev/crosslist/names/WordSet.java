package dev.crosslist.names;

/** A set of a name's words as the bits of a long, so that comparing allocates little. */
final class WordSet {
  private WordSet() {}

  static long of(int word) {
    return 1L << word;
  }

  /** The words from start up to, but without, end. */
  static long run(int start, int end) {
    return of(end) - of(start);
  }

  static boolean has(long set, int word) {
    return (set & 1L << word) != 0;
  }

  /** How many letters the words of the set have. */
  static int letters(Word[] words, long set) {
    int letters = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      letters += words[first(rest)].length;
    }
    return letters;
  }

  /** All words of the segments that hold any chosen one, of a name with so many words. */
  static long segmentsOf(long chosen, long segmentStarts, int words) {
    long found = 0;
    int start = 0;
    for (long ends = segmentStarts | of(words); ends != 0; ends &= ends - 1) {
      long segment = run(start, first(ends));
      found |= (segment & chosen) != 0 ? segment : 0;
      start = first(ends);
    }
    return found;
  }

  static int first(long set) {
    return Long.numberOfTrailingZeros(set);
  }
}
