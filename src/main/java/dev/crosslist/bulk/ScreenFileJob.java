package dev.crosslist.bulk;

import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.publish.Run;
import dev.crosslist.screen.Screener;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;

/** Screens every row of a customer file against a published run. */
public record ScreenFileJob(SparkSession spark, ScreenFileSettings settings, Progress progress) {
  private static final int TASKS_PER_CORE = 8;
  private static final long BYTES_PER_TASK = 16 << 20;

  public ScreeningRecord run() throws IOException {
    Instant startedAt = Instant.now();
    Location run = Location.of(spark, settings.from());
    Location input = Location.of(spark, settings.input());
    SharedScreener lists = new SharedScreener(run, settings.alertThreshold());
    Edition edition = lists.edition();
    SparkSession tables = tableSession();
    try (Output output = Output.take(spark, Location.of(spark, settings.out()), input, progress)) {
      output.requireOwnFiles();
      Customers customers = Customers.read(tables, input, settings.columns());
      progress.say(
          "Columns: "
              + customers.layout().describe().entrySet().stream()
                  .map(column -> column.getKey() + " from " + column.getValue())
                  .collect(Collectors.joining(", ")));
      Broadcast<SharedScreener> screener = Sparks.context(spark).broadcast(lists);
      JavaRDD<Screened> screened = screen(customers, screener);
      AlertWriter writer = new AlertWriter(customers.schema(), output.staging());
      RowTally tally = progress.stage("Screening", () -> writer.writeCsv(screened));
      progress.say("Writing the table ...");
      writer.writeTable(tables, screened);
      screener.unpersist();
      tally.warnings().forEach(progress::warn);
      return output.commit(
          files ->
              new ScreeningRecord(
                  Run.newId(startedAt),
                  startedAt,
                  input.address(),
                  customers.layout().describe(),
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

  private JavaRDD<Screened> screen(Customers customers, Broadcast<SharedScreener> screener) {
    JavaSparkContext context = Sparks.context(spark);
    // A core that would idle while the input is read builds the index.
    Future<?> unused =
        context.parallelize(List.of(0), 1).foreachAsync(any -> screener.value().get());
    long tasks =
        Math.max(
            TASKS_PER_CORE * (long) context.defaultParallelism(),
            customers.bytes() / BYTES_PER_TASK);
    FieldColumns layout = customers.layout();
    return Shuffles.inOrder(
        Shuffles.spread(customers.batches(), Math.toIntExact(tasks))
            .mapPartitionsToPair(batches -> screen(batches, layout, screener.value().get())));
  }

  private static Iterator<Tuple2<String, Screened>> screen(
      Iterator<Batch> batches, FieldColumns layout, Screener screener) {
    RowQueries queries = new RowQueries(layout);
    return Streams.of(batches)
        .map(batch -> new Tuple2<>(batch.position(), Screened.of(batch, queries, screener)))
        .iterator();
  }
}
