package dev.crosslist.index;

import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.KeyTable;
import dev.crosslist.party.LinkedParty;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Finds parties by the ids that monitoring stores, without parsing the others. Case matters. */
public final class IdIndex {
  private final List<LinkedParty> parties;
  private final KeyTable partiesById;

  public IdIndex(List<LinkedParty> parties) {
    KeyTable.Builder keys = new KeyTable.Builder();
    for (int party = 0; party < parties.size(); party++) {
      keys.add(ids(parties.get(party)).mapToInt(KeyTable::hash).distinct().toArray(), party);
    }
    this.parties = parties;
    this.partiesById = keys.build();
  }

  IdIndex(List<LinkedParty> parties, IndexInput in) {
    this.parties = parties;
    this.partiesById = new KeyTable(in);
  }

  void write(IndexOutput out) throws IOException {
    partiesById.write(out);
  }

  /** The parties with this party id, former party id, group key or entity id, in their order. */
  public List<LinkedParty> find(String id) {
    return Arrays.stream(partiesById.get(KeyTable.hash(id)))
        .mapToObj(parties::get)
        .filter(entry -> ids(entry).anyMatch(id::equals))
        .toList();
  }

  private static Stream<String> ids(LinkedParty entry) {
    return Stream.concat(
        Stream.of(entry.party().partyId(), entry.party().groupKey(), entry.entityId()),
        entry.formerIds().stream());
  }
}
