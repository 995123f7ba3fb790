package dev.crosslist.cli;

import dev.crosslist.engine.SparkVersion;
import dev.crosslist.files.BadInputException;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.storage.NioLocalFileSystem;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.package$;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;

/** The Spark session of one command: the cluster's own if it has one, and otherwise a new one. */
final class Session implements AutoCloseable {
  private static final String DELTA_EXTENSION = "io.delta.sql.DeltaSparkSessionExtension";

  /** On one machine, and on data of the lists' size, Spark's defaults cost more than they save. */
  private static final Map<String, String> FOR_LINKING =
      Map.of(
          "spark.sql.adaptive.enabled", "false",
          "spark.sql.codegen.wholeStage", "false",
          "spark.sql.inMemoryColumnarStorage.compressed", "false",
          "spark.sql.objectHashAggregate.sortBased.fallbackThreshold", "100000");

  private final SparkSession spark;
  private final boolean owned;

  private Session(SparkSession spark, boolean owned) {
    this.spark = spark;
    this.owned = owned;
  }

  /** Whether this JVM belongs to a platform, which takes an exit for a crash. */
  static boolean isManaged() {
    return System.getenv("DATABRICKS_RUNTIME_VERSION") != null
        || "cluster".equals(System.getProperty("spark.submit.deployMode"))
        || isRunning();
  }

  /** A session that reads tables of every format that this Spark knows. */
  static Session open() {
    return open(hasDelta() ? TableFormat.DELTA : TableFormat.PARQUET, Map.of());
  }

  /** As {@link #open()}, but refuses a Spark without Delta Lake. */
  static Session openWithDelta() {
    return open(TableFormat.DELTA, Map.of());
  }

  /** A session that reads and links lists. */
  static Session open(TableFormat format) {
    return open(format, FOR_LINKING);
  }

  /** The same, where a user's own list may be a Delta table. */
  static Session openForOwnLists(TableFormat format) {
    return open(hasDelta() ? TableFormat.DELTA : format);
  }

  private static Session open(TableFormat format, Map<String, String> local) {
    SparkVersion.require();
    boolean owned = !isRunning() && System.getenv("DATABRICKS_RUNTIME_VERSION") == null;
    SparkSession.Builder builder = SparkSession.builder();
    SparkSession spark = (owned ? builder.config(conf(format, local)) : builder).getOrCreate();
    return new Session(spark, owned);
  }

  SparkSession spark() {
    return spark;
  }

  @Override
  public void close() {
    if (owned) {
      spark.stop();
    }
  }

  private static boolean isRunning() {
    return SparkSession.getActiveSession().isDefined()
        || SparkSession.getDefaultSession().isDefined();
  }

  /** Whatever spark-submit or the cluster has set stays as it is. */
  private static SparkConf conf(TableFormat format, Map<String, String> local) {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.app.name", "Crosslist")
            .setIfMissing("spark.master", "local[*]");
    if (conf.get("spark.master").matches("local(\\[.*])?")) {
      String cores = Integer.toString(Runtime.getRuntime().availableProcessors());
      clearFileSystemCache();
      local.forEach(conf::setIfMissing);
      conf.setIfMissing(NioLocalFileSystem.KEY, NioLocalFileSystem.class.getName())
          .setIfMissing("spark.serializer", KryoSerializer.class.getName())
          .setIfMissing("spark.kryo.referenceTracking", "false")
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.ui.showConsoleProgress", "false")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.sql.shuffle.partitions", cores)
          .setIfMissing("spark.databricks.delta.snapshotPartitions", cores);
    }
    if (format == TableFormat.DELTA) {
      addDelta(conf);
    }
    return conf;
  }

  /** spark-submit has left Hadoop's own in the cache, where no setting would displace it. */
  private static void clearFileSystemCache() {
    Uncheck.run(FileSystem::closeAll);
  }

  private static boolean hasDelta() {
    return Session.class.getResource("/" + DELTA_EXTENSION.replace('.', '/') + ".class") != null;
  }

  private static void addDelta(SparkConf conf) {
    if (!hasDelta()) {
      String artifact =
          package$.MODULE$.SPARK_VERSION().startsWith("3.") ? "2.12:3.3.2" : "2.13:4.0.1";
      throw new BadInputException(
          "This Spark has no Delta Lake. Add it with --packages io.delta:delta-spark_"
              + artifact
              + " before --");
    }
    String extensions = conf.get("spark.sql.extensions", "");
    if (!extensions.contains(DELTA_EXTENSION)) {
      conf.set(
          "spark.sql.extensions", (extensions.isBlank() ? "" : extensions + ",") + DELTA_EXTENSION);
    }
    conf.setIfMissing(
        "spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog");
  }
}
