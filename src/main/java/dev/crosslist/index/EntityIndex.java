package dev.crosslist.index;

import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.IntLists;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Which parties are one entity, and which of them are so for certain. Parties are numbers. */
public final class EntityIndex {
  /**
   * The least score of a link through which one entry's birth date or number speaks for another. An
   * analyst's decision scores 1.
   */
  public static final double CONFIDENT = 0.95;

  private final IntLists members;

  // By party.
  private final int[] entities;

  /** The first party of its connected component, over the confident links within its entity. */
  private final int[] components;

  EntityIndex(List<LinkedParty> parties) {
    Object2IntMap<String> entityNumbers = new Object2IntOpenHashMap<>();
    IntLists.Builder byEntity = new IntLists.Builder();
    this.entities = new int[parties.size()];
    for (int party = 0; party < entities.length; party++) {
      entities[party] =
          entityNumbers.computeIfAbsent(parties.get(party).entityId(), id -> entityNumbers.size());
      byEntity.add(entities[party], party);
    }
    this.members = byEntity.build(entityNumbers.size());
    this.components = new int[entities.length];
    Arrays.fill(components, -1);
    for (int party = 0; party < entities.length; party++) {
      if (components[party] < 0) {
        labelComponent(party, parties);
      }
    }
  }

  EntityIndex(IndexInput in) {
    this.members = new IntLists(in);
    this.entities = in.readInts();
    this.components = in.readInts();
  }

  void write(IndexOutput out) throws IOException {
    members.write(out);
    out.write(entities);
    out.write(components);
  }

  /** All parties of its entity, itself too. */
  public int[] members(int party) {
    return members.get(entities[party]);
  }

  /** Whether a chain of {@link #CONFIDENT} links joins the two, or they are the same. */
  public boolean areCertainlyOne(int party, int other) {
    return components[party] == components[other];
  }

  /** A depth-first search. */
  private void labelComponent(int first, List<LinkedParty> parties) {
    int[] entity = members(first);
    IntArrayList stack = IntArrayList.of(first);
    components[first] = first;
    while (!stack.isEmpty()) {
      for (Link link : parties.get(stack.popInt()).links()) {
        for (int other : entity) {
          if (components[other] < 0
              && link.score() >= CONFIDENT
              && link.partyId().equals(parties.get(other).party().partyId())) {
            components[other] = first;
            stack.push(other);
          }
        }
      }
    }
  }
}
