package dev.crosslist.bulk;

import java.util.Collections;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.JavaSerializer;
import scala.Tuple2;

/** Moves batches between tasks in flat memory. */
final class Shuffles {
  private Shuffles() {}

  /** Deals the batches out like cards, so that a run of hard names does not fall to one task. */
  static JavaRDD<Batch> spread(JavaRDD<Batch> batches, int tasks) {
    return forgetful(
        batches
            .mapToPair(batch -> new Tuple2<>(batch.position(), batch))
            .partitionBy(new HashPartitioner(tasks)));
  }

  /** Runs the stage that feeds a shuffle. Later actions read what it wrote. */
  static void write(JavaRDD<Batch> shuffled) {
    shuffled.mapPartitions(unread -> Collections.emptyIterator()).collectPartitions(new int[] {0});
  }

  /**
   * One partition in the order of the keys. Later actions read this shuffle, and screen no more.
   */
  static JavaRDD<Screened> inOrder(JavaPairRDD<String, Screened> byPosition) {
    return forgetful(byPosition.repartitionAndSortWithinPartitions(new HashPartitioner(1)));
  }

  /** By default each of a shuffle's streams holds on to its last hundred objects. */
  private static <T> JavaRDD<T> forgetful(JavaPairRDD<String, T> shuffled) {
    SparkConf conf = new SparkConf(false).set("spark.serializer.objectStreamReset", "1");
    ((ShuffledRDD<?, ?, ?>) shuffled.rdd()).setSerializer(new JavaSerializer(conf));
    return shuffled.values();
  }
}
