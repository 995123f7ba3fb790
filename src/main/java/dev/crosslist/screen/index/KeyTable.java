package dev.crosslist.screen.index;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;

/**
 * Numbers filed under text keys, in one sorted array. Only a key's hash is kept, so a look-up now
 * and then gives a number too many, and never one too few.
 */
public final class KeyTable {
  private static final int SHELF_BITS = 16;

  private final long[] entries;

  /** Where the entries that share their leading bits start. */
  private final int[] shelves = new int[(1 << SHELF_BITS) + 1];

  /** Collects the entries. */
  public static final class Builder {
    private final LongStream.Builder entries = LongStream.builder();

    public void add(String key, int number) {
      add(hash(key), number);
    }

    public void add(int hash, int number) {
      entries.add((long) hash << Integer.SIZE | number);
    }

    public KeyTable build() {
      return new KeyTable(entries.build().toArray());
    }
  }

  private KeyTable(long[] entries) {
    this.entries = entries;
    Arrays.sort(entries);
    for (long entry : entries) {
      shelves[shelf(entry >>> Integer.SIZE) + 1]++;
    }
    for (int i = 1; i < shelves.length; i++) {
      shelves[i] += shelves[i - 1];
    }
  }

  public void forEach(String key, IntConsumer action) {
    forEach(hash(key), action);
  }

  /** Takes a key's {@link #hash}. */
  public void forEach(int hash, IntConsumer action) {
    int shelf = shelf(hash);
    for (int i = shelves[shelf]; i < shelves[shelf + 1]; i++) {
      if (entries[i] >>> Integer.SIZE == hash) {
        action.accept((int) entries[i]);
      }
    }
  }

  /** Gives the hashes of the keys under which two words meet that are one slip apart. */
  public static void withOneLeftOut(String key, IntConsumer action) {
    for (int i = 0; i < key.length(); i++) {
      if (i == 0 || key.charAt(i) != key.charAt(i - 1)) {
        action.accept(hashWithout(i, key));
      }
    }
  }

  public static int hash(String key) {
    return hashWithout(-1, key);
  }

  /** 31 bits, so that entries sort as positive numbers. */
  private static int hashWithout(int leftOut, String key) {
    long hash = 0;
    for (int i = 0; i < key.length(); i++) {
      hash = i == leftOut ? hash : 131 * hash + key.charAt(i);
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33);
  }

  private static int shelf(long hash) {
    return (int) (hash >>> (31 - SHELF_BITS));
  }
}
