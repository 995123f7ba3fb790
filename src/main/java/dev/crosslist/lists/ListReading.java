package dev.crosslist.lists;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The reading of one file in Spark: a streaming pass that splits it, then work on the records. */
public final class ListReading {

  private static final long BYTES_PER_PARTITION = 24 << 20;

  private final SparkSession spark;
  private final String name;
  private final FileSet files;
  private final long bytes;
  private final List<NotesAccumulator> steps = new ArrayList<>();
  private final Notes onDriver = new Notes();

  /** Opens a file as a stream of records. */
  public interface Splitter<T> extends Serializable {
    Cursor<T> open(FileSet files, Notes notes) throws IOException;
  }

  /** Makes a row into a party, or into none. */
  public interface Parser extends Serializable {
    Optional<Party> parse(Row row, Notes notes);
  }

  ListReading(SparkSession spark, String name, FileSet files, long bytes) {
    this.name = name;
    this.bytes = bytes;
    this.spark = spark;
    this.files = files;
  }

  /** For a format that brings its own DataFrame, and has no file. */
  public static ListReading withoutFiles(SparkSession spark, String name) {
    Input empty = new Input(name, InputStream::nullInputStream);
    return new ListReading(spark, name, new FileSet(empty, List.of()), 0);
  }

  public SparkSession spark() {
    return spark;
  }

  public FileSet files() {
    return files;
  }

  /** For what the driver finds. Tasks are handed notes of their own. */
  public void warn(String warning) {
    onDriver.warn(warning);
  }

  /** Reads and caches every party. Refuses an empty list, and an id that stands for two parties. */
  public SanctionsList read(
      ListFormat format, ListKind kind, String address, String sha256, Progress progress) {
    Dataset<Row> parties = null;
    try {
      parties = format.read(this).persist();
      Map<String, Long> byType = countByType(parties);
      long count = byType.values().stream().mapToLong(Long::longValue).sum();
      Notes notes = notes();
      String formatName = format.nameFor(files.main(), parties, count, notes);
      notes.sentences().forEach(warning -> progress.warn(name + ": " + warning));
      return new SanctionsList(
          new ListInfo(
              format.source(),
              address,
              formatName,
              sha256,
              notes.publicationDate(),
              count,
              byType,
              notes.counts(),
              kind,
              false),
          parties);
    } catch (Exception e) { // Spark throws a checked exception that it does not declare.
      if (parties != null) {
        parties.unpersist(false);
      }
      BadInputException cause = ExceptionUtils.throwableOfType(e, BadInputException.class);
      if (cause != null) {
        throw cause;
      }
      throw e;
    }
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

  private Map<String, Long> countByType(Dataset<Row> parties) {
    record TypeCount(String entityType, long parties, @Nullable String repeatedId) {}
    Dataset<Row> counts =
        parties
            .groupBy("party_id")
            .agg(min("entity_type").as("entity_type"), count("*").as("records"))
            .groupBy("entity_type")
            .agg(
                count("*").as("parties"),
                min(when(col("records").gt(1), col("party_id"))).as("repeated_id"));
    Map<String, Long> byType = new TreeMap<>();
    for (TypeCount type : Frames.collect(counts, TypeCount.class)) {
      if (type.repeatedId() != null) {
        throw files.main().fault("two records have the id " + type.repeatedId());
      }
      byType.put(type.entityType(), type.parties());
    }
    if (byType.isEmpty()) {
      throw files.main().fault("the list holds no parties");
    }
    return byType;
  }

  /** Complete once every party has been computed. */
  private Notes notes() {
    Notes all = new Notes();
    all.addAll(onDriver);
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
