package dev.crosslist.screen.index;

import java.util.Arrays;
import java.util.stream.LongStream;

/** For each word of a vocabulary, the names in which it occurs and its place in them. */
final class Postings {
  private static final int PLACE_BITS = 5;
  private static final int PLACE = (1 << PLACE_BITS) - 1;

  private final int[] entries;

  private final int[] starts;

  /** Collects the occurrences. */
  static final class Builder {
    private final LongStream.Builder occurrences = LongStream.builder();

    void add(int word, int name, int run) {
      occurrences.add((long) word << Integer.SIZE | entry(name, run));
    }

    Postings build(int words) {
      return new Postings(occurrences.build().toArray(), words);
    }
  }

  private Postings(long[] occurrences, int words) {
    Arrays.sort(occurrences);
    this.entries = new int[occurrences.length];
    this.starts = new int[words + 1];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = (int) occurrences[i];
      starts[(int) (occurrences[i] >>> Integer.SIZE) + 1]++;
    }
    for (int word = 0; word < words; word++) {
      starts[word + 1] += starts[word];
    }
  }

  /** A name's number, and the first and the count of a run of its words, packed into an int. */
  static int entry(int name, int run) {
    int place = Integer.numberOfTrailingZeros(run) << PLACE_BITS | Integer.bitCount(run);
    return Math.multiplyExact(name, 1 << (2 * PLACE_BITS)) | place;
  }

  static void markEntry(int entry, long queryMarks, Marks marks) {
    int run = ((1 << (entry & PLACE)) - 1) << (entry >>> PLACE_BITS & PLACE);
    marks.add(entry >>> (2 * PLACE_BITS), run | queryMarks);
  }

  boolean has(int word) {
    return starts[word] < starts[word + 1];
  }

  /** Marks each occurrence of a word, together with the query's words that it stands for. */
  void mark(int word, long queryMarks, Marks marks) {
    for (int i = starts[word], end = starts[word + 1]; i < end; i++) {
      markEntry(entries[i], queryMarks, marks);
    }
  }
}
