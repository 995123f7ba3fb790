package dev.crosslist.link.entities;

import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the DataFrame of a run's parties, each with its matches and its entity. */
public record ClusteredParty(
    @Serialized Party party, String entityId, @Serialized Membership membership) {
  /** What {@link LinkedParty} adds to a party, beside the entity's id. */
  public record Membership(
      List<Link> links,
      Instant entitySince,
      @Nullable String previousId,
      List<String> formerIds,
      List<String> formerEntityIds) {}

  public static ClusteredParty of(LinkedParty linked) {
    return new ClusteredParty(
        linked.party(),
        linked.entityId(),
        new Membership(
            linked.links(),
            linked.entitySince(),
            linked.previousId(),
            linked.formerIds(),
            linked.formerEntityIds()));
  }

  public LinkedParty linked() {
    return new LinkedParty(
        party,
        membership.links,
        entityId,
        membership.entitySince,
        membership.previousId,
        membership.formerIds,
        membership.formerEntityIds);
  }
}
