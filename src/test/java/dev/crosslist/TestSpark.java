package dev.crosslist;

import dev.crosslist.engine.RecordRegistrator;
import dev.crosslist.engine.Sparks;
import dev.crosslist.storage.QuickLocalFileSystem;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** The one quiet Spark session that all tests share. The cluster test covers Java serialisation. */
public final class TestSpark {
  private static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config(QuickLocalFileSystem.KEY, QuickLocalFileSystem.class.getName())
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config("spark.kryo.registrator", RecordRegistrator.class.getName())
          .config("spark.kryo.referenceTracking", "false")
          .config("spark.ui.enabled", "false")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", "2")
          .config("spark.databricks.delta.snapshotPartitions", "1")
          .config("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension")
          .config(
              "spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog")
          .getOrCreate();

  private TestSpark() {}

  public static SparkSession session() {
    return SESSION;
  }

  public static <T> JavaRDD<T> spread(List<T> items, int partitions) {
    return Sparks.context(SESSION).parallelize(new ArrayList<>(items), partitions);
  }
}
