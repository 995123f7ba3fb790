package dev.crosslist.screen;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Invented parties as a run would leave them, and queries as a client would send them. */
public final class Listing {
  private Listing() {}

  public static LinkedParty entry(Party party, Link... links) {
    return LinkedParty.of(party, List.of(links), "E-" + party.partyId(), Instant.EPOCH);
  }

  /** A listing of the given entity, into which the others were merged. */
  public static LinkedParty in(String entityId, Party party, String... formerEntityIds) {
    return new LinkedParty(
        party, List.of(), entityId, Instant.EPOCH, null, List.of(), List.of(formerEntityIds));
  }

  static Screener screener(Party... parties) {
    return screener(Stream.of(parties).map(Listing::entry).toArray(LinkedParty[]::new));
  }

  static Screener screener(LinkedParty... entries) {
    return new Screener(List.of(entries), NameMatcher.ALERT_THRESHOLD);
  }

  /** Takes the further parameters of GET /screen, each followed by its value. */
  static Query query(String name, String... parameters) {
    Map<String, String> given = new HashMap<>();
    given.put("name", name);
    for (int i = 0; i < parameters.length; i += 2) {
      given.put(parameters[i], parameters[i + 1]);
    }
    return Query.parse(given::get);
  }
}
