package dev.crosslist.lists;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Text;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.Column;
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

  private record TypeCount(
      String entityType, long parties, long repeatedIds, @Nullable String repeatedId) {}

  /** Opens a file as a stream of records. */
  public interface Splitter<T> extends Serializable {
    Cursor<T> open(FileSet files, Notes notes) throws IOException;
  }

  /** Makes a row into its parties: as a rule one. */
  public interface Parser extends Serializable {
    List<Party> parse(Row row, Notes notes);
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

  /** Reads and caches every party. Refuses an empty list, and one with many repeated ids. */
  public SanctionsList read(
      ListFormat format, ListKind kind, String address, String sha256, Progress progress) {
    Dataset<Row> parties = null;
    try {
      Dataset<Row> placed = format.read(this);
      parties = placed.drop("position").persist();
      List<TypeCount> types = countByType(parties);
      if (hasRepeatedIds(types)) {
        // So rare that a second pass costs less than a shuffle of every list.
        parties.unpersist(false);
        parties = numberApart(placed).persist();
        types = countByType(parties);
      }
      Map<String, Long> byType = new TreeMap<>();
      types.forEach(type -> byType.put(type.entityType(), type.parties()));
      long count = byType.values().stream().mapToLong(Long::longValue).sum();
      Notes notes = notes();
      List<Rejection> rejected = notes.rejections().list();
      if (count == 0) {
        throw files
            .main()
            .fault(
                "the list holds no parties"
                    + (rejected.isEmpty()
                        ? ""
                        : " that can be read. See " + rejected.get(0).describe()));
      }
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
              false,
              notes.rejections().count(),
              0),
          parties,
          rejected);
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

  /**
   * Returns rows of {@link PlacedParty}. A column {@code line}, if there is one, gives the
   * position.
   */
  public Dataset<Row> parse(Dataset<Row> records, Parser parser) {
    NotesAccumulator step = newStep();
    int line = List.of(records.columns()).indexOf("line");
    return Frames.mapRows(
        records,
        PlacedParty.class,
        rows -> {
          Notes notes = step.start();
          return Frames.flatten(
              rows,
              row ->
                  parser.parse(row, notes).stream()
                      .map(
                          party ->
                              new PlacedParty(
                                  PartyRecord.of(party), line < 0 ? 0 : row.getLong(line)))
                      .toList());
        });
  }

  private Dataset<Row> numberApart(Dataset<Row> placed) {
    Dataset<Row> byId = placed.groupBy("party_id").agg(collect_list(struct("*")));
    Parser apart =
        (group, notes) ->
            RepeatedIds.numberApart(
                group.<Row>getList(1).stream()
                    .map(RowCodec.of(PlacedParty.class)::fromRow)
                    .sorted(Comparator.comparingLong(PlacedParty::position))
                    .map(party -> party.record().party())
                    .toList(),
                notes);
    return parse(byId, apart).drop("position");
  }

  private static List<TypeCount> countByType(Dataset<Row> parties) {
    Column repeatedId = when(col("records").gt(1), col("party_id"));
    Dataset<Row> counts =
        parties
            .groupBy("party_id")
            .agg(min("entity_type").as("entity_type"), count("*").as("records"))
            .groupBy("entity_type")
            .agg(
                count("*").as("parties"),
                count(repeatedId).as("repeated_ids"),
                min(repeatedId).as("repeated_id"));
    return Frames.collect(counts, TypeCount.class);
  }

  private boolean hasRepeatedIds(List<TypeCount> types) {
    long repeated = types.stream().mapToLong(TypeCount::repeatedIds).sum();
    if (repeated > RepeatedIds.MAX_IDS) {
      String example =
          types.stream()
              .map(TypeCount::repeatedId)
              .filter(Objects::nonNull)
              .sorted()
              .findFirst()
              .orElseThrow();
      throw files
          .main()
          .fault(
              "two records have the id %s, and %s more ids are repeated"
                  .formatted(example, Text.count(repeated - 1)));
    }
    return repeated > 0;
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
