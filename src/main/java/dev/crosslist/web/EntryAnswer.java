package dev.crosslist.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.EntryIndex;
import dev.crosslist.snapshot.DerivedColumns;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import io.javalin.http.HttpStatus;
import java.util.stream.Collectors;

/**
 * The answer of {@code GET /entry/{id}}: a row of {@code parties}, the rows linked to it, and all
 * listings of its entity. For an entity id, the row is the entity's first listing.
 */
final class EntryAnswer {

  private record Linked(
      String partyId, String name, double score, String reason, ObjectNode party) {}

  private EntryAnswer() {}

  static ObjectNode of(String id, LoadedRun run) {
    EntryIndex entries = run.screener().entries();
    LinkedParty entry =
        run.edition().sorted(entries.entity(id)).stream()
            .findFirst()
            .or(() -> entries.party(id))
            .orElseThrow(() -> unresolved(id, entries));
    ObjectNode answer = row(entry.party(), run.edition()).put("entity_id", entry.entityId());
    ArrayNode linked = answer.putArray("linked_parties");
    for (Link link : entry.links()) {
      ObjectNode other = row(entries.party(link.partyId()).orElseThrow().party(), run.edition());
      linked.addPOJO(new Linked(link.partyId(), link.name(), link.score(), link.reason(), other));
    }
    ArrayNode listings = answer.putArray("listings");
    for (LinkedParty listing : run.edition().sorted(entries.entity(entry.entityId()))) {
      listings.add(row(listing.party(), run.edition()).putPOJO("links", listing.links()));
    }
    return answer;
  }

  private static HttpError unresolved(String id, EntryIndex entries) {
    String candidates =
        entries.withReference(id).stream()
            .map(entry -> entry.party().partyId())
            .sorted()
            .collect(Collectors.joining(" or "));
    if (candidates.isEmpty()) {
      return new HttpError(HttpStatus.NOT_FOUND, "no entry has this id");
    }
    return entries.isReadAsUid(id)
        ? new HttpError(
            HttpStatus.NOT_FOUND,
            "no entry has this OFAC uid, and on other lists a bare number is ambiguous. Give the party id: "
                + candidates)
        : new HttpError(
            HttpStatus.CONFLICT, "this id is ambiguous. Give the party id: " + candidates);
  }

  private static ObjectNode row(Party party, Edition edition) {
    Edition.Source list = edition.list(party.source());
    ObjectNode derived =
        Json.MAPPER.valueToTree(DerivedColumns.of(party, list, edition.startedAt()));
    return Json.MAPPER.<ObjectNode>valueToTree(party).setAll(derived);
  }
}
