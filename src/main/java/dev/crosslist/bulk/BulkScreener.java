package dev.crosslist.bulk;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.udf;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.RowProgress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;

/**
 * Screens customers on Spark. From a DataFrame of customers to one of hits:
 *
 * <pre>{@code
 * Customers customers = Customers.of(frame, "customers", Map.of());
 * Dataset<Row> hits = BulkScreener.read(customers, today, cache, progress).screenAll(lists).allHits();
 * }</pre>
 *
 * <p>The input is read once. Its batches are hashed to tasks, so that a run of common names is
 * shared by all, and cached on disk. Results stay valid after the cache is closed, but are then
 * computed again.
 */
public final class BulkScreener {
  private static final int TASKS_PER_CORE = 8;
  private static final long MIN_BYTES_PER_TASK = 32 << 10;
  private static final long MAX_BYTES_PER_TASK = 4 << 20;

  private final StructType input;
  private final Dataset<Row> batches;
  private final Map<String, Long> rowsByTable;
  private final TaskState state;
  private final Cache cache;
  private final Progress progress;

  /** Makes a task's filter. */
  @FunctionalInterface
  public interface QueryFilter extends Serializable {
    Predicate<Query> open() throws IOException;
  }

  private record TaskProfile(@Serialized InputProfile profile) {}

  private record BatchCaveats(long firstRowNumber, Caveats caveats) implements Serializable {}

  /** What tasks need to read rows, and where they report what was left out. */
  private record TaskState(
      InputProfile.BirthDates dates,
      LocalDate today,
      Map<String, Long> offsets,
      CollectionAccumulator<BatchCaveats> caveats)
      implements Serializable {
    RowQueries newReader() {
      return new RowQueries(dates, today);
    }

    RowScreener start(Batch batch, RowQueries reader) {
      Batch.Origin origin = batch.origin();
      long before = requireNonNull(offsets.get(origin.split())) + origin.offset();
      return new RowScreener(reader, origin, before + 1);
    }

    void finish(RowScreener batch) {
      if (!batch.caveats().isEmpty()) {
        caveats.add(new BatchCaveats(batch.firstRowNumber(), batch.caveats()));
      }
    }
  }

  private BulkScreener(Customers customers, LocalDate today, Cache cache, Progress progress) {
    SparkSession spark = customers.batches().sparkSession();
    this.input = customers.schema();
    this.cache = cache;
    this.progress = progress;
    InputProfile profile;
    try (RowProgress read = RowProgress.start(spark, RowProgress.UNKNOWN, progress)) {
      this.batches =
          counted(customers.batches(), read.counter())
              .repartition(tasks(spark, customers.bytes()), col("batch_id"))
              .persist(StorageLevel.DISK_ONLY());
      cache.adopt(batches);
      profile = profile(batches);
    }
    this.rowsByTable = profile.rowsByTable();
    this.state =
        new TaskState(
            profile.birthDates(progress::warn),
            today,
            profile.offsets(),
            spark.sparkContext().collectionAccumulator());
  }

  /** Reads the input, and warns of what is in doubt. {@code today} is a placeholder birth date. */
  public static BulkScreener read(
      Customers customers, LocalDate today, Cache cache, Progress progress) {
    return new BulkScreener(customers, today, cache, progress);
  }

  /** The rows of each file or sheet, in the order in which they are numbered. */
  public Map<String, Long> rowsByTable() {
    return rowsByTable;
  }

  public long rows() {
    return rowsByTable.values().stream().mapToLong(Long::longValue).sum();
  }

  /** A {@link RowDigest} of every row, not yet computed. Adds the rows to {@code done}. */
  public Dataset<Row> digests(QueryFilter filter, LongAccumulator done) {
    TaskState shared = state;
    return Frames.mapRows(
        batches,
        RowDigest.class,
        rows -> {
          RowQueries reader = shared.newReader();
          Predicate<Query> test = filter.open();
          return Frames.flatten(
              rows,
              row -> {
                Batch batch = Batch.fromRow(row);
                RowScreener screener = shared.start(batch, reader);
                List<RowDigest> digests = new ArrayList<>(batch.rows().size());
                for (Row cells : batch.rows()) {
                  digests.add(screener.digest(cells, digests.size(), test));
                }
                shared.finish(screener);
                done.add(digests.size());
                return digests;
              });
        });
  }

