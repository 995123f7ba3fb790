package dev.crosslist.bench;

import dev.crosslist.index.ScreeningIndex;
import dev.crosslist.index.names.Cascade;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.screen.Screener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;

/**
 * How many alerts the cascade loses against comparing every candidate. It prints figures and no
 * names. Arguments: RUN_DIR, then CSV files with the column {@code name}, and {@code birth_date} if
 * they have one.
 */
public final class CascadeLoss {
  private CascadeLoss() {}

  public static void main(String[] args) throws IOException {
    ScreeningIndex index = ScreeningIndex.of(PublishedParties.in(Path.of(args[0])));
    Screener fast = new Screener(index, NameMatcher.ALERT_THRESHOLD, Set.of());
    Screener full = new Screener(index, NameMatcher.ALERT_THRESHOLD, Set.of(), Cascade.NONE);
    for (String file : Arrays.copyOfRange(args, 1, args.length)) {
      long[] counts =
          NameColumn.queries(Path.of(file)).parallelStream()
              .map(query -> new long[] {full.alerts(query).size(), fast.alerts(query).size()})
              .reduce(new long[2], (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
      System.out.printf(
          "%s: loses %,d of %,d alerts%n",
          Path.of(file).getFileName(), counts[0] - counts[1], counts[0]);
    }
  }
}
