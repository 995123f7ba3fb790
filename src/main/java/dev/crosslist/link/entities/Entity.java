package dev.crosslist.link.entities;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code entities}: who a party is, and who lists it.
 *
 * @param firstListedOn the earliest date that any listing gives
 * @param nationalities citizenships too
 * @param formerEntityIds the ids that a merge into this entity retired
 */
public record Entity(
    String entityId,
    String name,
    PartyType entityType,
    List<String> sources,
    List<String> partyIds,
    List<String> programs,
    List<String> names,
    List<String> datesOfBirth,
    List<Listing> listings,
    @Nullable LocalDate firstListedOn,
    List<String> nationalities,
    List<IdNumber> identifiers,
    List<String> formerEntityIds)
    implements Serializable {

  /** The entity's entry on one list. */
  public record Listing(
      String source,
      String partyId,
      String name,
      List<String> programs,
      @Nullable LocalDate listedOn)
      implements Serializable {
    public static Listing of(Party party) {
      return new Listing(
          party.source(),
          party.partyId(),
          party.primaryName().fullName(),
          party.programs(),
          party.listedOn());
    }
  }

  /** An identifier without the dates and label, in which two lists' copies of it differ. */
  public record IdNumber(IdKind idType, String idNumber, @Nullable String country)
      implements Serializable {}

  /** The entity as one entry alone describes it. */
  private record Part(String entityId, @Serialized Entity entity) {}

  /** Takes rows of {@link ClusteredParty}. The first listing gives the name and type. */
  public static Dataset<Row> rows(Dataset<Row> parties, List<String> preferred) {
    Dataset<Row> parts =
        Frames.map(
            parties,
            ClusteredParty.class,
            Part.class,
            row -> new Part(row.entityId(), of(row.linked())));
    return Frames.flatMapGroups(
        parts,
        col("entity_id"),
        Part.class,
        Entity.class,
        group ->
            List.of(
                merge(
                    group.stream()
                        .map(Part::entity)
                        .sorted(
                            Comparator.comparing(
                                part -> part.listings.get(0), listingOrder(preferred)))
                        .toList())));
  }

  /** The {@code preferred} lists in their order, then all others, and within those by party id. */
  public static Comparator<Listing> listingOrder(List<String> preferred) {
    return Comparator.comparing((Listing listing) -> !preferred.contains(listing.source))
        .thenComparingInt(listing -> preferred.indexOf(listing.source))
        .thenComparing(Listing::partyId);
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
        party.names().stream().map(Name::fullName).toList(),
        party.datesOfBirth(),
        List.of(Listing.of(party)),
        party.listedOn(),
        Stream.concat(party.nationalities().stream(), party.citizenships().stream()).toList(),
        party.idDocuments().stream()
            .map(id -> new IdNumber(id.idType(), id.idNumber(), id.country()))
            .toList(),
        linked.formerEntityIds());
  }

  private static Entity merge(List<Entity> parts) {
    Entity first = parts.get(0);
    return new Entity(
        first.entityId,
        first.name,
        first.entityType,
        union(parts, Entity::sources),
        union(parts, Entity::partyIds),
        union(parts, Entity::programs),
        union(parts, Entity::names),
        union(parts, Entity::datesOfBirth),
        union(parts, Entity::listings),
        parts.stream()
            .map(Entity::firstListedOn)
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(null),
        union(parts, Entity::nationalities),
        union(parts, Entity::identifiers),
        union(parts, Entity::formerEntityIds));
  }

  private static <T> List<T> union(List<Entity> parts, Function<Entity, List<T>> column) {
    return parts.stream().map(column).flatMap(List::stream).distinct().toList();
  }
}
