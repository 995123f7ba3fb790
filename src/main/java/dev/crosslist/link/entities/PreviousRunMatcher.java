package dev.crosslist.link.entities;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds each party in the previous run: by its group key, as its id may change, and then by its id.
 *
 * <p>An id that is not {@linkplain Party#hasStableId stable} may move to another party. Such a
 * party is found by what the list says of it, and then by its id only if its names are related.
 */
public final class PreviousRunMatcher {
  /** What the previous run knew of a party. */
  public record IdHistory(
      String previousId,
      List<String> formerIds,
      String entityId,
      Instant entitySince,
      List<String> formerEntityIds) {
    /** Every id that the party has had. */
    public Stream<String> earlierIds() {
      return Stream.concat(formerIds.stream(), Stream.of(previousId));
    }

    /** Every entity that the party has been in. */
    Stream<String> earlierEntityIds() {
      return Stream.concat(formerEntityIds.stream(), Stream.of(entityId));
    }
  }

  /**
   * A party of the previous run.
   *
   * @param partyId its present id, or null if it is no longer listed
   */
  public record PreviousParty(@Nullable String partyId, @Serialized IdHistory history) {}

  /**
   * A party of either run. One of the present run has a history once it has been found.
   *
   * @param identity null where the id is stable
   */
  private record Listing(
      String partyId,
      String groupKey,
      boolean present,
      @Serialized @Nullable Identity identity,
      @Serialized @Nullable IdHistory history) {
    static Listing of(Party party, @Nullable IdHistory history) {
      return party.hasStableId()
          ? new Listing(party.partyId(), party.groupKey(), history == null, null, history)
          : new Listing(
              party.partyId(), Identity.key(party), history == null, Identity.of(party), history);
    }

    /** For two listings with one id. Some formats omit the group, and then the id decides. */
    boolean isSameParty(Listing other) {
      if (identity != null && other.identity != null) {
        return identity.isRelatedTo(other.identity);
      }
      return groupKey.equals(partyId) || other.groupKey.equals(partyId);
    }
  }

  private PreviousRunMatcher() {}

  /**
   * Takes rows of {@link ClusteredParty} and of {@link PartyRecord}. Returns {@link PreviousParty}.
   */
  public static Dataset<Row> match(Dataset<Row> previous, Dataset<Row> parties) {
    Dataset<Row> bothRuns =
        Frames.map(previous, ClusteredParty.class, Listing.class, old -> listing(old.linked()))
            .union(
                Frames.map(
                    parties,
                    PartyRecord.class,
                    Listing.class,
                    now -> Listing.of(now.party(), null)));
    Dataset<Row> byGroup =
        Frames.flatMapGroups(
            bothRuns,
            col("group_key"),
            Listing.class,
            Listing.class,
            PreviousRunMatcher::withinGroup);
    return Frames.flatMapGroups(
        byGroup, col("party_id"), Listing.class, PreviousParty.class, PreviousRunMatcher::withinId);
  }

  private static Listing listing(LinkedParty old) {
    return Listing.of(
        old.party(),
        new IdHistory(
            old.party().partyId(),
            old.formerIds(),
            old.entityId(),
            old.entitySince(),
            old.formerEntityIds()));
  }

  /** Several ids may share a group. Those that kept their id pair first, and then a last two. */
  private static List<Listing> withinGroup(List<Listing> group) {
    Map<String, Listing> before = new TreeMap<>();
    group.stream().filter(party -> !party.present).forEach(old -> before.put(old.partyId, old));
    List<Listing> result = new ArrayList<>();
    List<Listing> unmatched = new ArrayList<>();
    for (Listing now : group) {
      if (now.present) {
        Listing same = before.remove(now.partyId);
        if (same == null) {
          unmatched.add(now);
        } else {
          result.add(found(now, same));
        }
      }
    }
    if (unmatched.size() == 1 && before.size() == 1) {
      result.add(found(unmatched.get(0), before.values().iterator().next()));
    } else {
      result.addAll(unmatched);
      result.addAll(before.values());
    }
    return result;
  }

  private static List<PreviousParty> withinId(List<Listing> sameId) {
    List<PreviousParty> result = new ArrayList<>();
    for (Listing party : sameId) {
      if (party.history != null) {
        boolean listed =
            party.present
                || sameId.stream().anyMatch(now -> now.history == null && now.isSameParty(party));
        result.add(new PreviousParty(listed ? party.partyId : null, party.history));
      }
    }
    return result;
  }

  private static Listing found(Listing now, Listing before) {
    return new Listing(now.partyId, now.groupKey, true, now.identity, before.history);
  }
}
