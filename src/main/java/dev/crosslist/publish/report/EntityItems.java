package dev.crosslist.publish.report;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.link.entities.Entity;
import dev.crosslist.link.entities.Entity.Listing;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The report's rows and counts of entities. In one query, both read the same shuffle. */
final class EntityItems {
  private static final Comparator<Member> ORDER =
      Comparator.comparing(Member::listing, Entity.listingOrder(Source.codes()));

  /** What the report needs of a party, with its whole record as JSON. */
  private record Member(String entityId, Listing listing, PartyType type, String json) {}

  private final Dataset<Row> members;

  /** Takes rows of {@link ClusteredParty}. */
  EntityItems(Dataset<Row> parties, ShownLists shown) {
    members =
        Frames.flatMap(parties, ClusteredParty.class, Member.class, row -> member(row, shown));
  }

  /** Rows of {@link Item}: first the entities of {@code neededIds}, then those on most lists. */
  Dataset<Row> items(Set<String> neededIds) {
    return Frames.flatMapGroups(
        members,
        col("entity_id"),
        Member.class,
        Item.class,
        group -> itemsOf(group.stream().sorted(ORDER).toList(), neededIds));
  }

  /** Rows of {@link Item.Key}. An entity counts once, however often a list enters it. */
  Dataset<Row> keys() {
    return Frames.flatMapGroups(
        members,
        col("entity_id"),
        Member.class,
        Item.Key.class,
        group -> keysOf(group.stream().sorted(ORDER).toList()));
  }

  private static List<Member> member(ClusteredParty row, ShownLists shown) {
    Party party = row.party();
    if (!shown.hasList(party.source())) {
      return List.of();
    }
    return List.of(
        new Member(row.entityId(), Listing.of(party), party.entityType(), CompactJson.of(party)));
  }

  private static List<Item> itemsOf(List<Member> entity, Set<String> neededIds) {
    Member first = entity.get(0);
    List<Listing> listings = entity.stream().map(Member::listing).toList();
    boolean needed = listings.stream().map(Listing::partyId).anyMatch(neededIds::contains);
    String priority =
        String.join(
            " ",
            needed ? "0" : "1",
            Item.descending(sources(entity).size()),
            first.listing.name().toLowerCase(Locale.ROOT),
            first.entityId);
    String summary =
        CompactJson.array(
            first.entityId,
            first.type,
            listings.stream()
                .map(
                    one -> Arrays.asList(one.partyId(), one.name(), one.programs(), one.listedOn()))
                .toList());
    String records = entity.stream().map(Member::json).collect(Collectors.joining(",", "[", "]"));
    return List.of(
        Item.of(Section.ENTITIES, priority, summary), Item.of(Section.RECORDS, priority, records));
  }

  private static List<Item.Key> keysOf(List<Member> entity) {
    List<String> sources = sources(entity);
    Stream<Item.Key> programmes =
        entity.stream()
            .map(Member::listing)
            .flatMap(
                listing ->
                    listing.programs().stream()
                        .map(
                            name ->
                                Item.Key.of(Section.PROGRAMMES, sources, listing.source(), name)))
            .distinct();
    return Stream.concat(
            Stream.of(Item.Key.of(Section.COMBINATIONS, sources, entity.get(0).type)), programmes)
        .toList();
  }

  private static List<String> sources(List<Member> entity) {
    return entity.stream().map(member -> member.listing.source()).distinct().sorted().toList();
  }
}
