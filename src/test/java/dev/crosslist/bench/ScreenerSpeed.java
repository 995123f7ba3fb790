package dev.crosslist.bench;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import dev.crosslist.web.LoadedRun;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The CPU time that one thread takes to screen a customer, without Spark or files. The first rounds
 * include the JIT compiler's warm-up, and most new words. Arguments: RUN_DIR CUSTOMERS.csv.
 */
public final class ScreenerSpeed {
  private static final int ROWS = 100_000;

  private ScreenerSpeed() {}

  public static void main(String[] args) throws IOException {
    List<Query> queries = NameColumn.queries(Path.of(args[1]));
    long began = System.nanoTime();
    Screener screener = LoadedRun.from(Path.of(args[0]), NameMatcher.ALERT_THRESHOLD).screener();
    System.out.printf(Locale.ROOT, "Loaded in %.1f s%n", (System.nanoTime() - began) / 1e9);
    for (int from = 0; from < queries.size(); from += ROWS) {
      List<Query> round = queries.subList(from, Math.min(queries.size(), from + ROWS));
      long start = cpuNanos();
      int hits = 0;
      for (Query query : round) {
        hits += screener.alertsAndDiscounted(query).size();
      }
      System.out.printf(
          Locale.ROOT,
          "%.1f microseconds a row, %d hits%n",
          (cpuNanos() - start) / 1e3 / round.size(),
          hits);
    }
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
