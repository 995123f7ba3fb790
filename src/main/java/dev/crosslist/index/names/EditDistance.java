package dev.crosslist.index.names;

import org.apache.commons.text.similarity.LevenshteinDistance;

/** The Levenshtein distance from one name to many, in the better of two word orders. */
final class EditDistance {
  private final Letters from;
  private final From written;
  private final From sorted;
  private final boolean isSorted;

  EditDistance(Letters from) {
    this.from = from;
    this.written = new From(from.written());
    this.isSorted = from.sorted().equals(from.written());
    this.sorted = isSorted ? written : new From(from.sorted());
  }

  Letters from() {
    return from;
  }

  int to(Letters other) {
    int asWritten = written.to(other.written());
    boolean bothSorted = isSorted && other.sorted().equals(other.written());
    return bothSorted ? asWritten : Math.min(asWritten, sorted.to(other.sorted()));
  }

  /**
   * Myers' bit-parallel method, which holds a column of the usual table in two longs. A query
   * measures thousands of names, for which Commons Text's table is too slow.
   */
  private static final class From {
    private static final int ASCII = 127;

    private final String text;
    private final long[] placesOf = new long[ASCII + 1];

    From(String text) {
      this.text = text;
      for (int i = 0; i < Math.min(text.length(), Long.SIZE); i++) {
        placesOf[text.charAt(i) & ASCII] |= 1L << i;
      }
    }

    int to(String other) {
      if (text.isEmpty() || text.length() > Long.SIZE) {
        return LevenshteinDistance.getDefaultInstance().apply(text, other);
      }
      int last = text.length() - 1;
      int distance = text.length();
      long rises = -1;
      long falls = 0;
      for (int i = 0; i < other.length(); i++) {
        long equal = placesOf[other.charAt(i) & ASCII];
        long level = (((equal & rises) + rises) ^ rises) | equal | falls;
        long risesAcross = falls | ~(level | rises);
        long fallsAcross = rises & level;
        distance += (int) (risesAcross >>> last & 1) - (int) (fallsAcross >>> last & 1);
        risesAcross = risesAcross << 1 | 1;
        rises = fallsAcross << 1 | ~(level | risesAcross);
        falls = risesAcross & level;
      }
      return distance;
    }
  }
}
