package dev.crosslist.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.snapshot.DerivedColumns;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import io.javalin.http.HttpStatus;

/** The answer of {@code GET /entry/{id}}: a row of {@code parties}, and the rows linked to it. */
final class EntryAnswer {

  private record Linked(
      String partyId, String name, double score, String reason, ObjectNode party) {}

  private EntryAnswer() {}

  static ObjectNode of(String id, LoadedRun run) {
    LinkedParty entry =
        run.screener()
            .entry(id)
            .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "no entry has this id"));
    ObjectNode answer = row(entry.party(), run.edition()).put("entity_id", entry.entityId());
    ArrayNode linked = answer.putArray("linked_parties");
    for (Link link : entry.links()) {
      ObjectNode other =
          row(run.screener().entry(link.partyId()).orElseThrow().party(), run.edition());
      linked.addPOJO(new Linked(link.partyId(), link.name(), link.score(), link.reason(), other));
    }
    return answer;
  }

  private static ObjectNode row(Party party, Edition edition) {
    Edition.Source list =
        edition.lists().stream()
            .filter(source -> source.source().equals(party.source()))
            .findFirst()
            .orElseThrow();
    ObjectNode derived =
        Json.MAPPER.valueToTree(DerivedColumns.of(party, list, edition.startedAt()));
    return Json.MAPPER.<ObjectNode>valueToTree(party).setAll(derived);
  }
}
