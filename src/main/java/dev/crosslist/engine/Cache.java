package dev.crosslist.engine;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * Data that several steps read, kept until this is closed. It spills to disk if memory is short.
 */
public final class Cache implements AutoCloseable {
  /**
   * Spark sizes what it caches by walking it again and again as it grows, but only samples a long
   * array. Row by row, the walking costs as much as making the rows.
   */
  private static final int CHUNK = 8192;

  private final List<JavaRDD<?>> kept = new ArrayList<>();

  public <T> JavaRDD<T> keep(JavaRDD<T> data) {
    return persist(data.mapPartitions(Cache::chunks, true)).mapPartitions(Cache::rows, true);
  }

  /** The partitioning stays known. */
  public <K, V> JavaPairRDD<K, V> keep(JavaPairRDD<K, V> data) {
    return persist(data.mapPartitions(Cache::chunks, true)).mapPartitionsToPair(Cache::rows, true);
  }

  @Override
  public void close() {
    kept.forEach(data -> data.unpersist(false));
  }

  private <T> JavaRDD<T> persist(JavaRDD<T> data) {
    kept.add(data);
    return data.persist(StorageLevel.MEMORY_AND_DISK());
  }

  private static <T> Iterator<List<T>> chunks(Iterator<T> rows) {
    return Stream.generate(() -> next(rows)).takeWhile(chunk -> !chunk.isEmpty()).iterator();
  }

  private static <T> List<T> next(Iterator<T> rows) {
    ArrayList<T> chunk = new ArrayList<>();
    while (chunk.size() < CHUNK && rows.hasNext()) {
      chunk.add(rows.next());
    }
    chunk.trimToSize();
    return chunk;
  }

  private static <T> Iterator<T> rows(Iterator<List<T>> chunks) {
    return Streams.of(chunks).flatMap(List::stream).iterator();
  }
}
