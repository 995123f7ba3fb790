package dev.crosslist.link.entities;

import dev.crosslist.engine.Joins;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;

/** A row of {@code entities}: one real party, with what all its entries say. */
public record Entity(
    String entityId,
    String name,
    PartyType entityType,
    List<String> sources,
    List<String> partyIds,
    List<String> programs,
    List<String> names,
    List<String> datesOfBirth)
    implements Serializable {
  /** The US entry gives the name and type, as it does in {@code matches}. */
  private static final Comparator<Entity> LEADING_FIRST =
      Comparator.comparing((Entity entity) -> !entity.sources.contains(Party.US))
          .thenComparing(entity -> entity.partyIds.get(0));

  /** Takes the parties that {@link Entities} has resolved. */
  public static JavaRDD<Entity> rows(JavaRDD<LinkedParty> parties) {
    JavaRDD<Entity> alone = parties.filter(linked -> linked.links().isEmpty()).map(Entity::of);
    JavaRDD<Entity> merged =
        Joins.group(
                parties
                    .filter(linked -> !linked.links().isEmpty())
                    .map(Entity::of)
                    .keyBy(Entity::entityId),
                new HashPartitioner(parties.getNumPartitions()))
            .values()
            .map(Entity::merge);
    return alone.zipPartitions(
        merged, (some, others) -> Stream.concat(Streams.of(some), Streams.of(others)).iterator());
  }

  private static Entity of(LinkedParty linked) {
    Party party = linked.party();
    return new Entity(
        linked.entityId(),
        party.primaryName().fullName(),
        party.entityType(),
        List.of(party.source()),
        List.of(party.partyId()),
        party.programs(),
        party.names().stream().map(Name::fullName).distinct().toList(),
        party.datesOfBirth());
  }

  private static Entity merge(List<Entity> entries) {
    entries.sort(LEADING_FIRST);
    Entity lead = entries.get(0);
    return new Entity(
        lead.entityId,
        lead.name,
        lead.entityType,
        all(entries, Entity::sources),
        all(entries, Entity::partyIds),
        all(entries, Entity::programs),
        all(entries, Entity::names),
        all(entries, Entity::datesOfBirth));
  }

  private static List<String> all(List<Entity> entries, Function<Entity, List<String>> column) {
    return entries.stream().map(column).flatMap(List::stream).distinct().toList();
  }
}
