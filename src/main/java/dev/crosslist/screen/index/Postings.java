package dev.crosslist.screen.index;

/** For each term, the listed names in which it occurs, and the run of words that it is there. */
final class Postings {
  private static final int FIELD_BITS = 5;
  private static final int FIELD = (1 << FIELD_BITS) - 1;

  /** Term by term: a name's number, then the position and the length of the run. */
  private final int[] entries;

  private final int[] starts;

  /** Collects the occurrences. Those of a term keep their order. */
  static final class Builder {
    private final IntList terms = new IntList();
    private final IntList entries = new IntList();

    void add(int term, int name, int run) {
      int place = Integer.numberOfTrailingZeros(run) << FIELD_BITS | Integer.bitCount(run);
      terms.add(term);
      entries.add(Math.multiplyExact(name, 1 << (2 * FIELD_BITS)) | place);
    }

    Postings build(int termCount) {
      return new Postings(this, termCount);
    }
  }

  private Postings(Builder occurrences, int termCount) {
    this.entries = new int[occurrences.entries.size()];
    this.starts = new int[termCount + 1];
    for (int i = 0; i < entries.length; i++) {
      starts[occurrences.terms.get(i)]++;
    }
    for (int term = 0; term < termCount; term++) {
      starts[term + 1] += starts[term];
    }
    for (int i = entries.length - 1; i >= 0; i--) {
      entries[--starts[occurrences.terms.get(i)]] = occurrences.entries.get(i);
    }
  }

  boolean has(int term) {
    return starts[term] < starts[term + 1];
  }

  /** Adds each occurrence of a term, with the match bits of the query's words that found it. */
  void addHits(int term, long queryMatches, HitAccumulator hits) {
    for (int i = starts[term], end = starts[term + 1]; i < end; i++) {
      int entry = entries[i];
      int run = ((1 << (entry & FIELD)) - 1) << (entry >>> FIELD_BITS & FIELD);
      hits.add(entry >>> (2 * FIELD_BITS), run | queryMatches);
    }
  }
}
