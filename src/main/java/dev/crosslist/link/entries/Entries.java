package dev.crosslist.link.entries;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Joins;
import dev.crosslist.engine.Sparks;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Both lists by party id, partitioned alike, so that joins on the id leave the parties in place.
 */
public record Entries(
    JavaPairRDD<String, Entry> uk, JavaPairRDD<String, Entry> us, Partitioner partitioner) {
  /** A UK entry and those US entries of one partition that it is to be compared with. */
  public record Meeting(Entry uk, List<Entry> us) {}

  private record Visit(Party uk, List<String> usIds) implements Serializable {}

  /** Takes the parties by id. A list that has the right partitions already does not move. */
  public static Entries of(
      JavaPairRDD<String, Party> uk, JavaPairRDD<String, Party> us, Cache cache) {
    Partitioner byId = Sparks.partitioner(us.values());
    return new Entries(
        cache.keep(uk.partitionBy(byId).mapValues(Entry::of)),
        cache.keep(us.partitionBy(byId).mapValues(Entry::of)),
        byId);
  }

  public JavaPairRDD<String, Entry> both() {
    return us.union(uk);
  }

  public JavaPairRDD<String, Party> parties() {
    return both().mapValues(Entry::party);
  }

  /**
   * Takes the US ids for each UK id. The US entries stay where they are, and each UK party travels
   * once to every partition that holds one of its candidates.
   */
  public JavaRDD<Meeting> meet(JavaPairRDD<String, List<String>> usIdsByUkId) {
    Partitioner byId = partitioner;
    return Joins.attach(uk, usIdsByUkId, byId)
        .values()
        .flatMapToPair(
            both ->
                visits(both._1().party(), both._2().stream().flatMap(List::stream).toList(), byId))
        .partitionBy(new HashPartitioner(byId.numPartitions()))
        .values()
        .zipPartitions(us, Entries::meetings);
  }

  private static Iterator<Tuple2<Integer, Visit>> visits(
      Party uk, List<String> usIds, Partitioner byId) {
    return usIds.stream().collect(Collectors.groupingBy(byId::getPartition)).entrySet().stream()
        .map(there -> new Tuple2<>(there.getKey(), new Visit(uk, there.getValue())))
        .iterator();
  }

  private static Iterator<Meeting> meetings(
      Iterator<Visit> visits, Iterator<Tuple2<String, Entry>> residents) {
    Map<String, Entry> byId = new HashMap<>();
    residents.forEachRemaining(entry -> byId.put(entry._1(), entry._2()));
    return Streams.of(visits)
        .map(visit -> new Meeting(Entry.of(visit.uk), visit.usIds.stream().map(byId::get).toList()))
        .iterator();
  }
}
