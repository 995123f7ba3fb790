package dev.crosslist.monitor;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.RowDigest;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.Text;
import dev.crosslist.monitor.DigestBucket.Change;
import dev.crosslist.monitor.DigestBucket.Keys;
import dev.crosslist.monitor.DigestBucket.Note;
import dev.crosslist.monitor.DigestBucket.Totals;
import dev.crosslist.monitor.DigestBucket.Upgraded;
import dev.crosslist.party.Labelled;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * Compares the input with the previous run's, by a partitioned hash join of keys and digests.
 *
 * <p>{@code customer_history} logs each digest as it is added to the input and as it is removed. So
 * the log's sum is the previous input, and a run writes only what has changed. Both sides are
 * packed into blocks by the hash of their keys, so Spark shuffles a few thousand blocks instead of
 * millions of rows, and a {@link DigestBucket} takes the blocks of each hash.
 */
final class CustomerChanges {
  private static final long ROWS_PER_BUCKET = 25_000;
  private static final long ROWS_PER_FILE = 2_000_000;
  private static final int MAX_BUFFERED_ENTRIES = 500_000;

  private final Dataset<Row> buckets;
  private final Totals totals;

  /** A row of {@code customer_history}. */
  record Logged(
      String customerKey, String runId, Instant at, Kind change, boolean screened, long digest) {}

  enum Kind implements Labelled {
    ADDED,
    REMOVED
  }

  /**
   * What earlier runs have stored.
   *
   * @param log rows of {@link Logged}
   * @param rows no fewer than the log has
   * @param upgraded rows of {@link Upgraded}, if there are any
   * @param upgrading as for a {@link DigestBucket}
   */
  record History(Dataset<Row> log, long rows, @Nullable Dataset<Row> upgraded, boolean upgrading) {}

  /** A row of {@link #notes}. */
  record NoteRow(String customerKey, @Serialized @Nullable Customer customer) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Block(int bucket, byte[] bytes) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Compared(
      @Serialized Totals totals,
      byte[] changes,
      @Serialized List<Upgraded> upgraded,
      @Serialized List<Note> notes) {}

  private record TotalsColumn(@Serialized Totals totals) {}

  private record UpgradedColumn(@Serialized List<Upgraded> upgraded) {}

  private record NotesColumn(@Serialized List<Note> notes) {}

  /** Writes what a row holds, each part to the output for its key. */
  private interface Packer extends Serializable {
    void pack(Row row, Function<String, Output> outputs);
  }

  /**
   * Does the comparison.
   *
   * @param digests blocks of {@link RowDigest}
   * @param history null in a first run
   */
  CustomerChanges(Dataset<Row> digests, long rows, @Nullable History history, Cache cache) {
    int count =
        Math.toIntExact(1 + Math.max(rows, history == null ? 0 : history.rows) / ROWS_PER_BUCKET);
    Dataset<Row> blocks = blocks(digests, count, CustomerChanges::packDigests);
    if (history != null) {
      Dataset<Row> log =
          history.log.select(
              col("customer_key"),
              col("digest"),
              col("screened"),
              col("change").equalTo(Kind.ADDED.label()));
      blocks = blocks.union(blocks(log, count, CustomerChanges::packLogged));
      if (history.upgraded != null) {
        blocks = blocks.union(blocks(history.upgraded, count, CustomerChanges::packUpgraded));
      }
    }
    boolean upgrading = history != null && history.upgrading;
    this.buckets =
        Frames.flatMapGroups(
                blocks,
                col("bucket"),
                Block.class,
                Compared.class,
                group -> List.of(compare(group, upgrading)))
            .persist(StorageLevel.DISK_ONLY());
    cache.adopt(buckets);
    this.totals =
        Frames.collect(buckets, TotalsColumn.class).stream()
            .map(TotalsColumn::totals)
            .reduce(Totals.NONE, Totals::plus);
  }

  Totals totals() {
    return totals;
  }

  /** Rows of {@link NoteRow}, as {@link Note} describes them. */
  Dataset<Row> notes() {
    return Frames.flatMap(
        buckets,
        NotesColumn.class,
        NoteRow.class,
        bucket ->
            bucket.notes.stream()
                .map(note -> new NoteRow(note.customerKey(), note.fields()))
                .toList());
  }

  /** The {@code customer_key} of each customer who has left the input. */
  Dataset<Row> left() {
    return notes().where(col("customer").isNull()).select("customer_key");
  }

  /** Rows of {@link Upgraded}, for the next run. */
  Dataset<Row> upgraded() {
    return Frames.flatMap(buckets, UpgradedColumn.class, Upgraded.class, UpgradedColumn::upgraded)
        .coalesce(files(totals.upgraded()));
  }

