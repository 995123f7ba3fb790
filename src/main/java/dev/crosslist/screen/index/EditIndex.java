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
    int end = firstOfLength(query.length() + edits + 1);
    for (int i = firstOfLength(query.length() - edits); i < end; i++) {
      if (Long.bitCount(histogram & ~histograms[i]) <= edits
          && Long.bitCount(~histogram & histograms[i]) <= edits) {
        int distance = distances.to(names[i]);
        if (distance <= edits) {
          near.accept(i, distance);
        }
      }
    }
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
