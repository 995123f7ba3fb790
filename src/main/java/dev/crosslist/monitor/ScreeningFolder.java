package dev.crosslist.monitor;

import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.BadInputException;
import dev.crosslist.monitor.ScreeningRecord.Storage;
import dev.crosslist.publish.folder.DeltaTable;
import dev.crosslist.publish.folder.OutputFolder;
import dev.crosslist.publish.folder.UnreadFiles;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The folder of {@code --out}, locked for one run: its layout, and what earlier runs left in it.
 */
record ScreeningFolder(SparkSession spark, OutputFolder out, Optional<PreviousRun> previous)
    implements Closeable {
  static final String HITS_CSV = "hits.csv";
  static final String DISCOUNTED_CSV = "discounted.csv";
  static final String UNSCREENED_CSV = "unscreened.csv";
  static final String ALERTS_CSV = "alerts.csv";
  static final String ALERTS_HTML = "alerts.html";

  /** A copy of each run's record. */
  static final String RUNS = "runs";

  private static final String STATE = "_crosslist-state";

  /** Rows of {@link DigestBucket.Upgraded}. Only a folder from release 71dc47b may have any. */
  static final String UPGRADED = STATE + "/upgraded_digests";

  /** What release 71dc47b kept for incremental runs. The next run removes it. */
  private static final String WITH_HITS = STATE + "/customers_with_hits";

  /** No logged row takes less, as its digest cannot be compressed. */
  private static final int MIN_BYTES_PER_LOGGED_ROW = 8;

  static final List<String> CSV_FILES =
      List.of(HITS_CSV, DISCOUNTED_CSV, UNSCREENED_CSV, ALERTS_CSV);

  /** The record is removed first and written last, so it marks a complete commit. */
  private static final List<String> FILES =
      Stream.concat(Stream.of(ScreeningRecord.FILE, ALERTS_HTML), CSV_FILES.stream()).toList();

  private static final Predicate<String> IS_TABLE_FILE =
      Pattern.compile("\\w+/part-.*\\.parquet").asMatchPredicate();

  /** Refuses a folder in which writing would harm the input or anyone else's files. */
  static ScreeningFolder take(
      SparkSession spark, Location location, Location input, Progress progress) throws IOException {
    if (input.holds(location)) {
      throw new BadInputException(location.name(), "--out must not lie within the input");
    }
    for (String name :
        Stream.concat(Stream.of(ScreeningTable.values()).map(ScreeningTable::label), FILES.stream())
            .toList()) {
      location.resolve(name).requireApartFrom(input);
    }
    OutputFolder out = OutputFolder.acquire(spark, location, progress);
    try {
      ScreeningFolder folder = new ScreeningFolder(spark, out, PreviousRun.in(location));
      folder.requireOwnFiles();
      folder.requireRecords();
      return folder;
    } catch (IOException | RuntimeException e) {
      out.close();
      throw e;
    }
  }

  Folder folder() {
    return out.folder();
  }

  boolean isDelta() {
    return previous.filter(PreviousRun::isDelta).isPresent();
  }

  /** Parquet may become Delta, but not the reverse. */
  TableFormat format(@Nullable TableFormat wanted) {
    if (isDelta() && wanted == TableFormat.PARQUET) {
      throw new BadInputException(
          folder().name(),
          "the folder holds Delta tables, whose history Parquet would destroy."
              + " Pass --format delta, or choose another --out");
    }
    return isDelta() || wanted == TableFormat.DELTA ? TableFormat.DELTA : TableFormat.PARQUET;
  }

  /** The rows that the previous run left. None if there was no such table. */
  Dataset<Row> read(ScreeningTable table, Class<? extends Record> type) {
    Optional<Storage> storage = previous.map(PreviousRun::storage);
    Long version = storage.map(stored -> stored.deltaVersions().get(table.label())).orElse(null);
    return version != null
        ? delta(table).read(version)
        : parquet(table.label(), type, storage.isPresent());
  }

  /** Null where no run has kept one. Lost upgraded rows are recognised anew. */
  CustomerChanges.@Nullable History history() throws IOException {
    Storage storage = previous.map(PreviousRun::storage).orElse(null);
    if (storage == null) {
      return null;
    }
    Location log = out.location().resolve(ScreeningTable.CUSTOMER_HISTORY.label());
    Long upgraded = storage.upgradedRows();
    boolean kept = !folder().child(UPGRADED).visibleNames().isEmpty();
    return new CustomerChanges.History(
        read(ScreeningTable.CUSTOMER_HISTORY, CustomerChanges.Logged.class),
        log.fileSystem().getContentSummary(log.path()).getLength() / MIN_BYTES_PER_LOGGED_ROW,
        kept ? parquet(UPGRADED, DigestBucket.Upgraded.class, true) : null,
        upgraded == null || (upgraded > 0 && !kept));
  }

  /** By checksum: a spreadsheet that drops the byte-order mark may keep the size. */
  boolean hasEditedAlerts() throws IOException {
    Optional<Storage> storage = previous.map(PreviousRun::storage);
    return storage.isPresent()
        && folder().has(ALERTS_CSV)
        && !alertsChecksum(folder()).equals(storage.get().alertsCsvSha256());
  }

  DeltaTable delta(ScreeningTable table) {
    return new DeltaTable(spark, folder().child(table.label()));
  }

  /** Refuses a folder where the results would replace anyone else's files. */
  void requireOwnFiles() throws IOException {
    List<String> files = files(folder(), !isDelta());
    for (ScreeningTable table : ScreeningTable.values()) {
      String log = table.label() + "/" + DeltaTable.LOG;
      if (!isDelta() && folder().child(table.label()).names().contains(DeltaTable.LOG)) {
        files.add(log);
      }
    }
    for (String file : files) {
      if (!file.startsWith(STATE)
          && (previous.filter(run -> run.wrote(file)).isEmpty()
              || !(FILES.contains(file) || IS_TABLE_FILE.test(file)))) {
        throw new BadInputException(
            out.location().resolve(file).name(),
            "screen-file did not write this, and would replace it. Move it, or choose another --out");
      }
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** All that bears a name of the results. Within a table, readers skip hidden files. */
  static List<String> files(Folder folder, boolean withTables) throws IOException {
    List<String> files = new ArrayList<>(FILES);
    files.retainAll(folder.names());
    List<String> tables = new ArrayList<>(List.of(UPGRADED, WITH_HITS));
    if (withTables) {
      Stream.of(ScreeningTable.values()).forEach(table -> tables.add(table.label()));
    }
    for (String table : tables) {
      if (folder.status(table).filter(FileStatus::isFile).isPresent()) {
        files.add(table);
      } else {
        folder.child(table).visibleNames().forEach(part -> files.add(table + "/" + part));
      }
    }
    String lists = STATE + "/" + Snapshot.FILE;
    folder.status(lists).ifPresent(there -> files.add(lists));
    return files;
  }

  static String alertsChecksum(Folder folder) throws IOException {
    return UnreadFiles.checksum(folder, ALERTS_CSV);
  }

  /** To go on without part of the alerts or their history would lose decisions in silence. */
  private void requireRecords() throws IOException {
    Storage storage = previous.map(PreviousRun::storage).orElse(null);
    for (ScreeningTable table : ScreeningTable.values()) {
      if (storage == null || !table.isRecord()) {
        continue;
      }
      Folder files = folder().child(table.label());
      if (delta(table).version()
              < storage.deltaVersions().getOrDefault(table.label(), DeltaTable.ABSENT)
          || (!isDelta()
              && files.visibleNames().size()
                  != storage.parquetFiles().getOrDefault(table.label(), 0L))) {
        throw new BadInputException(
            files.name(),
            "this table is not as the last run left it, and it cannot be made again."
                + " Restore it, or start afresh in another --out");
      }
    }
  }

  private Dataset<Row> parquet(String path, Class<? extends Record> type, boolean exists) {
    var schema = RowCodec.of(type).schema();
    return exists
        ? spark.read().schema(schema).parquet(out.location().resolve(path).literalAddress())
        : spark.createDataFrame(List.<Row>of(), schema);
  }
}
