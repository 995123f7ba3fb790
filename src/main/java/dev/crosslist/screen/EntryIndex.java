package dev.crosslist.screen;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.LinkedParty;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds an entry by any of the references that it has or had. */
final class EntryIndex {
  private final Map<String, LinkedParty> byId = new HashMap<>();

  /** Party ids win over the lists' own references, and those over further and former ones. */
  EntryIndex(List<LinkedParty> parties) {
    parties.forEach(entry -> add(entry.party().partyId(), entry));
    parties.forEach(entry -> add(entry.party().sdnEntryId(), entry));
    parties.forEach(entry -> add(entry.party().ukId(), entry));
    for (LinkedParty entry : parties) {
      entry.formerIds().forEach(id -> add(id, entry));
      for (Identifier id : entry.party().idDocuments()) {
        if (id.idType() == IdKind.LIST_REFERENCE) {
          add(id.idNumber(), entry);
          add(entry.party().source() + "-" + id.idNumber(), entry);
        }
      }
    }
  }

  Optional<LinkedParty> find(String id) {
    return Optional.ofNullable(byId.get(key(id)));
  }

  private void add(@Nullable Object id, LinkedParty entry) {
    if (id != null) {
      byId.putIfAbsent(key(id.toString()), entry);
    }
  }

  private static String key(String id) {
    return id.strip().toUpperCase(Locale.ROOT);
  }
}
