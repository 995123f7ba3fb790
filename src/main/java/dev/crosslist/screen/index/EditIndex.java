package dev.crosslist.screen.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the names within an edit distance. Lengths and {@link Letters#histogram}s bound the
 * distance from below, so that it is computed for few names.
 */
final class EditIndex {
  private final Letters[] names;
  private final int[] lengths;
  private final long[] histograms;

  /** The histograms transposed: for each block of 64 names and each bit, the names that have it. */
  private final long[][] namesWithBit;

  /** Takes a name's number and its distance. */
  interface Near {
    void accept(int name, int distance);
  }

  /** The names must come in order of length. */
  EditIndex(List<Letters> shortestFirst) {
    this.names = shortestFirst.toArray(Letters[]::new);
    this.lengths = shortestFirst.stream().mapToInt(Letters::length).toArray();
    this.histograms = shortestFirst.stream().mapToLong(Letters::histogram).toArray();
    this.namesWithBit = new long[(names.length + Long.SIZE - 1) / Long.SIZE][Long.SIZE];
    for (int name = 0; name < names.length; name++) {
      for (long rest = histograms[name]; rest != 0; rest &= rest - 1) {
        namesWithBit[name / Long.SIZE][Long.numberOfTrailingZeros(rest)] |= 1L << name;
      }
    }
  }

  /** Gives the names in their order. */
  void forEachWithin(int edits, Letters query, Near near) {
    EditDistance distances = new EditDistance(query);
    long histogram = query.histogram();
    int[] bits =
        BitSet.valueOf(new long[] {histogram & Letters.FIRST_AND_SECOND}).stream().toArray();
    long[] counters = new long[edits + 1];
    for (int block = 0; block < namesWithBit.length; block++) {
      int first = block * Long.SIZE;
      int last = Math.min(names.length, first + Long.SIZE) - 1;
      // Each letter of the query that a name lacks takes an edit, besides the insertions.
      int maxLacking = edits - Math.max(0, lengths[first] - query.length());
      if (maxLacking < 0 || lengths[last] < query.length() - edits) {
        continue;
      }
      for (long rest = lackingAtMost(maxLacking, bits, namesWithBit[block], counters);
          rest != 0;
          rest &= rest - 1) {
        int name = first + Long.numberOfTrailingZeros(rest);
        if (name <= last
            && Math.abs(lengths[name] - query.length()) <= edits
            && Long.bitCount(histogram & ~histograms[name]) <= edits
            && Long.bitCount(~histogram & histograms[name]) <= edits) {
          int distance = distances.to(names[name]);
          if (distance <= edits) {
            near.accept(name, distance);
          }
        }
      }
    }
  }

  /** Counts for 64 names at once: {@code moreThan[n]} is the set that lacks more than n bits. */
  private static long lackingAtMost(int max, int[] bits, long[] namesWithBit, long[] moreThan) {
    Arrays.fill(moreThan, 0);
    for (int bit : bits) {
      long lacking = ~namesWithBit[bit];
      for (int n = max; n > 0; n--) {
        moreThan[n] |= moreThan[n - 1] & lacking;
      }
      moreThan[0] |= lacking;
    }
    return ~moreThan[max];
  }
}
