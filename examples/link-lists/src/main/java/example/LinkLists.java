package example;

import dev.crosslist.Crosslist;
import dev.crosslist.Linkage;
import dev.crosslist.PartyList;
import dev.crosslist.Screening;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Links the table {@code watchlist} to two lists, and screens the table {@code customers} against a
 * published run: {@code LinkLists US_LIST UK_LIST RUN_FOLDER OUT}.
 */
public final class LinkLists {
  private LinkLists() {}

  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().appName("Link lists").getOrCreate();
    Crosslist crosslist = Crosslist.on(spark);
    saveLinks(crosslist, args[0], args[1], spark.table("watchlist"), args[3]);
    saveHits(crosslist, args[2], spark.table("customers"), args[3]);
    spark.stop();
  }

  static void saveLinks(
      Crosslist crosslist, String usList, String ukList, Dataset<Row> watchlist, String out) {
    try (PartyList us = crosslist.read("US", usList);
        PartyList uk = crosslist.read("UK", ukList);
        PartyList own = crosslist.watchlist("OWN", watchlist);
        Linkage linkage = crosslist.link(List.of(us, uk, own))) {
      linkage.links().write().parquet(out + "/links");
    }
  }

  static void saveHits(Crosslist crosslist, String run, Dataset<Row> customers, String out) {
    try (Screening screening = crosslist.open(run).screen(customers)) {
      screening.warnings().forEach(System.err::println);
      screening.hits().write().parquet(out + "/hits");
      screening.unscreened().write().parquet(out + "/unscreened");
    }
  }
}
