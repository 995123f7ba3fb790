package dev.crosslist.publish.folder;

import dev.crosslist.engine.DerivedSession;
import dev.crosslist.files.BadInputException;
import dev.crosslist.storage.Folder;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A Delta table in a folder. Delta is reached through Spark alone, so it is needed only if used.
 */
public record DeltaTable(SparkSession spark, Folder folder) {
  public static final long ABSENT = -1;
  public static final String LOG = "_delta_log";

  /** Delta's own defaults would end time travel after 30 days, or 7 with VACUUM. */
  private static final String RETENTION = "interval 3650 days";

  private static final Pattern COMMIT = Pattern.compile("[0-9]{20}\\.json");
  private static final Pattern DATA = Pattern.compile("\\.?part-[0-9]+-.*\\.parquet(\\.crc)?");

  /** Each run is a version, even of a table that was empty and stays so. */
  private static final Map<String, String> DEFAULTS =
      Map.of("spark.databricks.delta.skipRecordingEmptyCommits", "false");

  /** With a few files a table, these take longer to prepare than they save. */
  private static final Map<String, String> TUNING =
      Map.of(
          "spark.databricks.delta.stats.collect", "false",
          "spark.sql.codegen.wholeStage", "false",
          "spark.sql.adaptive.enabled", "false");

  /** A session for writing tables, which leaves the settings of a cluster's own alone. */
  public static SparkSession writing(SparkSession spark) {
    return DerivedSession.of(spark, DEFAULTS, TUNING);
  }

  public long version() throws IOException {
    return folder.child(LOG).names().stream()
        .filter(COMMIT.asMatchPredicate())
        .mapToLong(name -> Long.parseLong(name.substring(0, name.indexOf('.'))))
        .max()
        .orElse(ABSENT);
  }

  /** Replaces the rows in one new version, which the history shows under the run's id. */
  public void overwrite(Dataset<Row> rows, String runId) throws IOException {
    save(rows.write().mode("overwrite").option("overwriteSchema", "true"), runId);
  }

  /** Adds the rows in one new version. */
  public void append(Dataset<Row> rows, String runId) throws IOException {
    save(rows.write().mode("append"), runId);
  }

  private void save(DataFrameWriter<Row> writer, String runId) throws IOException {
    if (version() == ABSENT) {
      writer
          .option("delta.logRetentionDuration", RETENTION)
          .option("delta.deletedFileRetentionDuration", RETENTION);
    }
    writer.format("delta").option("userMetadata", runId).save(folder.location().address());
  }

  public Dataset<Row> read(long version) {
    requireDelta();
    return spark
        .read()
        .format("delta")
        .option("versionAsOf", version)
        .load(folder.location().address());
  }

  void restore(long version) throws IOException {
    if (version() != version) {
      requireDelta();
      String table = folder.location().address().replace("`", "``");
      writing(spark).sql("RESTORE TABLE delta.`" + table + "` TO VERSION AS OF " + version);
    }
  }

  /** Removes a table that an unfinished run began, but not the files that were there before. */
  void drop(Predicate<String> existedBefore) throws IOException {
    folder.delete(LOG);
    for (String file : folder.names()) {
      if (DATA.matcher(file).matches() && !existedBefore.test(file)) {
        folder.delete(file);
      }
    }
  }

  private void requireDelta() {
    if (!spark.conf().get("spark.sql.extensions", "").contains("Delta")
        && System.getenv("DATABRICKS_RUNTIME_VERSION") == null) {
      throw new BadInputException(
          folder.name(),
          "this is a Delta table. It needs Spark with Delta Lake, and run needs --format delta");
    }
  }
}
