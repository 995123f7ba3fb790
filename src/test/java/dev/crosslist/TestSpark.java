package dev.crosslist;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.entities.ClusteredParty;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.storage.NioLocalFileSystem;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * The Spark session that all tests share. Its Kryo has no registrator, so it fails on a record that
 * reaches it. The cluster test covers Java serialisation.
 */
public final class TestSpark {
  private static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config(NioLocalFileSystem.KEY, NioLocalFileSystem.class.getName())
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config("spark.kryo.referenceTracking", "false")
          .config("spark.ui.enabled", "false")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.sql.shuffle.partitions", "2")
          .config("spark.sql.adaptive.enabled", "false")
          .config("spark.sql.codegen.wholeStage", "false")
          .config("spark.sql.objectHashAggregate.sortBased.fallbackThreshold", "100000")
          .config("spark.sql.codegen.cache.maxEntries", "2000")
          .config("spark.databricks.delta.snapshotPartitions", "1")
          .config("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension")
          .config(
              "spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog")
          .getOrCreate();

  private TestSpark() {}

  public static SparkSession session() {
    return SESSION;
  }

  public static <T extends Record> Dataset<Row> frame(List<T> records, Class<T> type) {
    return Frames.of(SESSION, records, type);
  }

  public static Dataset<Row> parties(List<Party> parties) {
    return frame(parties.stream().map(PartyRecord::of).toList(), PartyRecord.class);
  }

  public static Dataset<Row> clustered(List<LinkedParty> parties) {
    return frame(parties.stream().map(ClusteredParty::of).toList(), ClusteredParty.class);
  }
}
