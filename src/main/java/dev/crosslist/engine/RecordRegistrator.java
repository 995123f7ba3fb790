package dev.crosslist.engine;

import com.esotericsoftware.kryo.Kryo;
import dev.crosslist.engine.rows.RecordSerializers;
import dev.crosslist.files.BadInputException;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.sql.SparkSession;

/** Teaches Kryo the records that Crosslist shuffles. Java's own serialisation needs no help. */
public final class RecordRegistrator implements KryoRegistrator {
  private static final String KEY = "spark.kryo.registrator";

  @Override
  public void registerClasses(Kryo kryo) {
    RecordSerializers.addTo(kryo);
  }

  /** Adds this class to the settings of a session that is about to start. */
  public static void addTo(SparkConf conf) {
    if (isMissingFrom(conf)) {
      String others = conf.get(KEY, "");
      conf.set(KEY, (others.isBlank() ? "" : others + ",") + RecordRegistrator.class.getName());
    }
  }

  /** Refuses a running session that would fail later, deep in a shuffle. */
  public static void requireIn(SparkSession spark) {
    if (isMissingFrom(spark.sparkContext().getConf())) {
      throw new BadInputException(
          "This Spark session uses Kryo. Start it with "
              + KEY
              + "="
              + RecordRegistrator.class.getName());
    }
  }

  private static boolean isMissingFrom(SparkConf conf) {
    return conf.get("spark.serializer", "").contains("Kryo")
        && !conf.get(KEY, "").contains(RecordRegistrator.class.getName());
  }
}
