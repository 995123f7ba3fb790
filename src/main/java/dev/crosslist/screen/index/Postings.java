package dev.crosslist.screen.index;

/** For each term, the listed names in which it occurs, and the run of words that it is there. */
final class Postings {
  private static final int FIELD_BITS = 5;
  private static final int FIELD = (1 << FIELD_BITS) - 1;

  /** Each {@link #entry}, term by term. */
  private final int[] entries;

  private final int[] starts;

  /** A range of entries, and the {@link Overlap#matches} of the query's words that found them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Slice(int[] entries, int from, int to, long matches) {}

  /** Collects the occurrences. Those of a term keep their order. */
  static final class Builder {
    private final IntList terms = new IntList();
    private final IntList entries = new IntList();

    void add(int term, int entry) {
      terms.add(term);
      entries.add(entry);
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

  /**
   * Packs, from the highest bit: whether the run of words covers all the name's keywords, the
   * name's number, and the position and the length of the run.
   */
  static int entry(int name, int run, int shape) {
    int covers = (shape & NameTerms.ALL & ~run) == 0 ? Integer.MIN_VALUE : 0;
    int place = Integer.numberOfTrailingZeros(run) << FIELD_BITS | Integer.bitCount(run);
    return covers | Math.multiplyExact(name, 1 << (2 * FIELD_BITS)) | place;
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

  /** Copies the terms' entries to a position in the target, and returns the position after them. */
  int copy(IntList terms, int[] target, int at) {
    int end = at;
    for (int i = 0; i < terms.size(); i++) {
      int term = terms.get(i);
      for (int entry = starts[term]; entry < starts[term + 1]; entry++) {
        target[end++] = entries[entry];
      }
    }
    return end;
  }

  Slice slice(int term, long matches) {
    return new Slice(entries, starts[term], starts[term + 1], matches);
  }

  /** All ones if the entry covers all its name's keywords, and otherwise 0. */
  static long coversKeywords(int entry) {
    return entry >> (Integer.SIZE - 1);
  }

  /** The number of the listed name in an entry. */
  static int name(int entry) {
    return (entry & Integer.MAX_VALUE) >>> (2 * FIELD_BITS);
  }

  /** The set of that name's words in an entry. */
  static int run(int entry) {
    return ((1 << (entry & FIELD)) - 1) << (entry >>> FIELD_BITS & FIELD);
  }
}
