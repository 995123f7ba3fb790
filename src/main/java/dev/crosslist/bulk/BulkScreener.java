package dev.crosslist.bulk;

import static org.apache.spark.sql.functions.col;

import com.esotericsoftware.kryo.io.Output;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.RowProgress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * Screens customers on Spark. From a DataFrame of customers to one of hits:
 *
 * <pre>{@code
 * Customers customers = Customers.of(frame, "customers", Map.of());
 * Dataset<Row> hits = BulkScreener.read(customers, today, cache, progress).screen(lists).hits();
 * }</pre>
 *
 * <p>It takes two actions and one shuffle. The first action cuts the input into batches and
 * profiles it, as only the whole input shows how to read its dates. The batches are hashed to
 * tasks, so that a run of common names is shared by all. The second reads, digests and screens each
 * row. Results stay valid after the cache is closed, but are then computed again.
 */
public final class BulkScreener {
  /** Cores idle for half a task at the end, so a large input gets many. */
  private static final int TASKS_PER_CORE = 20;

  private static final int TASKS_PER_CORE_FOR_UNKNOWN_SIZE = 8;
  private static final long MIN_BYTES_PER_TASK = 64 << 10;
  private static final long MAX_BYTES_PER_TASK = 4 << 20;

  private static final StructType SCREENED = RowCodec.of(ScreenedRow.class).schema();

  // The columns that follow those of a ScreenedRow. A row has only one of them.
  private static final int INPUT = SCREENED.size();
  private static final int DIGESTS = INPUT + 1;
  private static final int TALLY = INPUT + 2;

  private final StructType input;
  private final Dataset<Row> batches;
  private final Map<String, Long> rowsByTable;
  private final InputProfile.Summary summary;
  private final LocalDate today;
  private final Cache cache;
  private final Progress progress;

  private record Tally(ScreenedRows.Counts counts, Caveats caveats) {}

  private record TaskTally(@Serialized Tally tally) {}

  private BulkScreener(Customers customers, LocalDate today, Cache cache, Progress progress) {
    SparkSession spark = customers.source().frame().sparkSession();
    this.input = customers.schema();
    this.today = today;
    this.cache = cache;
    this.progress = progress;
    InputProfile profile;
    try (RowProgress read = RowProgress.start(spark, RowProgress.UNKNOWN, progress)) {
      this.batches =
          Batch.frame(customers.source(), input, read.counter())
              .repartition(tasks(spark, customers.bytes()), col("batch_id"))
              .persist(StorageLevel.DISK_ONLY());
      cache.adopt(batches);
      profile = Batch.profile(batches);
    }
    this.rowsByTable = profile.rowsByTable();
    this.summary = profile.summary(progress::warn);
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

  /** Screens every row. The result has no {@link ScreenedRows#digests}. */
  public ScreenedRows screen(Broadcast<SharedScreener> lists) {
    return screen(lists, false);
  }

  public ScreenedRows screenAndDigest(Broadcast<SharedScreener> lists) {
    return screen(lists, true);
  }

  private ScreenedRows screen(Broadcast<SharedScreener> lists, boolean digest) {
    InputProfile.Summary known = summary;
    LocalDate day = today;
    StructType schema =
        SCREENED
            .add("input", Batch.cells(input))
            .add("digests", DataTypes.BinaryType)
            .add("tally", DataTypes.BinaryType);
    try (RowProgress screened = RowProgress.start(batches.sparkSession(), rows(), progress)) {
      LongAccumulator done = screened.counter();
      MapPartitionsFunction<Row, Row> task =
          some -> screen(some, new RowScreener(known, day, lists.value().get()), digest, done);
      Dataset<Row> results =
          batches.mapPartitions(task, Encoders.row(schema)).persist(StorageLevel.DISK_ONLY());
      cache.adopt(results);
      ScreenedRows.Counts counts = ScreenedRows.Counts.NONE;
      Caveats caveats = new Caveats();
      for (TaskTally each :
          Frames.collect(results.where(col("tally").isNotNull()), TaskTally.class)) {
        counts = counts.plus(each.tally.counts);
        caveats.add(each.tally.caveats);
      }
      caveats.warn(progress::warn);
      return new ScreenedRows(
          input,
          results.where(col("row_number").isNotNull()).drop("digests", "tally"),
          results.where(col("digests").isNotNull()).select("digests"),
          counts);
    }
  }

  private static Iterator<Row> screen(
      Iterator<Row> batches, RowScreener screener, boolean digest, LongAccumulator done) {
    Output digests = new Output(1 << 16, -1);
    return Frames.flatten(
        batches,
        row -> {
          Batch batch = Batch.fromRow(row);
          List<Row> results = new ArrayList<>();
          if (batch != null) {
            digests.setPosition(0);
            screener.screen(
                batch,
                digest ? each -> each.writeTo(digests) : null,
                (found, cells) -> results.add(result(found, INPUT, cells)));
            results.add(result(null, DIGESTS, digests.toBytes()));
            done.add(batch.rows().size());
          }
          return results;
        },
        () -> {
          TaskTally tally = new TaskTally(new Tally(screener.counts(), screener.caveats()));
          return result(null, TALLY, RowCodec.of(TaskTally.class).toRow(tally).get(0));
        });
  }

  private static Row result(@Nullable ScreenedRow found, int column, Object value) {
    Object[] values = new Object[TALLY + 1];
    if (found != null) {
      Row own = RowCodec.of(ScreenedRow.class).toRow(found);
      for (int i = 0; i < own.size(); i++) {
        values[i] = own.get(i);
      }
    }
    values[column] = value;
    return RowFactory.create(values);
  }

  private static int tasks(SparkSession spark, long bytes) {
    long cores = spark.sparkContext().defaultParallelism();
    if (bytes == Customers.UNKNOWN_SIZE) {
      return Math.toIntExact(TASKS_PER_CORE_FOR_UNKNOWN_SIZE * cores);
    }
    long forBalance = Math.min(TASKS_PER_CORE * cores, 1 + bytes / MIN_BYTES_PER_TASK);
    return Math.toIntExact(Math.max(forBalance, bytes / MAX_BYTES_PER_TASK));
  }
}
