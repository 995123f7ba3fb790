package dev.crosslist.names;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Recent results by their text, in a fixed number of slots. A newcomer takes its slot from whatever
 * was there, so what recurs is soon back and no thread waits for a lock.
 */
public final class Recent<V> {
  /** Slots enough for the words of both lists. */
  static final int WORDS = 200_003;

  private final AtomicReferenceArray<@Nullable Entry<V>> slots;
  private final Function<String, V> compute;

  private record Entry<V>(String text, V value) {}

  public Recent(int slots, Function<String, V> compute) {
    this.slots = new AtomicReferenceArray<>(slots);
    this.compute = compute;
  }

  public V get(String text) {
    int slot = Math.floorMod(text.hashCode(), slots.length());
    Entry<V> entry = slots.get(slot);
    if (entry == null || !entry.text.equals(text)) {
      entry = new Entry<>(text, compute.apply(text));
      slots.setRelease(slot, entry);
    }
    return entry.value;
  }
}
