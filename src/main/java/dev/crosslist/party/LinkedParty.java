package dev.crosslist.party;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A party as a run leaves it: with its matches, its entity, and what the next run must remember.
 *
 * @param entitySince when a run first gave out this entity id
 * @param previousId the party's id in the run before, or null where it is new
 * @param formerIds the other ids that it has had in this output folder
 * @param formerEntityIds the ids of entities that it was in, and that a merge retired
 */
public record LinkedParty(
    Party party,
    List<Link> links,
    String entityId,
    Instant entitySince,
    @Nullable String previousId,
    List<String> formerIds,
    List<String> formerEntityIds)
    implements Serializable {
  /** A snapshot of the first release has no former entity ids. */
  public LinkedParty {
    formerEntityIds = Objects.requireNonNullElse(formerEntityIds, List.of());
  }

  /** A party of a first run, which has no earlier ids. */
  public static LinkedParty of(Party party, List<Link> links, String entityId, Instant since) {
    return new LinkedParty(party, links, entityId, since, null, List.of(), List.of());
  }
}
