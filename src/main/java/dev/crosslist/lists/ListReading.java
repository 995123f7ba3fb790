package dev.crosslist.lists;

import static org.apache.spark.sql.functions.col;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Sparks;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.Cursor;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The reading of one file in Spark: a streaming pass that splits it, then work on the records. */
public final class ListReading {

  private static final long BYTES_PER_PARTITION = 24 << 20;

  private final SparkSession spark;
  private final FileSet files;
  private final long bytes;
  private final List<NotesAccumulator> steps = new ArrayList<>();

  /** Opens a file as a stream of records. */
  public interface Splitter<T> extends Serializable {
    Cursor<T> open(FileSet files, Notes notes) throws IOException;
  }

  /** Makes a row into a party, or into none. */
  public interface Parser extends Serializable {
    Optional<Party> parse(Row row, Notes notes);
  }

  ListReading(SparkSession spark, FileSet files, long bytes) {
    this.bytes = bytes;
    this.spark = spark;
    this.files = files;
  }

  public FileSet files() {
    return files;
  }

  /**
   * One task streams the whole file, because only that can tell whether it is whole. Its rows are
   * then spread over the cluster by the column {@code key}.
   */
  public <T, R extends Record> Dataset<Row> split(
      Splitter<T> splitter, Class<R> type, Frames.Task<T, R> toRow, String key) {
    NotesAccumulator notes = newStep();
    FileSet input = files;
    int partitions =
        (int) Math.max(spark.sparkContext().defaultParallelism(), bytes / BYTES_PER_PARTITION);
    return Frames.generate(
            spark,
            type,
            task ->
                Frames.flatten(
                    Sparks.drain(splitter.open(input, notes.start())),
                    record -> List.of(toRow.apply(record))))
        .repartition(partitions, col(key));
  }

  /** Returns rows of {@link PartyRecord}. */
  public Dataset<Row> parse(Dataset<Row> records, Parser parser) {
    NotesAccumulator step = newStep();
    return Frames.mapRows(
        records,
        PartyRecord.class,
        rows -> {
          Notes notes = step.start();
          return Frames.flatten(
              rows, row -> parser.parse(row, notes).map(PartyRecord::of).stream().toList());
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
