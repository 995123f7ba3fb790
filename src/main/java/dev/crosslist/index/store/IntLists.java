package dev.crosslist.index.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;

/** Numbered lists of ints, one after another in one array (compressed sparse rows). */
public final class IntLists {
  private final int[] values;
  private final int[] starts;

  /** Collects values in any order of lists. Those of one list keep their order. */
  public static final class Builder {
    private final IntArrayList lists = new IntArrayList();
    private final IntArrayList values = new IntArrayList();

    public void add(int list, int value) {
      lists.add(list);
      values.add(value);
    }

    /** A counting sort. */
    public IntLists build(int listCount) {
      int[] sorted = new int[values.size()];
      int[] starts = new int[listCount + 1];
      for (int i = 0; i < sorted.length; i++) {
        starts[lists.getInt(i)]++;
      }
      for (int list = 0; list < listCount; list++) {
        starts[list + 1] += starts[list];
      }
      for (int i = sorted.length - 1; i >= 0; i--) {
        sorted[--starts[lists.getInt(i)]] = values.getInt(i);
      }
      return new IntLists(sorted, starts);
    }
  }

  private IntLists(int[] values, int[] starts) {
    this.values = values;
    this.starts = starts;
  }

  public IntLists(IndexInput in) {
    this(in.readInts(), in.readInts());
  }

  public void write(IndexOutput out) throws IOException {
    out.write(values);
    out.write(starts);
  }

  public int listCount() {
    return starts.length - 1;
  }

  /** The position of the list's first value, for {@link #value}. */
  public int start(int list) {
    return starts[list];
  }

  /** The position after its last value. */
  public int end(int list) {
    return starts[list + 1];
  }

  public int size(int list) {
    return end(list) - start(list);
  }

  public int value(int position) {
    return values[position];
  }

  /** Copies the list to a position in the target, and returns the position after it. */
  public int copy(int list, int[] target, int at) {
    int next = at;
    for (int i = start(list), end = end(list); i < end; i++) {
      target[next++] = values[i];
    }
    return next;
  }

  /** A copy of the list. */
  public int[] get(int list) {
    return Arrays.copyOfRange(values, start(list), end(list));
  }
}
