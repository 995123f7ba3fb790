package dev.crosslist.screen.document;

import dev.crosslist.Invented;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.List;

/** A small list of invented parties, for the tests of documents and of the server. */
public final class InventedList {
  public static final String WALLET = "1Hn9ErTCPRP6j5UDBeuXPGuq5RtRjFJxJQ";

  public static final Party KARVAN =
      party(
          "US-1",
          PartyType.INDIVIDUAL,
          "Hasan Dorvash KARVAN",
          Identifier.of(IdKind.PASSPORT, "483920", null));
  public static final Party KARVAN_UK =
      party("UK-SYR0001", PartyType.INDIVIDUAL, "Hassan Dorvash KARVAN");

  public static final List<Party> PARTIES =
      List.of(
          KARVAN,
          party("US-2", PartyType.INDIVIDUAL, "'Abd al-Rahman AL-ZAHIRI"),
          party("US-3", PartyType.INDIVIDUAL, "Sergey Ignatyevich KOVALEV"),
          party("US-4", PartyType.INDIVIDUAL, "Torvald SAID"),
          party(
              "US-10",
              PartyType.ENTITY,
              "OAO VOLNATEK",
              Identifier.of(IdKind.TAX, "7701234567", null)),
          party("US-11", PartyType.ENTITY, "NORA LLC"),
          party("US-12", PartyType.ENTITY, "NORTHERN RIVER LIBERATION FRONT"),
          party(
              "US-13",
              PartyType.ENTITY,
              "DELMAR EXCHANGE BANK",
              Identifier.of(IdKind.SWIFT, "DLMRIRTH", null),
              Identifier.of(IdKind.WALLET, WALLET, null)),
          party("US-14", PartyType.ENTITY, "HORIZON LTD"),
          party("US-15", PartyType.ENTITY, "神鹿海通"),
          party("US-17", PartyType.ENTITY, "ROTTERDAM LLC"),
          party("US-16", PartyType.ENTITY, "731ST NORVA REPAIR WORKS"),
          party("US-20", PartyType.VESSEL, "PIONEER", Identifier.of(IdKind.IMO, "9074729", null)),
          party("US-21", PartyType.VESSEL, "MORNING BREEZE"),
          party("US-22", PartyType.VESSEL, "SEA STAR II"),
          party(
              "US-30",
              PartyType.AIRCRAFT,
              "EP-QZX",
              Identifier.of(IdKind.AIRCRAFT_TAIL, "EP-QZX", null)));

  private InventedList() {}

  private static Party party(String id, PartyType type, String name, Identifier... numbers) {
    return Invented.of(type, name)
        .born(type == PartyType.INDIVIDUAL ? "1963-04-12" : null)
        .with(party -> party.program("SAMPLE"))
        .with(party -> List.of(numbers).forEach(party::identifier))
        .as(id);
  }
}
