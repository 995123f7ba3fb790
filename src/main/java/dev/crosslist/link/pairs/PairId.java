package dev.crosslist.link.pairs;

import dev.crosslist.party.Party;
import java.io.Serializable;

/** The party ids of a pair from two lists. The left list's code sorts first. */
public record PairId(String leftId, String rightId) implements Serializable {
  /** Takes the ids in either order. */
  public static PairId of(String one, String other) {
    return one.compareTo(other) < 0 ? new PairId(one, other) : new PairId(other, one);
  }

  public boolean isBetween(String leftSource, String rightSource) {
    return Party.sourceOf(leftId).equals(leftSource) && Party.sourceOf(rightId).equals(rightSource);
  }
}
