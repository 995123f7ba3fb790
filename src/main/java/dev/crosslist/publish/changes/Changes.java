package dev.crosslist.publish.changes;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Sparks;
import dev.crosslist.party.LinkedParty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * The differences from the previous run, cached until this is closed.
 *
 * @param counts the rows of each kind. Empty where there was no run to compare with.
 */
public record Changes(JavaRDD<Change> rows, Map<String, Long> counts, Cache cache)
    implements AutoCloseable {

  public static Changes between(JavaRDD<LinkedParty> previous, JavaRDD<LinkedParty> current) {
    Cache cache = new Cache();
    if (previous.getNumPartitions() == 0) {
      return new Changes(Sparks.context(current).emptyRDD(), Map.of(), cache);
    }
    JavaRDD<Change> rows =
        cache.keep(
            previous
                .mapToPair(old -> new Tuple2<>(old.party().partyId(), PartyDigest.of(old)))
                .cogroup(
                    current.mapToPair(now -> new Tuple2<>(earlierId(now), PartyDigest.of(now))),
                    Sparks.partitioner(current))
                .values()
                .flatMap(
                    both ->
                        compare(Streams.of(both._1()).toList(), Streams.of(both._2()).toList())
                            .iterator()));
    Map<String, Long> found = Sparks.countFew(rows.map(row -> row.change().label()));
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Change.Kind kind : Change.Kind.values()) {
      counts.put(kind.label(), found.getOrDefault(kind.label(), 0L));
    }
    return new Changes(rows, counts, cache);
  }

  public boolean wereCompared() {
    return !counts.isEmpty();
  }

  @Override
  public void close() {
    cache.close();
  }

  /** A new party may bear an id that another has given up, so it is keyed apart. */
  private static String earlierId(LinkedParty now) {
    return now.previousId() != null ? now.previousId() : "new " + now.party().partyId();
  }

  /** Each side holds one party or none. */
  private static Stream<Change> compare(List<PartyDigest> before, List<PartyDigest> after) {
    PartyDigest party = after.isEmpty() ? before.get(0) : after.get(0);
    Stream<Change> own;
    if (before.isEmpty()) {
      own = Stream.of(party.change(Change.Kind.ADDED, null));
    } else if (after.isEmpty()) {
      own = Stream.of(party.change(Change.Kind.REMOVED, null));
    } else {
      own = party.amendmentOf(before.get(0)).stream();
    }
    return Stream.of(
            own,
            onlyIn(after, before).map(other -> party.change(Change.Kind.LINKED, other)),
            onlyIn(before, after).map(other -> party.change(Change.Kind.UNLINKED, other)))
        .flatMap(changes -> changes);
  }

  private static Stream<String> onlyIn(List<PartyDigest> side, List<PartyDigest> otherSide) {
    return side.stream()
        .flatMap(party -> party.partners().stream())
        .filter(id -> otherSide.stream().noneMatch(party -> party.partners().contains(id)));
  }
}
