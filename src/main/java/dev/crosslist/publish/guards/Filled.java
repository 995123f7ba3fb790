package dev.crosslist.publish.guards;

import dev.crosslist.party.Party;
import dev.crosslist.publish.changes.PartyField;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/** Counts how many parties have a value in each field. */
public final class Filled {
  private static final List<PartyField> FIELDS =
      Stream.concat(PartyField.COLUMNS.stream(), PartyField.PARTS.stream()).toList();

  private Filled() {}

  /** By source and field, in one pass. */
  public static Map<String, Map<String, Long>> count(JavaRDD<Party> parties) {
    Map<String, Map<String, Long>> counts = new TreeMap<>();
    return parties.aggregate(counts, Filled::add, Filled::merge);
  }

  private static Map<String, Map<String, Long>> add(
      Map<String, Map<String, Long>> counts, Party party) {
    Map<String, Long> ofList = counts.computeIfAbsent(party.source(), source -> new TreeMap<>());
    FIELDS.forEach(
        field -> ofList.merge(field.name(), field.isFilledIn(party) ? 1L : 0L, Long::sum));
    return counts;
  }

  private static Map<String, Map<String, Long>> merge(
      Map<String, Map<String, Long>> counts, Map<String, Map<String, Long>> more) {
    more.forEach(
        (source, fields) -> {
          Map<String, Long> ofList = counts.computeIfAbsent(source, unused -> new TreeMap<>());
          fields.forEach((field, count) -> ofList.merge(field, count, Long::sum));
        });
    return counts;
  }
}
