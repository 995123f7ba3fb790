package dev.crosslist.publish.report;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.row_number;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.Links;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.publish.changes.Change;
import dev.crosslist.publish.tables.Match;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;
import org.jspecify.annotations.Nullable;

/**
 * What the report shows of a run: the first rows of each section, and the counts for its plots.
 * Pairs, gaps and plots are those of the UK and US lists, like the table {@code matches}.
 *
 * @param rows by section, part and order. The sections' caps bound them.
 */
record ReportRows(List<Shown> rows, List<Overlap> overlap) {
  private static final String BOTH = "both";
  private static final String TYPE = "type";
  private static final String ALL = "all";
  private static final Set<String> COMPARED = Set.of(Party.UK, Party.US);

  /** A row that is shown, and how many its part has in all. */
  record Shown(
      Section section, String part, String order, String json, List<String> records, long total) {}

  /**
   * A bar of the overlap plots.
   *
   * @param group "type", or the list whose programme {@code label} is
   * @param listedBy the only list that has the parties, or "both"
   */
  record Overlap(String group, String label, String listedBy, long count) {}

  /**
   * A row that is shown if it is among the first {@code cap} of its part. Its JSON is an array,
   * whose cells report/data.js names.
   *
   * @param records the parties whose whole records the row needs
   */
  private record Item(
      Section section, int cap, String part, String order, String json, List<String> records) {
    Item(Section section, String part, String order, String json, List<String> records) {
      this(section, section.cap(), part, order, json, records);
    }
  }

  /** Of the rows with one {@code unit}, only one counts. */
  private record Counted(String unit, String group, String label, String listedBy) {}

  static ReportRows of(Links links, Dataset<Row> changes) {
    List<Shown> rows =
        new ArrayList<>(
            first(
                Frames.flatMap(links.pairs(), ScoredPair.class, Item.class, ReportRows::pair)
                    .union(Frames.map(changes, Change.class, Item.class, ReportRows::change))));
    Map<String, CompactJson> needed = new HashMap<>();
    for (Shown row : rows) {
      CompactJson form = row.section == Section.REVIEW ? CompactJson.FULL : CompactJson.BRIEF;
      row.records.forEach(
          id -> needed.merge(id, form, (one, other) -> one == CompactJson.FULL ? one : other));
    }
    rows.addAll(
        first(
            Frames.flatMap(
                links.parties(),
                ClusteredParty.class,
                Item.class,
                party -> party(party.linked(), needed))));
    Dataset<Row> overlap =
        Frames.flatMap(
                links.parties(),
                ClusteredParty.class,
                Counted.class,
                party -> counted(party.linked()))
            .groupBy("unit", "group", "listed_by")
            .agg(min("label").as("label"))
            .groupBy("group", "label", "listed_by")
            .count();
    return new ReportRows(rows, Frames.collect(overlap, Overlap.class));
  }

  private static List<Shown> first(Dataset<Row> items) {
    WindowSpec part = Window.partitionBy("section", "part");
    Dataset<Row> shown =
        items
            .select(
                col("*"),
                count("*").over(part).as("total"),
                row_number().over(part.orderBy("order")).as("rank"))
            .where("rank <= cap");
    return Frames.collect(shown, Shown.class).stream()
        .sorted(
            Comparator.comparing(Shown::section)
                .thenComparing(Shown::part)
                .thenComparing(Shown::order))
        .toList();
  }

  /** The least sure matches come first, and the likeliest pairs to review. */
  private static List<Item> pair(ScoredPair pair) {
    if (!pair.id().isBetween(Party.UK, Party.US)) {
      return List.of();
    }
    boolean matched = pair.outcome() == Outcome.MATCH;
    Match match = Match.of(pair);
    List<String> sides = List.of(pair.leftId(), pair.rightId());
    List<?> evidence =
        pair.evidence().stream()
            .map(
                piece ->
                    Arrays.asList(
                        piece.field(),
                        piece.leftValue(),
                        piece.rightValue(),
                        rounded(piece.weight())))
            .toList();
    String order =
        BigDecimal.valueOf(matched ? pair.score() : 1 - pair.score())
                .setScale(6, RoundingMode.HALF_UP)
                .toPlainString()
            + sides;
    String json = array(match.ukId(), match.usId(), rounded(pair.score()), pair.reason(), evidence);
    return List.of(new Item(matched ? Section.MATCHES : Section.REVIEW, ALL, order, json, sides));
  }

  private static Item change(Change row) {
    String kind = row.change().label();
    String order = String.join(" ", row.name(), row.partyId(), String.valueOf(row.otherPartyId()));
    return new Item(
        Section.CHANGES,
        kind,
        order,
        array(kind, row.partyId(), row.name(), row.fields(), row.otherPartyId()),
        List.of());
  }

  private static List<Item> party(LinkedParty linked, Map<String, CompactJson> recordsNeeded) {
    Party party = linked.party();
    List<Item> items = new ArrayList<>();
    if (COMPARED.contains(party.source()) && !isOnBoth(linked)) {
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
      items.add(
          new Item(
              Section.GAPS,
              party.source(),
              name.toLowerCase(Locale.ROOT) + " " + party.partyId(),
              json,
              List.of()));
    }
    CompactJson form = recordsNeeded.get(party.partyId());
    if (form != null) {
      items.add(new Item(Section.RECORDS, ALL, party.partyId(), form.of(party), List.of()));
    }
    return items;
  }

  /** A party on both lists counts once, under its US type, even where a list enters it twice. */
  private static List<Counted> counted(LinkedParty linked) {
    Party party = linked.party();
    if (!COMPARED.contains(party.source())) {
      return List.of();
    }
    boolean onBoth = isOnBoth(linked);
    String listedBy = onBoth ? BOTH : party.source();
    List<Counted> rows = new ArrayList<>();
    party
        .programs()
        .forEach(
            programme ->
                rows.add(
                    new Counted(
                        party.partyId() + " " + programme, party.source(), programme, listedBy)));
    if (!onBoth || party.source().equals(Party.US)) {
      rows.add(
          new Counted(
              onBoth ? linked.entityId() : party.partyId(),
              TYPE,
              party.entityType().label(),
              listedBy));
    }
    return rows;
  }

  private static boolean isOnBoth(LinkedParty linked) {
    return linked.links().stream()
        .anyMatch(link -> COMPARED.contains(Party.sourceOf(link.partyId())));
  }

  private static String array(@Nullable Object... cells) {
    return CompactJson.FULL.of(cells);
  }

  private static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }
}
