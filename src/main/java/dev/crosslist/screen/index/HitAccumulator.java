package dev.crosslist.screen.index;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The {@link Overlap#matches} of one query with each listed name, ORed together term by term. */
final class HitAccumulator {
  private final long[] byName;
  private final int[] names;
  private int count;

  // Sets of names, small enough to stay in the processor's first-level cache.
  private final long[] seen;
  private final long[] selected;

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
    this.seen = new long[size / Long.SIZE + 1];
    this.selected = new long[seen.length];
  }

  void addAll(List<Postings.Slice> slices) {
    for (Postings.Slice slice : slices) {
      int[] entries = slice.entries();
      long matches = slice.matches();
      for (int i = slice.from(), end = slice.to(); i < end; i++) {
        add(entries[i], matches);
      }
    }
  }

  /**
   * As {@link #addAll}, but skips most names that the filter would reject: those with just one
   * entry, which leaves one of their keywords unpaired and is not {@link
   * CandidateFilter#isEnoughAlone}.
   */
  void addCandidates(List<Postings.Slice> slices, CandidateFilter filter) {
    for (Postings.Slice slice : slices) {
      select(slice, filter.isEnoughAlone(slice.matches()));
    }
    for (Postings.Slice slice : slices) {
      int[] entries = slice.entries();
      for (int i = slice.from(), end = slice.to(); i < end; i++) {
        int name = Postings.name(entries[i]);
        if ((selected[name >>> 6] & 1L << name) != 0) {
          add(entries[i], slice.matches());
        }
      }
    }
    Arrays.fill(seen, 0);
    Arrays.fill(selected, 0);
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

  private void select(Postings.Slice slice, boolean all) {
    int[] entries = slice.entries();
    long always = all ? -1 : 0;
    for (int i = slice.from(), end = slice.to(); i < end; i++) {
      int name = Postings.name(entries[i]);
      long before = seen[name >>> 6];
      selected[name >>> 6] |= (before | always | Postings.coversKeywords(entries[i])) & 1L << name;
      seen[name >>> 6] = before | 1L << name;
    }
  }

  private void add(int entry, long queryMatches) {
    int name = Postings.name(entry);
    long before = byName[name];
    names[count] = name;
    // Adds 1 if the name is new, without a branch, which would often be mispredicted.
    count += (int) ((before - 1) >>> (Long.SIZE - 1));
    byName[name] = before | Postings.run(entry) | queryMatches;
  }
}