  public ScreenedRows screenAll(Broadcast<SharedScreener> lists) {
    return screen(batches.withColumn("indexes", lit(null).cast("array<int>")), rows(), lists);
  }

  /**
   * Screens only some rows, given by the {@code batch_id} and {@code index} of their {@link
   * #digests}.
   */
  public ScreenedRows screenSome(Dataset<Row> chosen, long count, Broadcast<SharedScreener> lists) {
    Dataset<Row> indexes = chosen.groupBy("batch_id").agg(collect_list("index").as("indexes"));
    return screen(
        batches
            .join(indexes.hint("shuffle_hash"), "batch_id")
            .withColumn("rows", expr("transform(indexes, i -> rows[i])")),
        count,
        lists);
  }

  private ScreenedRows screen(Dataset<Row> chosen, long count, Broadcast<SharedScreener> lists) {
    TaskState shared = state;
    StructType schema = RowCodec.of(ScreenedRow.class).schema().add("input", Batch.cells(input));
    try (RowProgress screened = RowProgress.start(batches.sparkSession(), count, progress)) {
      LongAccumulator done = screened.counter();
      Dataset<Row> rows =
          chosen
              .mapPartitions(
                  (MapPartitionsFunction<Row, Row>)
                      some -> screen(some, shared, lists.value().get(), done),
                  Encoders.row(schema))
              .repartition(1)
              .sortWithinPartitions("row_number")
              .persist();
      cache.adopt(rows);
      ScreenedRows result = ScreenedRows.count(input, rows, rows());
      warnOfCaveats();
      return result;
    }
  }

  private static Iterator<Row> screen(
      Iterator<Row> batches, TaskState state, Screener lists, LongAccumulator done) {
    RowQueries reader = state.newReader();
    return Frames.flatten(
        batches,
        row -> {
          Batch batch = Batch.fromRow(row);
          int column = row.fieldIndex("indexes");
          List<Integer> indexes = row.isNullAt(column) ? null : row.getList(column);
          RowScreener screener = state.start(batch, reader);
          List<Row> results = new ArrayList<>();
          for (int i = 0; i < batch.rows().size(); i++) {
            Row cells = batch.rows().get(i);
            screener
                .screen(cells, indexes == null ? i : indexes.get(i), lists)
                .ifPresent(result -> results.add(withCells(result, cells)));
          }
          if (indexes == null) {
            state.finish(screener);
          }
          done.add(batch.rows().size());
          return results;
        });
  }

  private static Row withCells(ScreenedRow result, Row cells) {
    Row own = RowCodec.of(ScreenedRow.class).toRow(result);
    Object[] values = new Object[own.size() + 1];
    Arrays.setAll(values, i -> i < own.size() ? own.get(i) : cells);
    return RowFactory.create(values);
  }

  /** A batch reports again in each pass and each attempt, and counts once. */
  private void warnOfCaveats() {
    Map<Long, Caveats> byBatch = new TreeMap<>();
    state.caveats.value().forEach(batch -> byBatch.put(batch.firstRowNumber, batch.caveats));
    Caveats all = new Caveats();
    byBatch.values().forEach(all::add);
    all.warn(progress::warn);
  }

  private static Dataset<Row> counted(Dataset<Row> batches, LongAccumulator done) {
    UDF1<Integer, Boolean> count =
        rows -> {
          done.add(rows);
          return true;
        };
    return batches.where(
        udf(count, DataTypes.BooleanType).asNondeterministic().apply(size(col("rows"))));
  }

  /** One profile of bounded size comes from each task. */
  private static InputProfile profile(Dataset<Row> batches) {
    Dataset<Row> parts =
        Frames.mapRows(
            batches,
            TaskProfile.class,
            rows ->
                List.of(
                        new TaskProfile(
                            InputProfile.of(Streams.of(rows).map(Batch::fromRow).iterator())))
                    .iterator());
    return InputProfile.sum(
        Frames.collect(parts, TaskProfile.class).stream().map(TaskProfile::profile).toList());
  }

  private static int tasks(SparkSession spark, long bytes) {
    long enough = TASKS_PER_CORE * (long) spark.sparkContext().defaultParallelism();
    return Math.toIntExact(
        bytes == Customers.UNKNOWN_SIZE
            ? enough
            : Math.max(
                Math.min(enough, 1 + bytes / MIN_BYTES_PER_TASK), bytes / MAX_BYTES_PER_TASK));
  }
}
