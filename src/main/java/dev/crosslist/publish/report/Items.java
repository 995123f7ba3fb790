package dev.crosslist.publish.report;

import dev.crosslist.engine.Sparks;
import dev.crosslist.link.Match;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.publish.changes.Change;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Turns a run's rows into the report's. The many short rows are arrays, which report/data.js names.
 */
final class Items {
  private static final String BOTH = "both";
  private static final String TYPE = "type";
  private static final String ALL = "all";

  private Items() {}

  /** Where not all matches fit, the least sure are the ones worth a look. */
  static Item match(Match match) {
    return pair(Section.MATCHES, match.score(), match);
  }

  /** The likeliest pairs come first, as each may be a party that is missed today. */
  static Item review(Match match) {
    return pair(Section.REVIEW, 1 - match.score(), match);
  }

  static Item change(Change row) {
    String kind = row.change().label();
    String order = String.join(" ", row.name(), row.partyId(), String.valueOf(row.otherPartyId()));
    String json = array(kind, row.partyId(), row.name(), row.fields(), row.otherPartyId());
    return new Item.Row(Section.CHANGES, kind, order, json, List.of());
  }

  static Iterator<Item> party(LinkedParty linked, Map<String, CompactJson> recordsNeeded) {
    Party party = linked.party();
    String listedBy = linked.links().isEmpty() ? party.source() : BOTH;
    List<Item> items = new ArrayList<>();
    party
        .programs()
        .forEach(programme -> items.add(new Item.Count(party.source(), programme, listedBy)));
    if (linked.links().isEmpty()) {
      items.add(new Item.Count(TYPE, party.entityType().label(), listedBy));
      items.add(gap(party));
    }
    CompactJson form = recordsNeeded.get(party.partyId());
    if (form != null) {
      items.add(new Item.Row(Section.RECORDS, ALL, party.partyId(), form.of(party), List.of()));
    }
    return items.iterator();
  }

  /** A party on both lists counts once, under its US type, even where a list enters it twice. */
  static JavaRDD<Item> onBothLists(JavaRDD<LinkedParty> parties) {
    return parties
        .filter(linked -> linked.party().source().equals(Party.US) && !linked.links().isEmpty())
        .mapToPair(linked -> new Tuple2<>(linked.entityId(), linked.party().entityType().label()))
        .reduceByKey(
            Sparks.partitioner(parties), (one, other) -> one.compareTo(other) < 0 ? one : other)
        .map(entity -> new Item.Count(TYPE, entity._2(), BOTH));
  }

  private static Item pair(Section section, double rank, Match match) {
    List<String> sides = List.of(match.ukPartyId(), match.usPartyId());
    List<?> evidence =
        match.evidence().stream()
            .map(
                piece ->
                    Arrays.asList(
                        piece.field(), piece.ukValue(), piece.usValue(), rounded(piece.weight())))
            .toList();
    String order =
        BigDecimal.valueOf(rank).setScale(6, RoundingMode.HALF_UP).toPlainString() + sides;
    String json =
        array(match.ukId(), match.usId(), rounded(match.score()), match.reason(), evidence);
    return new Item.Row(section, ALL, order, json, sides);
  }

  private static Item gap(Party party) {
    String name = party.primaryName().fullName();
    String json =
        array(
            party.partyId(),
            name,
            party.entityType(),
            party.programs(),
            party.datesOfBirth(),
            party.listedOn(),
            party.aliases().stream().map(Name::fullName).distinct().toList());
    String order = name.toLowerCase(Locale.ROOT) + " " + party.partyId();
    return new Item.Row(Section.GAPS, party.source(), order, json, List.of());
  }

  private static String array(@Nullable Object... cells) {
    return CompactJson.FULL.of(cells);
  }

  private static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }
}
