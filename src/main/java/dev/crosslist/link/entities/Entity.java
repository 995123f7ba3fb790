package dev.crosslist.link.entities;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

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
  /** One entry's share of its entity. */
  private record Part(String entityId, int rank, String partyId, @Serialized Entity entity) {}

  /**
   * Takes rows of {@link ClusteredParty}. The entry of the earliest {@code preferred} list gives
   * the name and type, and after those lists the first party id.
   */
  public static Dataset<Row> rows(Dataset<Row> parties, List<String> preferred) {
    Dataset<Row> parts =
        Frames.map(
            parties,
            ClusteredParty.class,
            Part.class,
            row -> {
              int rank = preferred.indexOf(row.party().source());
              return new Part(
                  row.entityId(),
                  rank < 0 ? preferred.size() : rank,
                  row.party().partyId(),
                  of(row.linked()));
            });
    return Frames.flatMapGroups(
        parts,
        col("entity_id"),
        Part.class,
        Entity.class,
        group ->
            List.of(
                merge(
                    group.stream()
                        .sorted(Comparator.comparingInt(Part::rank).thenComparing(Part::partyId))
                        .map(Part::entity)
                        .toList())));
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
