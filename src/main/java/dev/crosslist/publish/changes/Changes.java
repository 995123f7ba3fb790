package dev.crosslist.publish.changes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apache.spark.sql.functions.collect_list;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The differences from the previous run, cached until this is closed.
 *
 * @param rows rows of {@link Change}
 * @param counts the rows of each kind. Empty where there was no run to compare with.
 */
public record Changes(Dataset<Row> rows, Map<String, Long> counts, Cache cache)
    implements AutoCloseable {
  /**
   * Enough of a party to tell what has changed, so that whole parties need not be shuffled.
   *
   * @param key its id in the previous run, by which parties and links of both runs are compared
   * @param fields a hash of each of {@link PartyField#COLUMNS}
   * @param partners the right side of each link that has it on the left, so that a link counts once
   */
  private record Digest(
      String key, String partyId, String name, List<Long> fields, List<String> partners) {
    static Digest of(String key, LinkedParty linked) {
      Party party = linked.party();
      return new Digest(
          key,
          party.partyId(),
          party.primaryName().fullName(),
          PartyField.COLUMNS.stream().map(field -> field.digest(party)).toList(),
          linked.links().stream()
              .map(Link::partyId)
              .filter(id -> PairId.of(id, party.partyId()).rightId().equals(id))
              .toList());
    }

    Change change(Change.Kind kind, @Nullable String otherPartyId) {
      return new Change(kind, partyId, name, List.of(), otherPartyId);
    }
  }

  private record Partner(String key, String partyId) {}

  /** A party in either run or both, with the keys of its present partners. */
  private record Versions(
      @Nullable Digest before, @Nullable Digest after, @Nullable List<Partner> partners) {}

  private record KindCount(String change, long count) {}

  /** Takes rows of {@link ClusteredParty}. */
  public static Changes between(Optional<Dataset<Row>> previous, Dataset<Row> current) {
    Cache cache = new Cache();
    if (previous.isEmpty()) {
      return new Changes(
          Frames.of(current.sparkSession(), List.of(), Change.class), Map.of(), cache);
    }
    Dataset<Row> before =
        Frames.map(
            previous.get(),
            ClusteredParty.class,
            Digest.class,
            old -> Digest.of(old.party().partyId(), old.linked()));
    Dataset<Row> after =
        cache.persist(
            Frames.map(
                current,
                ClusteredParty.class,
                Digest.class,
                now -> Digest.of(earlierId(now.linked()), now.linked())));
    Dataset<Row> partners =
        after
            .selectExpr("key", "explode(partners) AS partner_id")
            .join(
                Frames.unbounded(
                    after.selectExpr("party_id AS partner_id", "struct(key, party_id) AS partner")),
                "partner_id")
            .groupBy("key")
            .agg(collect_list("partner").as("partners"));
    String[] key = {"key"};
    Dataset<Row> versions =
        before
            .selectExpr("key", "struct(*) AS before")
            .join(
                after
                    .selectExpr("key", "struct(*) AS after")
                    .join(Frames.unbounded(partners), key, "left"),
                key,
                "full");
    Dataset<Row> rows =
        cache.persist(Frames.flatMap(versions, Versions.class, Change.class, Changes::compare));
    Map<String, Long> counts = new LinkedHashMap<>();
    Stream.of(Change.Kind.values()).forEach(kind -> counts.put(kind.label(), 0L));
    Frames.collect(rows.groupBy("change").count(), KindCount.class)
        .forEach(kind -> counts.put(kind.change, kind.count));
    return new Changes(rows, counts, cache);
  }

  public boolean wereCompared() {
    return !counts.isEmpty();
  }

  @Override
  public void close() {
    cache.close();
  }

  /** A new party may bear an id that another has given up, so it is keyed apart. */
  private static String earlierId(LinkedParty now) {
    return now.previousId() != null ? now.previousId() : "new " + now.party().partyId();
  }

  private static List<Change> compare(Versions versions) {
    Digest before = versions.before;
    Digest party = versions.after != null ? versions.after : requireNonNull(before);
    List<Change> changes = new ArrayList<>();
    if (before == null) {
      changes.add(party.change(Change.Kind.ADDED, null));
    } else if (versions.after == null) {
      changes.add(party.change(Change.Kind.REMOVED, null));
    } else {
      amendment(before, party).ifPresent(changes::add);
    }
    Set<String> lost = new TreeSet<>(before == null ? List.of() : before.partners);
    for (Partner partner : requireNonNullElse(versions.partners, List.<Partner>of())) {
      if (!lost.remove(partner.key)) {
        changes.add(party.change(Change.Kind.LINKED, partner.partyId));
      }
    }
    lost.forEach(other -> changes.add(party.change(Change.Kind.UNLINKED, other)));
    return changes;
  }

  private static Optional<Change> amendment(Digest before, Digest after) {
    List<String> touched =
        IntStream.range(0, after.fields.size())
            .filter(i -> !after.fields.get(i).equals(before.fields.get(i)))
            .mapToObj(i -> PartyField.COLUMNS.get(i).name())
            .toList();
    String formerId = after.partyId.equals(before.partyId) ? null : before.partyId;
    return touched.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Change(Change.Kind.AMENDED, after.partyId, after.name, touched, formerId));
  }
}
