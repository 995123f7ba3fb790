package dev.crosslist.index.names;

import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.PackedStrings;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Finds the names within an edit distance. Lengths, {@link Letters#histogram}s and {@link
 * Letters#bigrams} bound the distance from below, so that it is computed for few names.
 */
final class EditIndex {
  // All in order of length.
  private final int[] numbers;
  private final PackedStrings written;
  private final PackedStrings sorted;
  private final long[] histograms;
  private final long[] bigrams;

  /** The histograms transposed: for each block of 64 names and each bit, the names that have it. */
  private final long[][] namesWithBit;

  /** Takes a name's number and its distance. */
  interface Near {
    void accept(int name, int distance);
  }

  /** The positions of the names are their numbers. */
  EditIndex(List<Letters> names) {
    this.numbers = IntStream.range(0, names.size()).toArray();
    IntArrays.stableSort(numbers, (a, b) -> names.get(a).length() - names.get(b).length());
    List<Letters> shortestFirst = Arrays.stream(numbers).mapToObj(names::get).toList();
    this.written = new PackedStrings(shortestFirst.stream().map(Letters::written).toList());
    this.sorted = new PackedStrings(shortestFirst.stream().map(Letters::sorted).toList());
    this.histograms = shortestFirst.stream().mapToLong(Letters::histogram).toArray();
    this.bigrams = shortestFirst.stream().mapToLong(Letters::bigrams).toArray();
    this.namesWithBit = transposed(histograms);
  }

  EditIndex(IndexInput in) {
    this.numbers = in.readInts();
    this.written = new PackedStrings(in);
    this.sorted = new PackedStrings(in);
    this.histograms = in.readLongs();
    this.bigrams = in.readLongs();
    this.namesWithBit = transposed(histograms);
  }

  void write(IndexOutput out) throws IOException {
    out.write(numbers);
    written.write(out);
    sorted.write(out);
    out.write(histograms);
    out.write(bigrams);
  }

  /** Gives the shortest names first. */
  void forEachWithin(int edits, EditDistance distances, Near near) {
    Letters query = distances.from();
    long histogram = query.histogram();
    int[] bits =
        BitSet.valueOf(new long[] {histogram & Letters.FIRST_AND_SECOND}).stream().toArray();
    // Second occurrences are the rarest, and so rule out a block soonest.
    ArrayUtils.reverse(bits);
    long ownBigrams = query.bigrams();
    long[] counters = new long[edits + 1];
    for (int block = 0; block < namesWithBit.length; block++) {
      int first = block * Long.SIZE;
      int last = Math.min(numbers.length, first + Long.SIZE) - 1;
      // Each letter of the query that a name lacks takes an edit, besides the insertions.
      int maxLacking = edits - Math.max(0, written.length(first) - query.length());
      if (maxLacking < 0 || written.length(last) < query.length() - edits) {
        continue;
      }
      for (long rest = lackingAtMost(maxLacking, bits, namesWithBit[block], counters);
          rest != 0;
          rest &= rest - 1) {
        int name = first + Long.numberOfTrailingZeros(rest);
        if (name <= last
            && Long.bitCount(ownBigrams & ~bigrams[name]) <= 2 * edits
            && Long.bitCount(~ownBigrams & bigrams[name]) <= 2 * edits
            && leastEdits(histogram, histograms[name], written.length(name) - query.length())
                <= edits) {
          int distance = distances.to(new Letters(written.get(name), sorted.get(name)));
          if (distance <= edits) {
            near.accept(numbers[name], distance);
          }
        }
      }
    }
  }

  /** Each letter that one lacks takes an edit, besides the letters by which it is the longer. */
  private static int leastEdits(long query, long name, int longerBy) {
    return Math.max(
        Long.bitCount(query & ~name) + Math.max(0, longerBy),
        Long.bitCount(~query & name) + Math.max(0, -longerBy));
  }

  private static long[][] transposed(long[] histograms) {
    long[][] namesWithBit = new long[(histograms.length + Long.SIZE - 1) / Long.SIZE][Long.SIZE];
    for (int name = 0; name < histograms.length; name++) {
      for (long rest = histograms[name]; rest != 0; rest &= rest - 1) {
        namesWithBit[name / Long.SIZE][Long.numberOfTrailingZeros(rest)] |= 1L << name;
      }
    }
    return namesWithBit;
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
      if (moreThan[max] == -1) {
        break;
      }
    }
    return ~moreThan[max];
  }
}
