package dev.crosslist.bench;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The CPU time that one thread takes to screen an invented customer, without Spark or files. The
 * first rounds include the JIT compiler's warm-up. Arguments: RUN_DIR.
 */
public final class ScreenerSpeed {
  private static final int ROUNDS = 10;
  private static final int ROWS = 100_000;

  private ScreenerSpeed() {}

  public static void main(String[] args) throws IOException {
    List<LinkedParty> parties = PublishedParties.in(Path.of(args[0]));
    long began = System.nanoTime();
    Screener screener = new Screener(parties, NameMatcher.ALERT_THRESHOLD);
    System.out.printf(Locale.ROOT, "Indexed in %.1f s%n", (System.nanoTime() - began) / 1e9);
    Customers customers = new Customers(parties, 0);
    for (int round = 0; round < ROUNDS; round++) {
      List<Query> queries = new ArrayList<>();
      while (queries.size() < ROWS) {
        List<String> row = customers.next(queries.size());
        queries.add(Query.parse(column -> cell(row, column)));
      }
      long start = cpuNanos();
      int hits = 0;
      for (Query query : queries) {
        hits += screener.alertsAndDiscounted(query).size();
      }
      System.out.printf(
          Locale.ROOT,
          "%.1f microseconds a row, %d hits%n",
          (cpuNanos() - start) / 1e3 / ROWS,
          hits);
    }
  }

  private static String cell(List<String> row, String column) {
    return Customers.HEADER.contains(column) ? row.get(Customers.HEADER.indexOf(column)) : "";
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
