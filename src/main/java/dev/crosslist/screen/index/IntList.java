package dev.crosslist.screen.index;

import java.util.Arrays;

/** A growing array of ints, without the boxing of a list or the set-up of a stream. */
final class IntList {
  private static final int[] EMPTY = {};
  private static final int MIN_CAPACITY = 16;

  private int[] values = EMPTY;
  private int size;

  void add(int value) {
    addIf(true, value);
  }

  /** Has no branch on the condition, so a loop need not wait for the reads that decide it. */
  void addIf(boolean condition, int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.max(MIN_CAPACITY, 2 * size));
    }
    values[size] = value;
    size += condition ? 1 : 0;
  }

  int get(int index) {
    return values[index];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  /** Sorts the values, and drops repeats, {@code unwanted} and those in another sorted list. */
  void sortDistinctWithout(int unwanted, IntList others) {
    Arrays.sort(values, 0, size);
    int kept = 0;
    int other = 0;
    for (int i = 0; i < size; i++) {
      int value = values[i];
      while (other < others.size && others.values[other] < value) {
        other++;
      }
      boolean inOthers = other < others.size && others.values[other] == value;
      if (value != unwanted && !inOthers && (kept == 0 || value != values[kept - 1])) {
        values[kept++] = value;
      }
    }
    size = kept;
  }

  int[] toArray() {
    return size == 0 ? EMPTY : Arrays.copyOf(values, size);
  }
}
