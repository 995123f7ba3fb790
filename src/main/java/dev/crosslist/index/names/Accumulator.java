package dev.crosslist.index.names;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The state of one query in one index: the terms that it matches, and the names selected so far.
 */
final class Accumulator {
  /** The names that the query spells with other spacing, or is the start of. */
  final IntArrayList prefixed = new IntArrayList();

  /**
   * Takes the values that are read only to prefetch them, or the compiler would drop those reads.
   * Java has no prefetch instruction, but a loop of independent reads waits for many cache misses
   * at once, where one with branches waits for each in turn.
   */
  int prefetched;

  /** For the caller to use and leave in any state. */
  final IntArrayList buffer = new IntArrayList();

  // For a WordPairing.
  final PairingSide listedSide = new PairingSide();
  final PairingSide querySide = new PairingSide();

  /** For each term, the position of its matches among {@link #matches}, or 0. */
  private final char[] marks;

  /** The distinct {@link Overlap#matches} of the marked terms, after a 0. */
  private long[] matches = new long[Long.SIZE];

  private int matchCount = 1;

  private final char[] marksByRelation = new char[Neighbours.SIMILAR + 1];

  // The marked terms.
  private final List<int[]> markedNeighbours = new ArrayList<>();
  private final IntArrayList terms = new IntArrayList();

  private final int[] names;
  private int count;
  private boolean anySeen;

  // Sets of names, small enough to stay in the processor's first-level cache.
  private final long[] seen;
  private final long[] selected;

  /** Lends accumulators, as each is as large as the index. */
  static final class Pool {
    private static final int SLOTS = 31;

    private final int terms;
    private final int names;

    /** By thread, so that each stays in one core's cache, yet few however many threads serve. */
    private final AtomicReferenceArray<@Nullable Accumulator> idle =
        new AtomicReferenceArray<>(SLOTS);

    Pool(int terms, int names) {
      this.terms = terms;
      this.names = names;
    }

    Accumulator take() {
      int first = slotOfThread();
      for (int i = 0; i < SLOTS; i++) {
        Accumulator found = idle.getAndSet((first + i) % SLOTS, null);
        if (found != null) {
          return found;
        }
      }
      return new Accumulator(terms, names);
    }

    void release(Accumulator used) {
      used.clear();
      int first = slotOfThread();
      for (int i = 0; i < SLOTS; i++) {
        if (idle.compareAndSet((first + i) % SLOTS, null, used)) {
          return;
        }
      }
    }

    private static int slotOfThread() {
      return Math.floorMod(System.identityHashCode(Thread.currentThread()), SLOTS);
    }
  }

  private Accumulator(int termCount, int nameCount) {
    this.marks = new char[termCount];
    this.names = new int[nameCount + 1];
    this.seen = new long[nameCount / Long.SIZE + 1];
    this.selected = new long[seen.length];
  }

  /** Marks the {@link Neighbours} of the query's word that has this bit. */
  void markAll(int[] neighbours, int word) {
    marksByRelation[Neighbours.EQUAL] = markOf(Overlap.equal(word));
    marksByRelation[Neighbours.CLOSE] = markOf(Overlap.close(word));
    marksByRelation[Neighbours.PART] = marksByRelation[Neighbours.CLOSE];
    marksByRelation[Neighbours.SIMILAR] = markOf(Overlap.similar(word));
    for (int i = Neighbours.FIRST; i < neighbours.length; i++) {
      add(Neighbours.term(neighbours[i]), marksByRelation[Neighbours.relation(neighbours[i])]);
    }
    markedNeighbours.add(neighbours);
  }

  /** Adds to the term's {@link Overlap#matches}. */
  void mark(int term, long more) {
    add(term, markOf(more));
    terms.add(term);
  }

  /** The term's {@link Overlap#matches}, or 0. */
  long matches(int term) {
    return matches[marks[term]];
  }

  boolean isPrefixed(int name) {
    return !prefixed.isEmpty() && prefixed.contains(name);
  }

  /** Without a branch, which would often be mispredicted. */
  void select(int name) {
    long before = selected[name >>> 6];
    names[count] = name;
    count += (int) (~before >>> name) & 1;
    selected[name >>> 6] = before | 1L << name;
  }

  /** Selects those of the names that an earlier posting had too. */
  void selectRepeated(int[] postings) {
    anySeen = true;
    for (int name : postings) {
      long before = seen[name >>> 6];
      if ((before & 1L << name) != 0) {
        select(name);
      }
      seen[name >>> 6] = before | 1L << name;
    }
  }

  /** How many names are selected. */
  int count() {
    return count;
  }

  /** Those names, in the order of their selection. */
  int name(int index) {
    return names[index];
  }

  private void add(int term, char mark) {
    char earlier = marks[term];
    marks[term] = earlier == 0 ? mark : markOf(matches[earlier] | matches[mark]);
  }

  /** The mark that stands for these matches. */
  private char markOf(long some) {
    for (int mark = matchCount - 1; mark > 0; mark--) {
      if (matches[mark] == some) {
        return (char) mark;
      }
    }
    matches = LongArrays.grow(matches, matchCount + 1);
    matches[matchCount] = some;
    return (char) matchCount++;
  }

  private void clear() {
    for (int[] neighbours : markedNeighbours) {
      for (int i = Neighbours.FIRST; i < neighbours.length; i++) {
        marks[Neighbours.term(neighbours[i])] = 0;
      }
    }
    markedNeighbours.clear();
    for (int i = 0; i < terms.size(); i++) {
      marks[terms.getInt(i)] = 0;
    }
    for (int i = 0; i < count; i++) {
      selected[names[i] >>> 6] = 0;
    }
    if (anySeen) {
      Arrays.fill(seen, 0);
    }
    matchCount = 1;
    terms.clear();
    prefixed.clear();
    count = 0;
    anySeen = false;
  }
}
