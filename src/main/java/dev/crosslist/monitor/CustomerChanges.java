package dev.crosslist.monitor;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;

import dev.crosslist.bulk.RowDigest;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.Text;
import dev.crosslist.party.Labelled;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;

/**
 * Compares the input with the previous run's, in one shuffle of keys and digests.
 *
 * <p>{@code customer_history} logs each digest as it is added to the input and as it is removed. So
 * the log's sum is the previous input, and a run writes only what has changed.
 */
final class CustomerChanges {
  /** A row of {@code customer_history}. */
  record Logged(
      String customerKey, String runId, Instant at, Kind change, boolean screened, long digest) {}

  enum Kind implements Labelled {
    ADDED,
    REMOVED,
    /** The key is no longer in the input. */
    LEFT,
    /** Several rows have the key. */
    REPEATED,
    /** The row is to be screened against all parties. */
    DUE
  }

  private record Change(
      Kind kind, String customerKey, long digest, boolean screened, long batchId, int index) {}

  private record Total(Kind kind, long rows) {}

  /** A row of the shuffle, read by position because there are two for every customer. */
  private record Item(
      String key, int role, long digest, boolean screened, long batchId, int index) {
    static Item of(Row row) {
      return new Item(
          row.getString(0),
          row.getInt(1),
          row.getLong(2),
          row.getBoolean(3),
          row.getLong(4),
          row.getInt(5));
    }

    boolean isInput() {
      return role == INPUT || role == INPUT_DUE;
    }

    Change as(Kind kind) {
      return new Change(kind, key, digest, screened, batchId, index);
    }
  }

  /** One digest of one customer: its sum in the log, and its rows in the input. */
  private static final class Version {
    final Item first;
    int logged;
    int rows;

    Version(Item first) {
      this.first = first;
    }
  }

  // The roles of an item. Those from the log are their signs in its sum.
  private static final int LOG_REMOVED = -1;
  private static final int LOG_ADDED = 1;
  private static final int INPUT = 2;
  private static final int INPUT_DUE = 3;
  private static final int HAD_HITS = 4;

  private static final long ROWS_PER_TASK = 200_000;
  private static final long ROWS_PER_FILE = 2_000_000;

  private final Dataset<Row> changes;
  private final List<Total> totals;

  /**
   * Does the comparison.
   *
   * @param digests rows of {@link RowDigest}
   * @param withHits the {@code customer_key} of each customer who had hits in the previous run
   * @param incremental whether to find the rows that are {@link #due}
   * @param rows of the larger of the two inputs, which sets the number of tasks
   */
  CustomerChanges(
      Dataset<Row> digests,
      Dataset<Row> history,
      Dataset<Row> withHits,
      boolean incremental,
      long rows,
      Cache cache) {
    Column due = col("candidate").or(not(col("complete")));
    Column sign = when(col("change").equalTo(Kind.ADDED.label()), LOG_ADDED).otherwise(LOG_REMOVED);
    Dataset<Row> all =
        narrow(
                digests,
                when(due, INPUT_DUE).otherwise(INPUT),
                col("digest"),
                col("complete"),
                col("batch_id"),
                col("index"))
            .union(narrow(history, sign, col("digest"), col("screened"), lit(0L), lit(0)))
            .union(narrow(withHits, lit(HAD_HITS), lit(0L), lit(false), lit(0L), lit(0)));
    Dataset<Row> hashed = all.withColumn("hash", xxhash64(col("customer_key")));
    // A long sorts by radix, whereas keys often share their first eight bytes.
    this.changes =
        hashed
            .repartition(Math.toIntExact(1 + rows / ROWS_PER_TASK), col("hash"))
            .groupBy(col("hash"))
            .as(Encoders.LONG(), Encoders.row(hashed.schema()))
            .flatMapGroups(
                (FlatMapGroupsFunction<Long, Row, Row>)
                    (hash, group) -> compare(group, incremental),
                Encoders.row(RowCodec.of(Change.class).schema()))
            .persist(StorageLevel.DISK_ONLY());
    cache.adopt(changes);
    this.totals = Frames.collect(changes.groupBy("kind").agg(count("*").as("rows")), Total.class);
  }

