package dev.crosslist.index.names;

import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.PackedStrings;
import dev.crosslist.names.CleanedName;
import dev.crosslist.names.ParsedName;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the names that a query spells with other spacing, or that it is the cut-off start of. */
final class PrefixIndex {
  private static final int START = 12;
  private static final int HASH_MASK = (1 << 20) - 1;

  /** A Bloom filter of how the names start, which spares most queries the search. */
  private final BitSet starts;

  // In alphabetical order.
  private final PackedStrings letters;
  private final int[] numbers;

  /** Takes the {@link CleanedName#letters} of each name. */
  PrefixIndex(List<String> names) {
    this.numbers = IntStream.range(0, names.size()).toArray();
    IntArrays.stableSort(numbers, (a, b) -> names.get(a).compareTo(names.get(b)));
    this.letters = new PackedStrings(Arrays.stream(numbers).mapToObj(names::get).toList());
    this.starts = new BitSet(HASH_MASK + 1);
    names.forEach(name -> starts.set(hashOfStart(name)));
  }

  PrefixIndex(IndexInput in) {
    this.numbers = in.readInts();
    this.letters = new PackedStrings(in);
    this.starts = BitSet.valueOf(in.readLongs());
  }

  void write(IndexOutput out) throws IOException {
    out.write(numbers);
    letters.write(out);
    out.write(starts.toLongArray());
  }

  void addNames(CleanedName query, IntArrayList names) {
    String start = query.letters();
    if (!starts.get(hashOfStart(start))) {
      return;
    }
    boolean mayBeCut = query.text().length() >= ParsedName.MIN_FIELD_LENGTH;
    for (int at = firstFrom(start);
        at < numbers.length
            && (mayBeCut ? letters.get(at).startsWith(start) : letters.compare(at, start) == 0);
        at++) {
      names.add(numbers[at]);
    }
  }

  /** The first position whose letters do not sort before these. */
  private int firstFrom(String start) {
    int low = 0;
    int high = numbers.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (letters.compare(middle, start) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int hashOfStart(String letters) {
    int hash = 0;
    for (int i = 0; i < Math.min(START, letters.length()); i++) {
      hash = 31 * hash + letters.charAt(i);
    }
    return hash & HASH_MASK;
  }
}
