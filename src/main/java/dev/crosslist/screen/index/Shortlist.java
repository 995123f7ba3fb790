package dev.crosslist.screen.index;

import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * Counts the parties that the tiers find, and picks those worth comparing. A common word is shared
 * by thousands of names, and no query shows more than a hundred.
 */
public final class Shortlist {
  private static final int GRADES = 1000;

  private final Predicate<Party> admitted;
  private final int maxParties;
  private final BitSet parties = new BitSet();
  private final List<Candidate> candidates = new ArrayList<>();
  private final LongStream.Builder ranks = LongStream.builder();

  public Shortlist(Predicate<Party> admitted, int maxParties) {
    this.admitted = admitted;
    this.maxParties = maxParties;
  }

  void offer(Candidate candidate, double estimatedScore) {
    IndexedParty owner = candidate.listed().owner();
    if (admitted.test(owner.party())) {
      parties.set(owner.number());
      ranks.add((long) ((1 - estimatedScore) * GRADES) << Integer.SIZE | candidates.size());
      candidates.add(candidate);
    }
  }

  /** Every name found of the parties with the best estimated scores. */
  public List<Candidate> best() {
    List<Candidate> best = new ArrayList<>();
    BitSet chosen = new BitSet();
    int room = maxParties;
    for (long rank : ranks.build().sorted().toArray()) {
      Candidate candidate = candidates.get((int) rank);
      int party = candidate.listed().owner().number();
      if (room > 0 && !chosen.get(party)) {
        chosen.set(party);
        room--;
      }
      if (chosen.get(party)) {
        best.add(candidate);
      }
    }
    return best;
  }

  public int countWith(Set<IndexedParty> others) {
    return parties.cardinality()
        + (int) others.stream().filter(party -> !parties.get(party.number())).count();
  }
}
