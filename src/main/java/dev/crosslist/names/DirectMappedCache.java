package dev.crosslist.names;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Recent results by their key, in a fixed number of slots. A newcomer takes its slot from whatever
 * was there, so what recurs is soon back and no thread waits for a lock.
 */
public final class DirectMappedCache<K, V> {
  /** Slots enough for the words of both lists. */
  static final int WORDS = 200_003;

  private final AtomicReferenceArray<@Nullable Entry<K, V>> slots;
  private final Function<K, V> compute;

  private record Entry<K, V>(K key, V value) {}

  public DirectMappedCache(int slots, Function<K, V> compute) {
    this.slots = new AtomicReferenceArray<>(slots);
    this.compute = compute;
  }

  public V get(K key) {
    int slot = Math.floorMod(key.hashCode(), slots.length());
    Entry<K, V> entry = slots.get(slot);
    if (entry == null || !entry.key.equals(key)) {
      entry = new Entry<>(key, compute.apply(key));
      slots.setRelease(slot, entry);
    }
    return entry.value;
  }
}
