package dev.crosslist.engine;

import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;

/** A row of the DataFrame of parties that reading hands to linking and publishing. */
public record PartyRecord(
    String partyId, String source, PartyType entityType, @Serialized Party party) {
  public static PartyRecord of(Party party) {
    return new PartyRecord(party.partyId(), party.source(), party.entityType(), party);
  }
}
