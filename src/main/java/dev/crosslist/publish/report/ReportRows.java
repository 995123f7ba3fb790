package dev.crosslist.publish.report;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.octet_length;
import static org.apache.spark.sql.functions.sum;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.publish.changes.Change;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;

/** Collects the rows that fit the limits of their {@link Section}s, in two Spark queries. */
final class ReportRows {
  /**
   * An {@link Item} that fits.
   *
   * @param bytes its size with that of the rows before it in its part
   * @param total how many rows its part has, whether or not they fit
   */
  record Kept(
      Section section, String part, String json, List<String> partyIds, long bytes, long total) {}

  private record KeyCount(Section section, String json, long count) {}

  private ReportRows() {}

  /** Each part's rows are in the order of their priority. */
  static List<Kept> collect(ReportInput input, ShownLists shown, long maxBytes) {
    Dataset<Row> pairs = input.links().pairs();
    Dataset<Row> changes =
        Frames.flatMap(input.changes(), Change.class, Item.class, row -> change(row, shown));
    List<Kept> rows = new ArrayList<>(fit(PairItems.items(pairs, shown).union(changes), maxBytes));
    Set<String> neededIds =
        rows.stream().flatMap(row -> row.partyIds.stream()).collect(Collectors.toSet());

    EntityItems entities = new EntityItems(input.links().parties(), shown);
    Dataset<Row> counts = counted(entities.keys().union(PairItems.keys(pairs, shown)));
    rows.addAll(fit(entities.items(neededIds).union(counts), maxBytes));
    return rows;
  }

  /** Also keeps the row that crosses the limit, so that every part has one to carry its total. */
  private static List<Kept> fit(Dataset<Row> items, long maxBytes) {
    WindowSpec part = Window.partitionBy("section", "part").orderBy("priority");
    WindowSpec soFar = part.rowsBetween(Window.unboundedPreceding(), Window.currentRow());
    WindowSpec whole = part.rowsBetween(Window.unboundedPreceding(), Window.unboundedFollowing());
    Column size = octet_length(col("json")).plus(",".length());
    Dataset<Row> kept =
        items
            .select(col("*"), sum(size).over(soFar).as("bytes"), count("*").over(whole).as("total"))
            .where(col("bytes").minus(size).leq(col("percent").multiply(maxBytes / 100)));
    return Frames.collect(kept, Kept.class).stream()
        .sorted(Comparator.comparing(Kept::part).thenComparingLong(Kept::bytes))
        .toList();
  }

  /** The commonest keys come first. */
  private static Dataset<Row> counted(Dataset<Row> keys) {
    return Frames.map(
        keys.groupBy("section", "json").count(),
        KeyCount.class,
        Item.class,
        key ->
            Item.of(
                key.section,
                Item.descending(key.count) + key.json,
                "[" + key.json + "," + key.count + "]"));
  }

  private static List<Item> change(Change row, ShownLists shown) {
    if (!shown.hasParties(row.partyId(), row.otherPartyId())) {
      return List.of();
    }
    String kind = row.change().label();
    String priority =
        String.join(" ", row.name(), row.partyId(), String.valueOf(row.otherPartyId()));
    String json =
        CompactJson.array(kind, row.partyId(), row.name(), row.fields(), row.otherPartyId());
    return List.of(Item.of(Section.CHANGES, priority, json).inPart(kind));
  }
}
