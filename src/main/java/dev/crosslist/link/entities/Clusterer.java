package dev.crosslist.link.entities;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.link.entities.PreviousRunMatcher.IdHistory;
import dev.crosslist.link.entities.PreviousRunMatcher.PreviousParty;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.party.Link;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Puts every party in exactly one entity, and makes the pairs agree with that: a match that a
 * constraint refuses goes to review, a doubtful pair within one entity becomes a match, and review
 * holds at most one pair for two entities.
 *
 * <p>The order of the edges matters, so one task clusters. It holds each party's ids, and the pairs
 * that are not rejected, but no party's record.
 *
 * @param watchlists the codes of the lists whose entries attach to entities but never join two
 */
public record Clusterer(Rules rules, Set<String> watchlists, Instant now) implements Serializable {
  /**
   * What constrains the clusters.
   *
   * @param different the pairs that an analyst has told apart
   * @param byRecords whether scores are probabilities, and the records constrain too
   */
  public record Rules(Set<PairId> different, boolean byRecords, Thresholds thresholds)
      implements Serializable {}

  /** Cached rows of {@link ClusteredParty}, and of each {@link ScoredPair} that is not rejected. */
  public record Result(Dataset<Row> parties, Dataset<Row> pairs) {}

  /** A {@link Node}, {@link ScoredPair} or {@link PreviousParty}, on its way to the one task. */
  private record GraphItem(@Serialized Record item) {}

  /** A party's entity, and the pairs that have it on the left. */
  private record Assignment(
      String partyId,
      String entityId,
      @Serialized ClusteredParty.Membership membership,
      List<ScoredPair> pairs) {}

  /** Takes rows of {@link PartyRecord}, {@link ScoredPair} and {@link PreviousParty}. */
  public Result cluster(
      Dataset<Row> parties, Dataset<Row> pairs, Optional<Dataset<Row>> previousRun, Cache cache) {
    Dataset<Row> edges = pairs.where(col("outcome").notEqual(Outcome.REJECTED.label()));
    // Not constructor references: javac deserializes two that are equal as one (JDK-8154236).
    Dataset<Row> graph =
        Frames.map(
                parties,
                PartyRecord.class,
                GraphItem.class,
                row ->
                    new GraphItem(Node.of(row.party(), watchlists.contains(row.party().source()))))
            .union(
                Frames.map(edges, ScoredPair.class, GraphItem.class, pair -> new GraphItem(pair)));
    if (previousRun.isPresent()) {
      graph =
          graph.union(
              Frames.map(
                  previousRun.get(),
                  PreviousParty.class,
                  GraphItem.class,
                  old -> new GraphItem(old)));
    }
    Dataset<Row> assigned =
        cache.persist(
            Frames.mapPartitions(
                graph.repartition(1), GraphItem.class, Assignment.class, this::assign));
    return new Result(
        cache.persist(
            parties
                .select("party_id", "party")
                .join(Frames.unbounded(assigned.drop("pairs")), "party_id")),
        assigned.selectExpr("inline(pairs)"));
  }

  private Iterator<Assignment> assign(Iterator<GraphItem> graph) {
    List<Node> nodes = new ArrayList<>();
    List<ScoredPair> pairs = new ArrayList<>();
    Map<String, IdHistory> histories = new HashMap<>();
    Set<String> retired = new HashSet<>();
    graph.forEachRemaining(
        row -> {
          if (row.item instanceof Node node) {
            nodes.add(node);
          } else if (row.item instanceof ScoredPair pair) {
            pairs.add(pair);
          } else if (row.item instanceof PreviousParty old) {
            retired.add(old.history().entityId());
            Optional.ofNullable(old.partyId()).ifPresent(id -> histories.put(id, old.history()));
          }
        });
    ConstrainedClusters clusters = new ConstrainedClusters(nodes, pairs, rules);
    Map<String, List<ScoredPair>> pairsByParty = new HashMap<>();
    for (ScoredPair pair : clusters.links()) {
      List.of(pair.leftId(), pair.rightId())
          .forEach(id -> pairsByParty.computeIfAbsent(id, unused -> new ArrayList<>()).add(pair));
    }
    Map<String, EntityIds.Issued> ids = EntityIds.assign(clusters.all(), histories, retired, now);
    Set<String> inUse =
        ids.values().stream().map(EntityIds.Issued::entityId).collect(Collectors.toSet());
    return ids.entrySet().stream()
        .map(
            party ->
                assignment(
                    party.getKey(),
                    party.getValue(),
                    pairsByParty.getOrDefault(party.getKey(), List.of()),
                    histories.get(party.getKey()),
                    inUse))
        .iterator();
  }

  private static Assignment assignment(
      String partyId,
      EntityIds.Issued entity,
      List<ScoredPair> pairs,
      @Nullable IdHistory history,
      Set<String> entityIdsInUse) {
    List<Link> links =
        pairs.stream()
            .filter(pair -> pair.outcome() == Outcome.MATCH)
            .map(
                pair ->
                    pair.leftId().equals(partyId)
                        ? new Link(
                            pair.rightId(),
                            pair.details().right().name(),
                            pair.score(),
                            pair.reason())
                        : new Link(
                            pair.leftId(),
                            pair.details().left().name(),
                            pair.score(),
                            pair.reason()))
            .sorted(
                Comparator.comparingDouble((Link link) -> -link.score())
                    .thenComparing(Link::partyId))
            .toList();
    List<String> formerIds =
        Stream.ofNullable(history)
            .flatMap(IdHistory::earlierIds)
            .filter(id -> !id.equals(partyId))
            .toList();
    List<String> formerEntityIds =
        Stream.ofNullable(history)
            .flatMap(IdHistory::earlierEntityIds)
            .filter(id -> !entityIdsInUse.contains(id))
            .toList();
    return new Assignment(
        partyId,
        entity.entityId(),
        new ClusteredParty.Membership(
            links,
            entity.since(),
            history == null ? null : history.previousId(),
            formerIds,
            formerEntityIds),
        pairs.stream().filter(pair -> pair.leftId().equals(partyId)).toList());
  }
}
