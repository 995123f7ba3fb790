package dev.crosslist.publish;

import dev.crosslist.engine.Cache;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.Sparks;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** The parties of the run before, cached until this is closed. Without one, no partitions. */
public record PreviousParties(JavaRDD<LinkedParty> rows, Cache cache) implements AutoCloseable {
  public static PreviousParties read(
      SparkSession spark, Location folder, Contents contents, Progress progress) {
    Cache cache = new Cache();
    if (contents.hasSnapshot()) {
      return new PreviousParties(cache.keep(SnapshotFile.read(spark, folder)), cache);
    }
    if (contents.previous().isPresent()) {
      progress.warn(
          folder.resolve(Snapshot.FILE).name()
              + " is gone, so no changes are listed and entity ids start afresh");
    }
    return new PreviousParties(Sparks.context(spark).emptyRDD(), cache);
  }

  @Override
  public void close() {
    cache.close();
  }
}
