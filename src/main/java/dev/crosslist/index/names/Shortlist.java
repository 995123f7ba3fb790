package dev.crosslist.index.names;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongPriorityQueue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Counts the parties that the tiers find, and picks those worth comparing. A common word is shared
 * by thousands of names, and no query shows more than a hundred. Parties are given by number.
 */
public final class Shortlist {
  private static final int GRADES = 1000;

  private final IntPredicate admitted;
  private final int maxParties;
  private final BitSet parties = new BitSet();
  private final List<Candidate> candidates = new ArrayList<>();

  /** For each candidate its grade, best lowest, and then its position. */
  private final LongArrayList ranks = new LongArrayList();

  /** Takes a name, and which of its {@link Candidate#bearerCount} bearers is meant. */
  public interface Choice {
    void accept(Candidate name, int bearer);
  }

  public Shortlist(IntPredicate admitted, int maxParties) {
    this.admitted = admitted;
    this.maxParties = maxParties;
  }

  void offer(Candidate candidate, double estimatedScore) {
    boolean any = false;
    for (int bearer = 0; bearer < candidate.bearerCount(); bearer++) {
      if (admitted.test(candidate.party(bearer))) {
        parties.set(candidate.party(bearer));
        any = true;
      }
    }
    if (any) {
      ranks.add((long) ((1 - estimatedScore) * GRADES) << Integer.SIZE | candidates.size());
      candidates.add(candidate);
    }
  }

  /** Gives every name found of the parties with the best estimated scores. */
  public void forEachBest(Choice action) {
    BitSet chosen = new BitSet();
    LongPriorityQueue best = new LongHeapPriorityQueue(ranks.toLongArray());
    for (int room = maxParties; room > 0 && !best.isEmpty(); ) {
      Candidate candidate = candidates.get((int) best.dequeueLong());
      for (int bearer = 0; room > 0 && bearer < candidate.bearerCount(); bearer++) {
        int party = candidate.party(bearer);
        if (parties.get(party) && !chosen.get(party)) {
          chosen.set(party);
          room--;
        }
      }
    }
    for (Candidate candidate : candidates) {
      for (int bearer = 0; bearer < candidate.bearerCount(); bearer++) {
        if (chosen.get(candidate.party(bearer))) {
          action.accept(candidate, bearer);
        }
      }
    }
  }

  /** How many parties it has found, with these distinct others. */
  public int countWith(int[] others) {
    int count = parties.cardinality();
    for (int party : others) {
      count += parties.get(party) ? 0 : 1;
    }
    return count;
  }
}
