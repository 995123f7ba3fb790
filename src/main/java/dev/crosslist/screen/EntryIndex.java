package dev.crosslist.screen;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds parties and entities by the ids that they have or had. Case does not matter. */
public final class EntryIndex {
  private final Map<String, LinkedParty> byPartyId = new HashMap<>();
  private final Map<String, List<LinkedParty>> byEntityId = new HashMap<>();
  private final Map<String, List<LinkedParty>> byReference = new HashMap<>();
  private final Map<String, LinkedParty> byReleasedReference = new HashMap<>();
  private final boolean hasOfacUids;

  /** A current id wins over a former one, and over a further reference of another party. */
  EntryIndex(List<LinkedParty> parties) {
    for (LinkedParty entry : parties) {
      byPartyId.putIfAbsent(key(entry.party().partyId()), entry);
      add(byEntityId, entry.entityId(), entry);
      addReleasedReferences(entry);
    }
    for (LinkedParty entry : parties) {
      String prefix = entry.party().source() + "-";
      entry.formerIds().forEach(id -> byPartyId.putIfAbsent(key(id), entry));
      for (String id : entry.formerEntityIds()) {
        byEntityId.putIfAbsent(key(id), entity(entry.entityId()));
      }
      add(byReference, entry.party().partyId().substring(prefix.length()), entry);
      for (Identifier id : entry.party().idDocuments()) {
        if (id.idType() == IdKind.LIST_REFERENCE) {
          byPartyId.putIfAbsent(key(prefix + id.idNumber()), entry);
          add(byReference, id.idNumber(), entry);
          if (entry.party().source().equals(Party.UK)) {
            byReleasedReference.putIfAbsent(key(id.idNumber()), entry);
          }
        }
      }
    }
    hasOfacUids = parties.stream().anyMatch(entry -> entry.party().sdnEntryId() != null);
  }

  /**
   * The party with this party id, or with this reference of its list where that is unambiguous.
   *
   * <p>OFAC uids and UK Unique IDs win over other lists' references, since released clients send
   * them bare. For the same reason a number is only ever a uid in a run that has uids: a delisted
   * one must not lead to an unrelated party on another list.
   */
  public Optional<LinkedParty> party(String id) {
    LinkedParty entry = byPartyId.getOrDefault(key(id), byReleasedReference.get(key(id)));
    if (entry != null || isReadAsUid(id)) {
      return Optional.ofNullable(entry);
    }
    List<LinkedParty> holders = withReference(id);
    return holders.size() == 1 ? Optional.of(holders.get(0)) : Optional.empty();
  }

  /** Whether the id can only mean an OFAC uid. */
  public boolean isReadAsUid(String id) {
    return hasOfacUids && StringUtils.isNumeric(id.strip());
  }

  /** The parties of all lists that have this reference, which is an id without its list's code. */
  public List<LinkedParty> withReference(String reference) {
    return Collections.unmodifiableList(byReference.getOrDefault(key(reference), List.of()));
  }

  /** The listings of the entity that has this id, or took it over in a merge. Empty if none. */
  public List<LinkedParty> entity(String entityId) {
    return Collections.unmodifiableList(byEntityId.getOrDefault(key(entityId), List.of()));
  }

  /** The party with this party id, or the listings with this entity id. Never a bare reference. */
  public List<LinkedParty> identifiedBy(String id) {
    LinkedParty party = byPartyId.get(key(id));
    return party == null ? entity(id) : List.of(party);
  }

  /** The same scope, with current party ids as its exclusions. */
  Scope resolve(Scope scope) {
    return new Scope(
        scope.sources(),
        scope.excluded().stream()
            .flatMap(this::excludedBy)
            .map(entry -> entry.party().partyId())
            .collect(Collectors.toSet()));
  }

  /** A retired entity id excludes its own listings, and not those that it was merged with. */
  private Stream<LinkedParty> excludedBy(String id) {
    return identifiedBy(id).stream()
        .filter(
            entry ->
                byPartyId.containsKey(key(id))
                    || Stream.concat(Stream.of(entry.entityId()), entry.formerEntityIds().stream())
                        .anyMatch(own -> key(own).equals(key(id))));
  }

  private void addReleasedReferences(LinkedParty entry) {
    Party party = entry.party();
    Object reference = party.sdnEntryId() == null ? party.ukId() : party.sdnEntryId();
    if (reference != null) {
      // OFAC gives a party one uid on both of its lists.
      byReleasedReference.merge(
          key(reference.toString()),
          entry,
          (first, next) -> party.source().equals(Party.US) ? next : first);
    }
  }

  private static void add(Map<String, List<LinkedParty>> index, String id, LinkedParty entry) {
    List<LinkedParty> entries = index.computeIfAbsent(key(id), unused -> new ArrayList<>(1));
    if (!entries.contains(entry)) {
      entries.add(entry);
    }
  }

  private static String key(String id) {
    return id.strip().toUpperCase(Locale.ROOT);
  }
}
