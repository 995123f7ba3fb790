package dev.crosslist.monitor;

import dev.crosslist.bulk.BulkScreener;
import dev.crosslist.bulk.Customers;
import dev.crosslist.bulk.LastRow;
import dev.crosslist.bulk.ScreenedRows;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.DerivedSession;
import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.files.Text;
import dev.crosslist.monitor.ScreeningRecord.Extent;
import dev.crosslist.publish.Build;
import dev.crosslist.publish.Run;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;

/** Screens a customer file against a published run, and brings the folder's alerts up to date. */
public final class ScreenFileJob {
  /**
   * Spark would refuse a placeholder date such as 0001-01-01 and the timestamps of pandas, and its
   * vectorised reader the padding that DuckDB writes on short pages.
   */
  private static final Map<String, String> FOR_ANY_PARQUET =
      Map.of(
          "spark.sql.parquet.datetimeRebaseModeInRead", "CORRECTED",
          "spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED",
          "spark.sql.parquet.int96RebaseModeInRead", "CORRECTED",
          "spark.sql.parquet.int96RebaseModeInWrite", "CORRECTED",
          "spark.sql.legacy.parquet.nanosAsLong", "true",
          "spark.sql.parquet.enableVectorizedReader", "false");

  /** The large shuffles set their own partitions, and the others are too small to repay these. */
  private static final Map<String, String> TUNING =
      Map.of(
          "spark.sql.adaptive.enabled", "false",
          "spark.sql.codegen.wholeStage", "false",
          "spark.sql.inMemoryColumnarStorage.compressed", "false");

  private final SparkSession spark;
  private final ScreenFileSettings settings;
  private final Progress progress;
  private final Instant startedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  private final String runId = Run.newId(startedAt);

  /** Works in a session of its own, so that the caller's settings stay as they are. */
  public ScreenFileJob(SparkSession spark, ScreenFileSettings settings, Progress progress) {
    this.spark = session(spark);
    this.settings = settings;
    this.progress = progress;
  }

  static SparkSession session(SparkSession caller) {
    return DerivedSession.of(caller, FOR_ANY_PARQUET, TUNING);
  }

  public ScreeningRecord run() throws IOException {
    SharedScreener lists =
        new SharedScreener(
            Location.of(spark, settings.from()), settings.sources(), settings.alertThreshold());
    Location input = Location.of(spark, settings.input());
    try (ScreeningFolder out =
            ScreeningFolder.take(spark, Location.of(spark, settings.out()), input, progress);
        Cache cache = new Cache()) {
      return run(lists, input, out, cache);
    }
  }

  private ScreeningRecord run(
      SharedScreener published, Location input, ScreeningFolder out, Cache cache)
      throws IOException {
    LocalDate today = LocalDate.ofInstant(startedAt, ZoneOffset.UTC);
    TableFormat format = out.format(settings.format());
    published.edition().ageWarnings(today).forEach(progress::warn);
    Location given = settings.decisions() == null ? null : Location.of(spark, settings.decisions());
    DecisionSources decided = DecisionSources.read(out, given, input, progress::warn);
    String build = Build.identity();

    Broadcast<SharedScreener> screener = Sparks.context(spark).broadcast(published);
    if (spark.sparkContext().isLocal()) {
      // The tasks share this JVM, where a core would idle while the input is read.
      Future<?> unused = Jobs.start(() -> screener.value().get());
    }
    CollectionAccumulator<LastRow> lastRows = spark.sparkContext().collectionAccumulator();
    Customers customers =
        Customers.read(spark, input, settings.reading(), progress::warn, lastRows);
    describe(customers, out);
    BulkScreener bulk =
        progress.stage("Reading", () -> BulkScreener.read(customers, today, cache, progress));

    ScreenedRows screened = progress.stage("Screening", () -> bulk.screenAndDigest(screener));
    screened.reportUnscreened(input.name(), ScreeningFolder.UNSCREENED_CSV, progress::warn);
    CustomerChanges changes =
        progress.stage(
            "Comparing with the previous input",
            () -> new CustomerChanges(screened.digests(), bulk.rows(), out.history(), cache));
    changes.warnOfKeys(progress::warn);

    Alerts alerts =
        progress.stage(
            "Updating the alerts",
            () ->
                new Alerts.Update(runId, startedAt, screener)
                    .apply(
                        out.read(ScreeningTable.ALERTS, AlertRow.class),
                        decided.decisions(),
                        screened.rows(),
                        changes,
                        cache,
                        progress));
    ScreeningGuards.apply(
        settings.guards(),
        out.previous().filter(run -> run.storage() != null).orElse(null),
        new ScreeningGuards.Observed(
            bulk.rowsByTable(),
            lastRows.value().stream()
                .distinct()
                .sorted(Comparator.comparing(LastRow::place))
                .toList(),
            published.edition(),
            !settings.sources().isEmpty(),
            new RunDifferences(changes, runId, startedAt, alerts)),
        progress::warn);
    warnOfBrokenRows(screened.counts(), alerts.counts());
    AlertsPage page =
        new AlertsPage(runId, startedAt, input.name(), published.edition(), progress.warnings());
    long upgraded = changes.totals().upgraded();
    Results results =
        new Results(
            screened,
            alerts,
            changes.log(runId, startedAt),
            upgraded > 0 ? changes.upgraded() : null,
            page,
            screener);
    progress.say("Writing ...");
    ScreeningRecord record =
        new ScreeningCommit(out, runId, format, decided.checksums(), progress)
            .execute(
                results::write,
                upgraded,
                (files, storage) ->
                    new ScreeningRecord(
                        runId,
                        startedAt,
                        input.address(),
                        customers.describe(),
                        bulk.rowsByTable(),
                        published.edition(),
                        settings.alertThreshold(),
                        build,
                        Extent.of(bulk.rows()),
                        screened.counts(),
                        alerts.counts(),
                        progress.warnings(),
                        progress.seconds(),
                        files,
                        storage));
    screener.unpersist();
    return record;
  }

  private void describe(Customers customers, ScreeningFolder out) {
    progress.say(
        "Columns: "
            + customers.describe().entrySet().stream()
                .map(column -> column.getKey() + " from " + column.getValue())
                .collect(Collectors.joining(", ")));
    String key = Field.KEY.key();
    out.previous()
        .filter(run -> run.storage() != null)
        .filter(run -> !Objects.equals(run.columns().get(key), customers.describe().get(key)))
        .ifPresent(
            run ->
                progress.warn(
                    "the previous run had %s. The alerts of a customer whose key differs are closed, and raised anew"
                        .formatted(
                            run.columns().containsKey(key)
                                ? "--key-column " + run.columns().get(key)
                                : "no --key-column")));
  }

  /** A broken row may have lost its key, and its customer then seems to have left. */
  private void warnOfBrokenRows(ScreenedRows.Counts rows, AlertCounts alerts) {
    if (rows.unscreened() > 0 && alerts.closedAsLeft() > 0) {
      progress.warn(
          "%s of the alerts were closed because their customers left. Check that none of these is a row of %s"
              .formatted(Text.count(alerts.closedAsLeft()), ScreeningFolder.UNSCREENED_CSV));
    }
  }
}
