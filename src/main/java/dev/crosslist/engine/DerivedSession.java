package dev.crosslist.engine;

import java.util.Map;
import org.apache.spark.sql.SparkSession;
import scala.Tuple2;
import scala.collection.Iterator;

/** A job's own Spark session, whose options neither change nor override the caller's. */
public final class DerivedSession {
  private static final String DELTA_OPTIONS = "spark.databricks.delta.";

  private DerivedSession() {}

  /**
   * A new session with the SQL options of {@code parent}, and the others where it has none.
   *
   * @param defaults options that the job's data needs, under any master
   * @param tuning options that save time on one machine, and so are for a local master only
   */
  public static SparkSession of(
      SparkSession parent, Map<String, String> defaults, Map<String, String> tuning) {
    return of(parent, defaults, tuning, parent.sparkContext().isLocal());
  }

  static SparkSession of(
      SparkSession parent,
      Map<String, String> defaults,
      Map<String, String> tuning,
      boolean local) {
    SparkSession session = parent.newSession();
    // A new session has the cluster's options, but not those that a notebook has set since.
    for (Iterator<Tuple2<String, String>> set = parent.conf().getAll().iterator();
        set.hasNext(); ) {
      Tuple2<String, String> option = set.next();
      // Delta's options count as modifiable only once Delta has been loaded.
      if ((parent.conf().isModifiable(option._1()) || option._1().startsWith(DELTA_OPTIONS))
          && !session.conf().getAll().get(option._1()).contains(option._2())) {
        session.conf().set(option._1(), option._2());
      }
    }
    setIfMissing(session, defaults);
    if (local) {
      setIfMissing(session, tuning);
    }
    return session;
  }

  private static void setIfMissing(SparkSession session, Map<String, String> options) {
    options.forEach(
        (key, value) -> {
          if (!session.conf().getAll().contains(key)) {
            session.conf().set(key, value);
          }
        });
  }
}
