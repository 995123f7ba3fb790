package dev.crosslist.lists;

import dev.crosslist.engine.Cache;
import dev.crosslist.party.Party;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;

/** A list that has been read and checked whole. Its parties are cached until it is closed. */
public record SanctionsList(ListInfo info, JavaPairRDD<String, Party> byId, Cache cache)
    implements AutoCloseable {
  public JavaRDD<Party> parties() {
    return byId.values();
  }

  @Override
  public void close() {
    cache.close();
  }
}
