package dev.crosslist.screen.index;

import java.util.List;

/** Finds the names within an edit distance. */
final class EditIndex {
  private final Letters[] names;
  private final long[] histograms;

  /** Takes a name's number and its distance. */
  interface Near {
    void accept(int name, int distance);
  }

  /** The names must come in order of length. */
  EditIndex(List<Letters> shortestFirst) {
    this.names = shortestFirst.toArray(Letters[]::new);
    this.histograms = shortestFirst.stream().mapToLong(Letters::histogram).toArray();
  }

  void forEachWithin(int edits, Letters query, Near near) {
    EditDistance distances = new EditDistance(query);
    long histogram = query.histogram();
    for (int longer = -edits; longer <= edits; longer++) {
      int end = firstOfLength(query.length() + longer + 1);
      for (int i = firstOfLength(query.length() + longer); i < end; i++) {
        // The difference in length takes insertions, and each letter of the shorter name that the
        // longer lacks takes one more edit.
        long lacking =
            (longer < 0 ? histograms[i] & ~histogram : histogram & ~histograms[i])
                & Letters.FIRST_AND_SECOND;
        for (int left = edits - (longer < 0 ? -longer : longer); left > 0; left--) {
          lacking &= lacking - 1;
        }
        if (lacking == 0 && differByAtMost(edits, histogram, histograms[i])) {
          int distance = distances.to(names[i]);
          if (distance <= edits) {
            near.accept(i, distance);
          }
        }
      }
    }
  }

  private static boolean differByAtMost(int edits, long histogram, long other) {
    return Long.bitCount(histogram & ~other) <= edits && Long.bitCount(~histogram & other) <= edits;
  }

  private int firstOfLength(int length) {
    int low = 0;
    int high = names.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (names[middle].length() < length) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
