package dev.crosslist.link.pairs;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.element_at;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.hash;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.pmod;
import static org.apache.spark.sql.functions.when;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.unsafe.hash.Murmur3_x86_32;

/**
 * Brings the two records of each candidate pair into one task, without copying them for each pair.
 *
 * <p>Pairs are bucketed by their right party. A task holds the right parties of one bucket, and
 * streams each left party past them once (a fragment-and-replicate join).
 */
public record PairJoin(int buckets) {
  /** Bounds the parties that a task holds. */
  private static final int NAMES_PER_BUCKET = 20_000;

  /** The seed of Spark's hash partitioning. */
  private static final int SEED = 42;

  /** Prepares a party once, however many pairs of the bucket it is in. */
  public interface Preparer<P> extends Serializable {
    P prepare(Party party);
  }

  /** Turns a pair into any number of rows. */
  public interface Comparer<P, R> extends Serializable {
    List<R> compare(P left, P right);
  }

  /** A right party, which has no {@code rightIds}, or a left one. */
  private record Member(int bucket, List<String> rightIds, @Serialized Party party) {}

  /** {@code names} is the number of names on all lists. */
  public static PairJoin sizedFor(SparkSession spark, long names) {
    return new PairJoin(
        (int) Math.max(spark.sparkContext().defaultParallelism(), names / NAMES_PER_BUCKET));
  }

  /** Takes rows of {@link PairId} without repeats, and rows of {@code PartyRecord}. */
  public <P, R extends Record> Dataset<Row> compare(
      Dataset<Row> candidates,
      Dataset<Row> parties,
      Class<R> out,
      Preparer<P> preparer,
      Comparer<P, R> comparer) {
    Dataset<Row> members =
        candidates
            .select(
                bucketOf(col("right_id")).as("bucket"),
                col("left_id"),
                col("right_id"),
                explode(array(lit(false), lit(true))).as("is_left"))
            .groupBy(
                col("bucket"),
                col("is_left"),
                when(col("is_left"), col("left_id")).otherwise(col("right_id")).as("party_id"))
            .agg(collect_list(when(col("is_left"), col("right_id"))).as("right_ids"))
            .join(Frames.unbounded(parties.select("party_id", "party")), "party_id")
            .repartition(buckets, col("bucket"))
            .sortWithinPartitions("bucket", "is_left");
    return Frames.mapPartitions(
        members, Member.class, out, sorted -> compare(sorted, preparer, comparer));
  }

  private static <P, R> Iterator<R> compare(
      Iterator<Member> sorted, Preparer<P> preparer, Comparer<P, R> comparer) {
    Map<Integer, Map<String, P>> rightByBucket = new HashMap<>();
    return Frames.flatten(
        sorted,
        member -> {
          rightByBucket.keySet().retainAll(Set.of(member.bucket));
          Map<String, P> right =
              rightByBucket.computeIfAbsent(member.bucket, unused -> new HashMap<>());
          P party = preparer.prepare(member.party);
          if (member.rightIds.isEmpty()) {
            right.put(member.party.partyId(), party);
          }
          return member.rightIds.stream()
              .flatMap(id -> comparer.compare(party, requireNonNull(right.get(id))).stream())
              .toList();
        });
  }

  /** Buckets get numbers that hash to different partitions. Only the balance depends on that. */
  private Column bucketOf(Column rightId) {
    Map<Integer, Column> byPartition = new TreeMap<>();
    for (int number = 0; byPartition.size() < buckets; number++) {
      byPartition.putIfAbsent(
          Math.floorMod(Murmur3_x86_32.hashInt(number, SEED), buckets), lit(number));
    }
    return element_at(
        array(byPartition.values().toArray(Column[]::new)),
        pmod(hash(rightId), lit(buckets)).plus(1));
  }
}
