package dev.crosslist.index.names;

import dev.crosslist.files.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Tells from a candidate's {@link CascadeFeature}s whether its name could reach a score, in a
 * fraction of the time that comparing takes. It is fitted to the matcher's own scores, and is no
 * proven bound: the benchmark CascadeLoss measures what it loses.
 *
 * @param cutOffs the least estimate that passes, by the score that a name should reach
 */
public record Cascade(ObliviousTrees trees, NavigableMap<Double, Double> cutOffs) {
  /** Passes every candidate. */
  public static final Cascade NONE = new Cascade(new ObliviousTrees(List.of()), new TreeMap<>());

  /** The cascade for one score. */
  public record Test(ObliviousTrees trees, double cutOff) {
    public boolean passes(byte[] features) {
      return trees.estimate(features) >= cutOff;
    }
  }

  /** Loaded on first use, so that training can run without a model. */
  private static final class Shipped {
    static final Cascade CASCADE = parse(Resources.text(Cascade.class, "model/cascade.txt"));
  }

  public static Cascade shipped() {
    return Shipped.CASCADE;
  }

  /** Passes the names that may reach this score. Below the fitted scores, it passes all. */
  public Test reaching(double score) {
    Map.Entry<Double, Double> fitted = cutOffs.floorEntry(score);
    return new Test(trees, fitted == null ? Double.NEGATIVE_INFINITY : fitted.getValue());
  }

  public static Cascade parse(String text) {
    Map<String, List<String[]>> rows =
        text.lines().map(line -> line.split(" ", -1)).collect(Collectors.groupingBy(row -> row[0]));
    NavigableMap<Double, Double> cutOffs = new TreeMap<>();
    for (String[] row : rows.getOrDefault("score", List.of())) {
      cutOffs.put(Double.valueOf(row[1]), Double.valueOf(row[2]));
    }
    return new Cascade(ObliviousTrees.parse(rows.getOrDefault("tree", List.of())), cutOffs);
  }

  public String text() {
    StringBuilder text =
        new StringBuilder("# Written by train-cascade: see docs/screening.md.\n")
            .append("# A name's score, and the least estimate that passes.\n");
    cutOffs.forEach(
        (score, least) ->
            text.append(String.format(Locale.ROOT, "score %.2f %.2f\n", score, least)));
    return text.append("# The feature and threshold of each level, and then the leaves.\n")
        .append(trees.text("tree"))
        .toString();
  }
}
