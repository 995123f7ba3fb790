package dev.crosslist.screen;

import dev.crosslist.index.EntityIndex;
import dev.crosslist.index.ScreeningIndex;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.List;

/**
 * A party with the other entries of its entity.
 *
 * @param certain the party, then those that are joined to it by {@link EntityIndex#CONFIDENT} links
 * @param uncertain the rest of the entity, whose facts count neither for a hit nor against it
 */
record ListedEntity(List<Party> certain, List<Party> uncertain) {
  static ListedEntity of(int party, ScreeningIndex index) {
    List<Party> certain = new ArrayList<>(List.of(index.party(party)));
    List<Party> uncertain = new ArrayList<>();
    for (int member : index.entities().members(party)) {
      if (member != party) {
        (index.entities().areCertainlyOne(party, member) ? certain : uncertain)
            .add(index.party(member));
      }
    }
    return new ListedEntity(certain, uncertain);
  }

  Party party() {
    return certain.get(0);
  }
}
