package dev.crosslist.publish.guards;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.publish.changes.PartyField;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A list as the guards see it.
 *
 * @param filled for each field, how many parties have a value
 */
public record ListProfile(ListInfo list, Map<String, Long> filled) {
  private static final List<PartyField> FIELDS =
      Stream.concat(PartyField.COLUMNS.stream(), PartyField.PARTS.stream()).toList();

  private record Filled(String source, List<String> fields) {}

  private record FieldCount(String source, String field, long count) {}

  /** By source and field, how many rows of {@link PartyRecord} have a value. */
  public static Map<String, Map<String, Long>> countFilled(Dataset<Row> parties) {
    Dataset<Row> counts =
        Frames.map(
                parties,
                PartyRecord.class,
                Filled.class,
                row ->
                    new Filled(
                        row.source(),
                        FIELDS.stream()
                            .filter(field -> field.isFilledIn(row.party()))
                            .map(PartyField::name)
                            .toList()))
            .selectExpr("source", "explode(fields) AS field")
            .groupBy("source", "field")
            .count();
    Map<String, Map<String, Long>> bySource = new TreeMap<>();
    for (FieldCount row : Frames.collect(counts, FieldCount.class)) {
      Map<String, Long> ofList = bySource.computeIfAbsent(row.source, unused -> new TreeMap<>());
      FIELDS.forEach(field -> ofList.putIfAbsent(field.name(), 0L));
      ofList.put(row.field, row.count);
    }
    return bySource;
  }

  /** {@code filled} is by source. */
  public static ListProfile of(ListInfo list, Map<String, Map<String, Long>> filled) {
    return new ListProfile(list, filled.getOrDefault(list.source(), Map.of()));
  }
}
