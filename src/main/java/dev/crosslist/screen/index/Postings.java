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
      terms.add(term);
      entries.add(entry(name, run));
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

  static int entry(int name, int run) {
    int place = Integer.numberOfTrailingZeros(run) << FIELD_BITS | Integer.bitCount(run);
    return Math.multiplyExact(name, 1 << (2 * FIELD_BITS)) | place;
  }

  int count(int term) {
    return starts[term + 1] - starts[term];
  }

  int count(IntList terms) {
    int count = 0;
    for (int i = 0; i < terms.size(); i++) {
      count += count(terms.get(i));
    }
    return count;
  }

  /** Copies a term's entries to a position in the target, and returns the position after them. */
  int copy(int term, int[] target, int at) {
    System.arraycopy(entries, starts[term], target, at, count(term));
    return at + count(term);
  }

  int copy(IntList terms, int[] target, int at) {
    int end = at;
    for (int i = 0; i < terms.size(); i++) {
      end = copy(terms.get(i), target, end);
    }
    return end;
  }

  void addHits(int term, long queryMatches, HitAccumulator hits) {
    hits.add(entries, starts[term], starts[term + 1], queryMatches);
  }

  /** The number of the listed name in an entry. */
  static int name(int entry) {
    return entry >>> (2 * FIELD_BITS);
  }

  /** The set of that name's words in an entry. */
  static int run(int entry) {
    return ((1 << (entry & FIELD)) - 1) << (entry >>> FIELD_BITS & FIELD);
  }
}
