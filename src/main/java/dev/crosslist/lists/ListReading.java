package dev.crosslist.lists;

import dev.crosslist.engine.Sparks;
import dev.crosslist.files.Cursor;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** The reading of one file in Spark: a streaming pass that splits it, then work on the records. */
public final class ListReading {
  /** Later steps join a partition in memory, so a large list gets more of them. */
  private static final long BYTES_PER_PARTITION = 24 << 20;

  private final SparkSession spark;
  private final FileSet files;
  private final long bytes;
  private final List<NotesAccumulator> steps = new ArrayList<>();

  /** Opens a file as a stream of records. */
  public interface Splitter<T> extends Serializable {
    Cursor<T> open(FileSet files, Notes notes) throws IOException;
  }

  /** Turns one record into another form. */
  public interface Mapper<T, R> extends Serializable {
    R map(T record, Notes notes);
  }

  ListReading(SparkSession spark, FileSet files, long bytes) {
    this.bytes = bytes;
    this.spark = spark;
    this.files = files;
  }

  public SparkSession spark() {
    return spark;
  }

  public FileSet files() {
    return files;
  }

  public int partitions() {
    return (int) Math.max(spark.sparkContext().defaultParallelism(), bytes / BYTES_PER_PARTITION);
  }

  /** One task streams the whole file, because only that can tell whether it is whole. */
  public <T> JavaRDD<T> split(Splitter<T> splitter) {
    NotesAccumulator notes = newStep();
    FileSet input = files;
    return Sparks.context(spark)
        .parallelize(List.of(0), 1)
        .mapPartitions(unused -> Sparks.drain(splitter.open(input, notes.start())));
  }

  public <T, R> JavaRDD<R> map(JavaRDD<T> records, Mapper<T, R> mapper) {
    NotesAccumulator step = newStep();
    return records.mapPartitions(
        partition -> {
          Notes notes = step.start();
          return Streams.of(partition).map(record -> mapper.map(record, notes)).iterator();
        });
  }

  /** Complete once every party has been computed. */
  Notes notes() {
    Notes all = new Notes();
    steps.forEach(step -> all.addAll(step.value()));
    return all;
  }

  private NotesAccumulator newStep() {
    NotesAccumulator step = new NotesAccumulator();
    spark.sparkContext().register(step);
    steps.add(step);
    return step;
  }
}
