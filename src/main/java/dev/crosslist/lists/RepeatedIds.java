package dev.crosslist.lists;

import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.List;

/** Keeps apart the parties to which a list has given one id, so that each is still screened. */
public final class RepeatedIds {
  /** With more, the ids are no slips, and the file is refused. */
  static final int MAX_IDS = 10;

  private RepeatedIds() {}

  /** The first keeps the id, and the next gets "-repeat-2". An exact copy is dropped. */
  public static List<Party> numberApart(List<Party> sameId, Notes notes) {
    List<Party> apart = new ArrayList<>();
    for (Party party : sameId.stream().distinct().toList()) {
      apart.add(apart.isEmpty() ? party : party.withIdSuffix("-repeat-" + (apart.size() + 1)));
    }
    if (apart.size() > 1) {
      notes.count("id that stands for several parties, numbered apart", sameId.get(0).partyId());
    }
    if (apart.size() < sameId.size()) {
      notes.count("record that stands twice, read once", sameId.get(0).partyId());
    }
    return apart;
  }
}
