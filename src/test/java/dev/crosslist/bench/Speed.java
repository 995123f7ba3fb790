package dev.crosslist.bench;

import static java.util.Objects.requireNonNull;

import dev.crosslist.bench.Works.Work;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Times whole processes side by side against the Spark floor, and prints medians and ratios.
 * Arguments: the number of runs (default 3), then the names of the works (default all).
 */
public final class Speed {
  private Speed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    Works known = new Works(Path.of(System.getProperty("crosslist.home")), shared());
    List<Work> works = known.named(Stream.of(args).skip(1).toList());
    known.prepare();

    Map<String, List<Measure>> measures = new HashMap<>();
    // In turns, so that a slow spell of the machine falls on all alike.
    for (int round = 1; round <= runs; round++) {
      for (Work work : works) {
        Measure measure = known.measure(work);
        measures.computeIfAbsent(work.name(), name -> new ArrayList<>()).add(measure);
        System.err.printf(
            Locale.ROOT, "%s, run %d: %.1f s%n", work.name(), round, measure.seconds());
        if (round == 1) {
          System.out.print(work.accuracy().run());
        }
      }
    }
    System.out.printf(
        "%-15s %4s %9s  %-18s %9s  %s%n", "Work", "Heap", "Median", "Ratio", "Live heap", "Range");
    works.forEach(work -> System.out.println(row(work, measures)));
  }

  private static Path shared() {
    return Path.of(requireNonNull(System.getenv("CROSSLIST_SHARED"), "Set CROSSLIST_SHARED"))
        .toAbsolutePath();
  }

  private static String row(Work work, Map<String, List<Measure>> measures) {
    List<Measure> own = measures.get(work.name());
    double[] seconds = seconds(own);
    double median = new Median().evaluate(seconds);
    String ratio =
        measures.containsKey(work.baseline())
            ? String.format(
                Locale.ROOT,
                "%.2f x %s",
                median / new Median().evaluate(seconds(measures.get(work.baseline()))),
                work.baseline())
            : "";
    int live = own.stream().mapToInt(Measure::liveMegabytes).max().orElseThrow();
    return String.format(
        Locale.ROOT,
        "%-15s %4s %7.1f s  %-18s %9s  %.1f to %.1f s",
        work.name(),
        work.heap(),
        median,
        ratio,
        live == 0 ? "" : live + " MB",
        seconds[0],
        seconds[seconds.length - 1]);
  }

  private static double[] seconds(List<Measure> measures) {
    return measures.stream().mapToDouble(Measure::seconds).sorted().toArray();
  }
}
