package dev.crosslist.screen.index;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing array of ints, without the boxing of a list or the set-up of a stream. */
final class IntList {
  private static final int[] EMPTY = {};
  private static final int MIN_CAPACITY = 16;

  private int[] values = EMPTY;
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.max(MIN_CAPACITY, 2 * size));
    }
    values[size++] = value;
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

  void retainIf(IntPredicate test) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(values[i])) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  void sortDistinct() {
    Arrays.sort(values, 0, size);
    int kept = Math.min(1, size);
    for (int i = 1; i < size; i++) {
      if (values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  /** The list must be sorted. */
  boolean containsSorted(int value) {
    return Arrays.binarySearch(values, 0, size, value) >= 0;
  }

  int[] toArray() {
    return size == 0 ? EMPTY : Arrays.copyOf(values, size);
  }
}
