package dev.crosslist.link.entities;

import dev.crosslist.compare.Identifiers;
import dev.crosslist.compare.Identifiers.Agreement;
import dev.crosslist.compare.Identifiers.Keyed;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What clustering knows of a party.
 *
 * @param anchor its most lasting reference, from which a new entity id is made
 * @param onWatchlist whether it is from a user's own list, and so may not join two entities
 * @param numbers those that tell two parties apart: of a person, only the UN reference
 */
record Node(
    String partyId,
    String source,
    String groupKey,
    String anchor,
    boolean onWatchlist,
    List<Keyed> numbers) {
  static Node of(Party party, boolean onWatchlist) {
    List<Keyed> numbers =
        Identifiers.of(party).stream()
            .filter(
                number ->
                    number.id().idType() == IdKind.UN_REFERENCE
                        ? party.entityType() != PartyType.VESSEL
                        : number.isLasting() && party.entityType() != PartyType.INDIVIDUAL)
            .toList();
    return new Node(
        party.partyId(),
        party.source(),
        party.groupKey(),
        onWatchlist ? "4 " + party.partyId() : anchor(party),
        onWatchlist,
        numbers);
  }

  /** Why the two cannot be one party, to follow their ids in a reason. */
  Optional<String> conflictWith(Node other) {
    if (differ(keys(IdKind.IMO), other.keys(IdKind.IMO))) {
      return Optional.of("have different IMO numbers");
    }
    if (differ(keys(IdKind.UN_REFERENCE), other.keys(IdKind.UN_REFERENCE))) {
      return Optional.of("have different UN references");
    }
    List<Agreement> agreements =
        numbers.stream()
            .flatMap(one -> other.numbers.stream().map(theirs -> Identifiers.compare(one, theirs)))
            .sorted()
            .toList();
    return !agreements.isEmpty() && agreements.get(0) == Agreement.DIFFERENT
        ? Optional.of("have different numbers in one register")
        : Optional.empty();
  }

  /** Entity ids are hashes of these, so their form must not change. */
  private static String anchor(Party party) {
    String anchor =
        party.ukGroupId() != null
            ? "2 " + party.ukGroupId()
            : (party.sdnEntryId() != null ? "1 " : "3 ") + party.partyId();
    // A later holder of the id must not be given the entity id of an earlier one.
    return party.hasStableId() ? anchor : anchor + " " + Identity.key(party);
  }

  private List<String> keys(IdKind kind) {
    return numbers.stream().filter(number -> number.id().idType() == kind).map(Keyed::key).toList();
  }

  private static boolean differ(List<String> some, List<String> others) {
    return !some.isEmpty() && !others.isEmpty() && Collections.disjoint(some, others);
  }
}
