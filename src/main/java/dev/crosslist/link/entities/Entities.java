package dev.crosslist.link.entities;

import dev.crosslist.engine.Joins;
import dev.crosslist.link.entries.Entries;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Puts every party in exactly one entity.
 *
 * @param lineage the ancestry of each party that is not new, by its id
 * @param earlierIds the previous run's entity ids, which no new entity may take
 * @param apart for a UK party id, the US ones that an analyst has told apart from it
 */
public record Entities(
    JavaPairRDD<String, Ancestry> lineage,
    JavaRDD<String> earlierIds,
    Map<String, List<String>> apart,
    Instant now) {
  /** Takes the links by party id. */
  public JavaRDD<LinkedParty> resolve(Entries lists, JavaPairRDD<String, Link> links) {
    Partitioner byId = lists.partitioner();
    JavaPairRDD<String, Known> known =
        Joins.attach(Joins.attach(lists.parties(), links, byId), lineage, byId)
            .mapValues(
                all ->
                    new Known(
                        all._1()._1(),
                        bestFirst(all._1()._2()),
                        all._2().isEmpty() ? null : all._2().get(0)));
    return Joins.attach(known, ids(known.values().map(Known::member)), byId)
        .values()
        .map(both -> both._1().in(both._2().get(0)));
  }

  private record Known(Party party, List<Link> links, @Nullable Ancestry ancestry)
      implements Serializable {
    /** US ids sort first, and a Group ID outlasts its Ref. */
    EntityIds.Member member() {
      String anchor =
          party.ukGroupId() != null
              ? "2 " + party.ukGroupId()
              : (party.sdnEntryId() != null ? "1 " : "3 ") + party.partyId();
      return new EntityIds.Member(
          party.partyId(),
          anchor,
          links.stream()
              .map(link -> new EntityIds.Edge(party.partyId(), link.partyId(), link.score()))
              .toList(),
          ancestry);
    }

    LinkedParty in(EntityIds.Issued entity) {
      List<String> formerIds =
          Stream.ofNullable(ancestry)
              .flatMap(Ancestry::earlierIds)
              .filter(id -> !id.equals(party.partyId()))
              .toList();
      return new LinkedParty(
          party,
          links,
          entity.entityId(),
          entity.since(),
          ancestry == null ? null : ancestry.previousId(),
          formerIds);
    }
  }

  /** One task sees the whole graph, but only its ids: some 300 bytes for each party. */
  private JavaPairRDD<String, EntityIds.Issued> ids(JavaRDD<EntityIds.Member> members) {
    EntityIds ids = new EntityIds(apart, now);
    return JavaPairRDD.fromJavaRDD(
        members
            .repartition(1)
            .zipPartitions(
                earlierIds.repartition(1),
                (all, retired) ->
                    ids
                        .assign(Streams.of(all).toList(), Streams.of(retired).toList())
                        .entrySet()
                        .stream()
                        .map(entry -> new Tuple2<>(entry.getKey(), entry.getValue()))
                        .iterator()));
  }

  private static List<Link> bestFirst(List<Link> links) {
    return links.stream()
        .sorted(
            Comparator.comparingDouble((Link link) -> -link.score()).thenComparing(Link::partyId))
        .toList();
  }
}
