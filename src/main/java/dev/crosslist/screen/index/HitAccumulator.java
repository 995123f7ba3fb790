package dev.crosslist.screen.index;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The {@link Overlap#matches} of one query with each listed name, ORed together term by term. */
final class HitAccumulator {
  private final long[] byName;
  private final int[] names;
  private int count;

  /** Lends accumulators, as each is as large as the index. */
  static final class Pool {
    private static final int SLOTS = 61;

    private final int names;

    /** By thread, so that each stays in one core's cache, yet few however many threads serve. */
    private final AtomicReferenceArray<@Nullable HitAccumulator> idle =
        new AtomicReferenceArray<>(SLOTS);

    Pool(int names) {
      this.names = names;
    }

    HitAccumulator take() {
      HitAccumulator hits = idle.getAndSet(slotOfThread(), null);
      return hits != null ? hits : new HitAccumulator(names);
    }

    void release(HitAccumulator hits) {
      for (int i = 0; i < hits.count; i++) {
        hits.byName[hits.names[i]] = 0;
      }
      hits.count = 0;
      idle.setRelease(slotOfThread(), hits);
    }

    private static int slotOfThread() {
      return Math.floorMod(System.identityHashCode(Thread.currentThread()), SLOTS);
    }
  }

  private HitAccumulator(int size) {
    this.byName = new long[size];
    this.names = new int[size + 1];
  }

  /** Adds a range of {@link Postings} entries, with the match bits of the words that found them. */
  void add(int[] entries, int from, int to, long queryMatches) {
    int size = count;
    for (int i = from; i < to; i++) {
      int name = Postings.name(entries[i]);
      long before = byName[name];
      names[size] = name;
      // Adds 1 if the name is new, without a branch, which would often be mispredicted.
      size += (int) ((before - 1) >>> (Long.SIZE - 1));
      byName[name] = before | Postings.run(entries[i]) | queryMatches;
    }
    count = size;
  }

  /** How many names have a match. */
  int count() {
    return count;
  }

  /** Those names, in the order of their first match. */
  int name(int index) {
    return names[index];
  }

  long matches(int name) {
    return byName[name];
  }
}
