package dev.crosslist.link;

import dev.crosslist.compare.Population;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.party.PartyType;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** How many parties of each type each list has. */
public record ListSizes(List<Size> sizes) {
  record Size(String source, PartyType entityType, long count) {}

  public static ListSizes of(Dataset<Row> parties) {
    return new ListSizes(
        Frames.collect(parties.groupBy("source", "entity_type").count(), Size.class));
  }

  long of(String source, Population population) {
    return sizes.stream()
        .filter(size -> size.source.equals(source))
        .filter(size -> Population.of(size.entityType, size.entityType) == population)
        .mapToLong(Size::count)
        .sum();
  }

  /** The codes of the lists, without the given ones unless there is no other. */
  public List<String> sourcesExcept(Set<String> excluded) {
    List<String> all = sizes.stream().map(Size::source).distinct().sorted().toList();
    return excluded.containsAll(all)
        ? all
        : all.stream().filter(source -> !excluded.contains(source)).toList();
  }
}