  /** The rows to add to {@code customer_history}. */
  Dataset<Row> log(String runId, Instant now) {
    StructType columns =
        new StructType()
            .add("customer_key", DataTypes.StringType)
            .add("digest", DataTypes.LongType)
            .add("screened", DataTypes.BooleanType)
            .add("added", DataTypes.BooleanType);
    FlatMapFunction<Row, Row> unpack =
        bucket ->
            Change.allIn(bucket.<byte[]>getAs(0)).stream()
                .map(c -> RowFactory.create(c.customerKey(), c.digest(), c.screened(), c.added()))
                .toList()
                .iterator();
    return buckets
        .select("changes")
        .flatMap(unpack, Encoders.row(columns))
        .select(
            col("customer_key"),
            lit(runId).as("run_id"),
            lit(now).as("at"),
            when(col("added"), Kind.ADDED.label()).otherwise(Kind.REMOVED.label()).as("change"),
            col("screened"),
            col("digest"))
        .coalesce(files(totals.added() + totals.removed()));
  }

  void warnOfKeys(Consumer<String> warnings) {
    warn(totals.repeated(), "are repeated, and the rows of each count as one customer", warnings);
    warn(totals.orphaned(), "have owners or other participants, but no customer's row", warnings);
  }

  private static void warn(Keys keys, String what, Consumer<String> warnings) {
    if (keys.count() > 0) {
      warnings.accept(
          "%s of the keys %s (first: \"%s\")"
              .formatted(Text.count(keys.count()), what, keys.first()));
    }
  }

  private static int files(long rows) {
    return Math.toIntExact(1 + rows / ROWS_PER_FILE);
  }

  private static void packDigests(Row row, Function<String, Output> outputs) {
    byte[] block = row.getAs(0);
    for (Input in = new Input(block); in.position() < block.length; ) {
      RowDigest digest = RowDigest.readFrom(in);
      DigestBucket.write(digest, outputs.apply(digest.customerKey()));
    }
  }

  private static void packLogged(Row row, Function<String, Output> outputs) {
    Change change =
        new Change(row.getString(0), row.getLong(1), row.getBoolean(2), row.getBoolean(3));
    change.writeTo(outputs.apply(change.customerKey()));
  }

  private static void packUpgraded(Row row, Function<String, Output> outputs) {
    Upgraded upgraded = RowCodec.of(Upgraded.class).fromRow(row);
    upgraded.writeTo(outputs.apply(upgraded.customerKey()));
  }

  private static Dataset<Row> blocks(Dataset<Row> rows, int buckets, Packer packer) {
    return Frames.mapRows(
        rows, Block.class, all -> Frames.flatten(new Blocks(all, buckets, packer), some -> some));
  }

  private static Compared compare(List<Block> blocks, boolean upgrading) {
    DigestBucket bucket = new DigestBucket(upgrading);
    blocks.forEach(block -> bucket.add(block.bytes));
    Output changes = new Output(1 << 12, -1);
    List<Upgraded> upgraded = new ArrayList<>();
    List<Note> notes = new ArrayList<>();
    Totals totals = bucket.compare(change -> change.writeTo(changes), upgraded::add, notes::add);
    return new Compared(totals, changes.toBytes(), upgraded, notes);
  }

  /** Packs a task's rows, and gives out the blocks whenever they have filled the buffer. */
  private static final class Blocks implements Iterator<List<Block>> {
    private final Iterator<Row> rows;
    private final @Nullable Output[] outputs;
    private final Packer packer;
    private int buffered;

    Blocks(Iterator<Row> rows, int buckets, Packer packer) {
      this.rows = rows;
      this.outputs = new Output[buckets];
      this.packer = packer;
    }

    @Override
    public boolean hasNext() {
      return rows.hasNext();
    }

    @Override
    public List<Block> next() {
      buffered = 0;
      while (rows.hasNext() && buffered < MAX_BUFFERED_ENTRIES) {
        packer.pack(rows.next(), this::output);
      }
      List<Block> blocks = new ArrayList<>();
      for (int bucket = 0; bucket < outputs.length; bucket++) {
        Output out = outputs[bucket];
        if (out != null) {
          blocks.add(new Block(bucket, out.toBytes()));
        }
      }
      Arrays.fill(outputs, null);
      return blocks;
    }

    /** Fibonacci hashing, so that a bucket's keys still spread over its own hash table. */
    private Output output(String key) {
      long mixed = Integer.toUnsignedLong(key.hashCode() * 0x9E3779B9);
      int bucket = (int) ((mixed * outputs.length) >>> Integer.SIZE);
      Output out = outputs[bucket];
      if (out == null) {
        out = new Output(256, -1);
        outputs[bucket] = out;
      }
      buffered++;
      return out;
    }
  }
}
