package dev.crosslist.names;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A lock-free cache of a pure function, in which each key has one slot and replaces whatever was
 * there. Thread-safe; two threads may compute the same value.
 */
public final class DirectMappedCache<K, V> {
  private final AtomicReferenceArray<@Nullable Slot<K, V>> slots;
  private final Function<K, V> compute;

  private record Slot<K, V>(int hash, K key, V value) {}

  public DirectMappedCache(int slots, Function<K, V> compute) {
    this.slots = new AtomicReferenceArray<>(slots);
    this.compute = compute;
  }

  public void clear() {
    for (int i = 0; i < slots.length(); i++) {
      slots.setRelease(i, null);
    }
  }

  public V get(K key) {
    int hash = key.hashCode();
    int index = (hash & Integer.MAX_VALUE) % slots.length();
    Slot<K, V> slot = slots.get(index);
    if (slot == null || slot.hash != hash || !slot.key.equals(key)) {
      slot = new Slot<>(hash, key, compute.apply(key));
      slots.setRelease(index, slot);
    }
    return slot.value;
  }
}
