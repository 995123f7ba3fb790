package dev.crosslist.index.names;

/**
 * The terms of a {@link WordIndex} that are like one word of a query, as an int array. It starts
 * with the number of their postings. Each further int is one neighbour: from the highest bit, its
 * term, whether it {@link #standsAlone}, how it relates to the word, and the cost of pairing the
 * two. They are sorted by term.
 *
 * <p>A cost is filled in when it is first needed. Threads that race write the same value.
 */
final class Neighbours {
  static final int[] NONE = {0};

  /** The position of the first neighbour. */
  static final int FIRST = 1;

  // How a term relates to the word, closest first.
  static final int EQUAL = 0;

  /** The word is this term and another, without their space. */
  static final int PART = 1;

  /** They share a whole phonetic key or a meaning, and most letters. */
  static final int CLOSE = 2;

  static final int SIMILAR = 3;

  /** The cost of words that cannot pair. Others are in thirds of a nat. */
  static final int NO_PAIR = 62;

  static final int UNKNOWN_COST = 63;

  private static final int COST_BITS = 6;
  private static final int ALONE = 1 << (COST_BITS + 2);
  private static final int TERM = COST_BITS + 3;

  private Neighbours() {}

  static int postings(int[] neighbours) {
    return neighbours[0];
  }

  static int of(int term, int relation) {
    return term << TERM | relation << COST_BITS | UNKNOWN_COST;
  }

  static int term(int neighbour) {
    return neighbour >>> TERM;
  }

  static int relation(int neighbour) {
    return neighbour >>> COST_BITS & 3;
  }

  /** Whether the term spans all keywords of some name. */
  static boolean standsAlone(int neighbour) {
    return (neighbour & ALONE) != 0;
  }

  static int standingAlone(int neighbour) {
    return neighbour | ALONE;
  }

  static int cost(int neighbour) {
    return neighbour & UNKNOWN_COST;
  }

  static int withCost(int neighbour, double nats) {
    int cost = Double.isInfinite(nats) ? NO_PAIR : (int) Math.min(NO_PAIR - 1, Math.ceil(3 * nats));
    return (neighbour & ~UNKNOWN_COST) | cost;
  }

  /** The position of the term's neighbour, or -1. */
  static int find(int[] neighbours, int term) {
    int low = FIRST;
    int high = neighbours.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (term(neighbours[middle]) < term) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == high && term(neighbours[low]) == term ? low : -1;
  }
}
