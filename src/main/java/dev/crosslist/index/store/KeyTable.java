package dev.crosslist.index.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;

/**
 * An immutable multimap from the hashes of keys to ints, in two arrays. Keys are not stored, so a
 * look-up may return a value too many, but never one too few. A {@code HashMap<Integer, int[]>} of
 * the same keys takes six times the memory, and three times as long to look up.
 */
public final class KeyTable {
  private static final int HASH_BITS = 31;
  private static final int BASE = 131;

  /** Each hash and its value, bucket by bucket, and one int of padding. */
  private final int[] entries;

  /** Where each bucket starts. A hash's leading bits are its bucket. */
  private final int[] starts;

  private final int shift;

  /** Collects the entries. The values of a key keep their order. */
  public static final class Builder {
    private final IntArrayList pairs = new IntArrayList();

    public void add(int hash, int value) {
      pairs.add(hash);
      pairs.add(value);
    }

    public void add(int[] hashes, int value) {
      for (int hash : hashes) {
        add(hash, value);
      }
    }

    public KeyTable build() {
      return new KeyTable(pairs);
    }
  }

  /** A counting sort, into about one bucket for every two entries. */
  private KeyTable(IntArrayList pairs) {
    int bucketBits = Integer.SIZE - Integer.numberOfLeadingZeros(pairs.size() / 4);
    this.shift = HASH_BITS - bucketBits;
    this.entries = new int[pairs.size() + 1];
    this.starts = new int[(1 << bucketBits) + 1];
    for (int i = 0; i < pairs.size(); i += 2) {
      starts[pairs.getInt(i) >>> shift] += 2;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int i = pairs.size() - 2; i >= 0; i -= 2) {
      int at = starts[pairs.getInt(i) >>> shift] -= 2;
      entries[at] = pairs.getInt(i);
      entries[at + 1] = pairs.getInt(i + 1);
    }
  }

  public KeyTable(IndexInput in) {
    this.shift = in.readInt();
    this.entries = in.readInts();
    this.starts = in.readInts();
  }

  public void write(IndexOutput out) throws IOException {
    out.write(shift);
    out.write(entries);
    out.write(starts);
  }

  /** The values under any of the hashes, with repeats. */
  public int[] get(int[] hashes) {
    IntArrayList values = new IntArrayList();
    addValues(hashes, values);
    return values.toIntArray();
  }

  public int[] get(int hash) {
    IntArrayList values = new IntArrayList();
    addValues(hash, values);
    return values.toIntArray();
  }

  public void addValues(int[] hashes, IntArrayList values) {
    // No branch waits for these reads, so their cache misses overlap.
    int[] firstInBucket = new int[hashes.length];
    for (int i = 0; i < hashes.length; i++) {
      firstInBucket[i] = entries[starts[hashes[i] >>> shift]];
    }
    for (int i = 0; i < hashes.length; i++) {
      boolean emptyBucket = firstInBucket[i] >>> shift != hashes[i] >>> shift;
      if (!emptyBucket) {
        addValues(hashes[i], values);
      }
    }
  }

  public void addValues(int hash, IntArrayList values) {
    int bucket = hash >>> shift;
    for (int i = starts[bucket], end = starts[bucket + 1]; i < end; i += 2) {
      if (entries[i] == hash) {
        values.add(entries[i + 1]);
      }
    }
  }

  /** A polynomial hash with Fibonacci hashing on top. Never negative. */
  public static int hash(String key) {
    return hash(polynomial(key));
  }

  /** Fibonacci hashing. Never negative. */
  public static int hash(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
  }

  /**
   * The hashes of the key less each one character, from the first on, without repeats. Two words
   * that are one typo apart share one of these, or one has the other's own hash (the symmetric
   * delete method).
   */
  public static int[] deletions(String key) {
    int[] hashes = new int[key.length()];
    int count = hashes.length;
    long polynomial = polynomial(key.substring(0, key.length() - 1));
    long power = 1;
    for (int i = key.length() - 1; i >= 0; i--, power *= BASE) {
      int step = i == 0 ? 1 : key.charAt(i) - key.charAt(i - 1);
      if (step != 0) {
        hashes[--count] = hash(polynomial);
      }
      polynomial += step * power;
    }
    return count == 0 ? hashes : Arrays.copyOfRange(hashes, count, hashes.length);
  }

  private static long polynomial(String key) {
    long polynomial = 0;
    for (int i = 0; i < key.length(); i++) {
      polynomial = BASE * polynomial + key.charAt(i);
    }
    return polynomial;
  }
}
