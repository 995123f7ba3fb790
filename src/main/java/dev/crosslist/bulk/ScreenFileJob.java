package dev.crosslist.bulk;

import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.publish.Run;
import dev.crosslist.screen.Screener;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import scala.Tuple2;

/** Screens every row of a customer file against a published run. */
public record ScreenFileJob(SparkSession spark, ScreenFileSettings settings, Progress progress) {
  private static final int TASKS_PER_CORE = 8;
  private static final long BYTES_PER_TASK = 16 << 20;

  public ScreeningRecord run() throws IOException {
    Instant startedAt = Instant.now();
    LocalDate today = LocalDate.ofInstant(startedAt, ZoneOffset.UTC);
    Location run = Location.of(spark, settings.from());
    Location input = Location.of(spark, settings.input());
    SharedScreener lists = new SharedScreener(run, settings.alertThreshold());
    Edition edition = lists.edition();
    SparkSession tables = tableSession();
    try (Output output = Output.take(spark, Location.of(spark, settings.out()), input, progress)) {
      output.requireOwnFiles();
      edition.ageWarnings(today).forEach(progress::warn);
      Customers customers = Customers.read(tables, input, settings, progress::warn);
      progress.say(
          "Columns: "
              + customers.describe().entrySet().stream()
                  .map(column -> column.getKey() + " from " + column.getValue())
                  .collect(Collectors.joining(", ")));
      Broadcast<SharedScreener> screener = Sparks.context(spark).broadcast(lists);
      JavaRDD<Screened> screened =
          progress.stage("Reading", () -> screen(customers, screener, today));
      AlertWriter writer = new AlertWriter(customers.schema(), output.staging());
      RowTally tally = progress.stage("Screening", () -> writer.writeCsv(screened));
      Optional<String> fault = tally.faultOfAll();
      if (fault.isPresent()) {
        throw new BadInputException(
            input.name(),
            "none of the %s rows could be screened. The first: %s"
                .formatted(Text.count(tally.counts().rows()), fault.get()));
      }
      progress.say("Writing the tables ...");
      writer.writeTables(tables, screened);
      screener.unpersist();
      tally.warnings().forEach(progress::warn);
      return output.commit(
          files ->
              new ScreeningRecord(
                  Run.newId(startedAt),
                  startedAt,
                  input.address(),
                  customers.describe(),
                  tally.rowsByTable(),
                  edition,
                  settings.alertThreshold(),
                  tally.counts(),
                  progress.warnings(),
                  files));
    }
  }

  /** Spark would refuse a placeholder date such as 0001-01-01, and the timestamps of pandas. */
  private SparkSession tableSession() {
    SparkSession session = spark.newSession();
    for (String mode : List.of("datetimeRebaseModeIn", "int96RebaseModeIn")) {
      session.conf().set("spark.sql.parquet." + mode + "Read", "CORRECTED");
      session.conf().set("spark.sql.parquet." + mode + "Write", "CORRECTED");
    }
    session.conf().set("spark.sql.legacy.parquet.nanosAsLong", "true");
    // The vectorised reader refuses the padding that DuckDB writes on short pages.
    session.conf().set("spark.sql.parquet.enableVectorizedReader", "false");
    return session;
  }

  /** Reads the input now, and screens it when the result is first used. */
  private JavaRDD<Screened> screen(
      Customers customers, Broadcast<SharedScreener> screener, LocalDate today) {
    JavaSparkContext context = Sparks.context(spark);
    // A core that would idle while the input is read builds the index.
    Future<?> unused =
        context.parallelize(List.of(0), 1).foreachAsync(any -> screener.value().get());
    long tasks =
        Math.max(
            TASKS_PER_CORE * (long) context.defaultParallelism(),
            customers.bytes() / BYTES_PER_TASK);
    CollectionAccumulator<Survey> surveys = context.sc().collectionAccumulator();
    JavaRDD<Batch> batches =
        Shuffles.spread(
            customers.batches().mapPartitions(some -> Survey.passing(some, surveys::add)),
            Math.toIntExact(tasks));
    Shuffles.write(batches);
    Survey.BirthDates dates = Survey.sum(surveys.value()).settle(progress::warn);
    return Shuffles.inOrder(
        batches.mapPartitionsToPair(some -> screen(some, dates, today, screener.value().get())));
  }

  private static Iterator<Tuple2<String, Screened>> screen(
      Iterator<Batch> batches, Survey.BirthDates dates, LocalDate today, Screener screener) {
    RowQueries queries = new RowQueries(dates, today, screener::isListed);
    return Streams.of(batches)
        .map(batch -> new Tuple2<>(batch.position(), Screened.of(batch, queries, screener)))
        .iterator();
  }
}
