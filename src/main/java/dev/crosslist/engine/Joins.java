package dev.crosslist.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Joins and groups by a hash table in each task, so a partition of the smaller side must fit in
 * memory. Spark's own can spill, and for that keep measuring their rows, which for records as deep
 * as parties costs more than all other work on them.
 */
public final class Joins {
  private Joins() {}

  /** Gives each row its facts. The rows must lie by {@code placedBy} already, and stay there. */
  public static <K, V, F> JavaPairRDD<K, Tuple2<V, List<F>>> attach(
      JavaPairRDD<K, V> rows, JavaPairRDD<K, F> facts, Partitioner placedBy) {
    return JavaPairRDD.fromJavaRDD(
        rows.zipPartitions(
            facts.partitionBy(placedBy),
            (some, theirFacts) -> {
              Map<K, List<F>> byKey = grouped(theirFacts);
              return Streams.of(some)
                  .map(
                      row ->
                          new Tuple2<>(
                              row._1(),
                              new Tuple2<>(row._2(), byKey.getOrDefault(row._1(), List.of()))))
                  .iterator();
            }));
  }

  /** The values of each key. The partitioning stays known. */
  public static <K, V> JavaPairRDD<K, List<V>> group(JavaPairRDD<K, V> rows, Partitioner by) {
    return rows.partitionBy(by)
        .mapPartitionsToPair(
            some ->
                grouped(some).entrySet().stream()
                    .map(group -> new Tuple2<>(group.getKey(), group.getValue()))
                    .iterator(),
            true);
  }

  /** The values of each key that both sides have. */
  public static <K, V> JavaRDD<Shared<K, V>> shared(
      JavaPairRDD<K, V> few, JavaPairRDD<K, V> many, Partitioner by) {
    return few.partitionBy(by)
        .zipPartitions(
            many.partitionBy(by),
            (ofFew, ofMany) -> {
              Map<K, Shared<K, V>> byKey = new HashMap<>();
              grouped(ofFew)
                  .forEach(
                      (key, values) ->
                          byKey.put(key, new Shared<>(key, values, new ArrayList<>())));
              ofMany.forEachRemaining(
                  row -> {
                    Shared<K, V> both = byKey.get(row._1());
                    if (both != null) {
                      both.many.add(row._2());
                    }
                  });
              return byKey.values().stream().filter(both -> !both.many.isEmpty()).iterator();
            });
  }

  /** A key, and its values on each side. */
  public record Shared<K, V>(K key, List<V> few, List<V> many) {}

  private static <K, V> Map<K, List<V>> grouped(Iterator<Tuple2<K, V>> rows) {
    Map<K, List<V>> byKey = new HashMap<>();
    rows.forEachRemaining(
        row -> byKey.computeIfAbsent(row._1(), key -> new ArrayList<>(1)).add(row._2()));
    return byKey;
  }
}