  long total(Kind kind) {
    return totals.stream().filter(total -> total.kind == kind).mapToLong(Total::rows).sum();
  }

  /**
   * The {@code batch_id} and {@code index} of each row that is new or changed, had hits, could hit
   * a changed party or cannot be screened in full. No other row can be in any output.
   */
  Dataset<Row> due() {
    return of(Kind.DUE);
  }

  Dataset<Row> left() {
    return of(Kind.LEFT);
  }

  /** The rows to add to {@code customer_history}. */
  Dataset<Row> log(String runId, Instant now) {
    long rows = total(Kind.ADDED) + total(Kind.REMOVED);
    return changes
        .where(col("kind").isin(Kind.ADDED.label(), Kind.REMOVED.label()))
        .select(
            col("customer_key"),
            lit(runId).as("run_id"),
            lit(now).as("at"),
            col("kind").as("change"),
            col("screened"),
            col("digest"))
        .coalesce(Math.toIntExact(1 + rows / ROWS_PER_FILE));
  }

  void warnOfRepeatedKeys(Consumer<String> warnings) {
    if (total(Kind.REPEATED) > 0) {
      warnings.accept(
          "%s of the keys are repeated, and the rows of each count as one customer (first: \"%s\")"
              .formatted(
                  Text.count(total(Kind.REPEATED)),
                  of(Kind.REPEATED).agg(min("customer_key")).first().getString(0)));
    }
  }

  private Dataset<Row> of(Kind kind) {
    return changes.where(col("kind").equalTo(kind.label()));
  }

  private static Dataset<Row> narrow(
      Dataset<Row> rows,
      Column role,
      Column digest,
      Column screened,
      Column batchId,
      Column index) {
    return rows.select(
        col("customer_key"),
        role.as("role"),
        digest.as("digest"),
        screened.as("screened"),
        batchId.as("batch_id"),
        index.as("index"));
  }

  /** The rows are of one hash, and so nearly always of one key. */
  private static Iterator<Row> compare(Iterator<Row> rows, boolean incremental) {
    Map<String, List<Item>> byKey = new HashMap<>(2);
    while (rows.hasNext()) {
      Item item = Item.of(rows.next());
      byKey.computeIfAbsent(item.key, key -> new ArrayList<>(2)).add(item);
    }
    List<Row> found = new ArrayList<>(0);
    for (List<Item> customer : byKey.values()) {
      compare(customer, incremental, change -> found.add(RowCodec.of(Change.class).toRow(change)));
    }
    return found.iterator();
  }

  private static void compare(List<Item> customer, boolean incremental, Consumer<Change> found) {
    Map<Long, Version> versions = new HashMap<>(2);
    boolean hadHits = false;
    for (Item item : customer) {
      if (item.role == HAD_HITS) {
        hadHits = true;
      } else {
        Version version = versions.computeIfAbsent(item.digest, digest -> new Version(item));
        version.rows += item.isInput() ? 1 : 0;
        version.logged += item.isInput() ? 0 : item.role;
      }
    }
    int rows = 0;
    int logged = 0;
    for (Version version : versions.values()) {
      rows += version.rows;
      logged += version.logged;
      if ((version.rows > 0) != (version.logged > 0)) {
        found.accept(version.first.as(version.rows > 0 ? Kind.ADDED : Kind.REMOVED));
      }
    }
    Item any = customer.get(0);
    if (rows == 0 && logged > 0) {
      found.accept(any.as(Kind.LEFT));
    } else if (rows > 1 && !any.key.startsWith(RowDigest.UNKEYED)) {
      found.accept(any.as(Kind.REPEATED));
    }
    for (Item item : customer) {
      if (incremental
          && item.isInput()
          && (hadHits
              || item.role == INPUT_DUE
              || requireNonNull(versions.get(item.digest)).logged == 0)) {
        found.accept(item.as(Kind.DUE));
      }
    }
  }
}
