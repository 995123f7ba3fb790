package dev.crosslist.index.names;

import dev.crosslist.files.Resources;
import dev.crosslist.names.Word.ScriptType;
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
 * @param cutOffs by the score that a name should reach
 */
public record Cascade(ObliviousTrees trees, NavigableMap<Double, CutOffs> cutOffs) {
  /** Passes every candidate. */
  public static final Cascade NONE = new Cascade(new ObliviousTrees(List.of()), new TreeMap<>());

  // Two names are alike as wholes from this share of their bigrams, and up to this gap in length.
  private static final int ALIKE_BIGRAMS = PairingSide.WHOLE * 3 / 4;
  private static final int ALIKE_LENGTH_GAP = 2;

  /**
   * The least estimates that pass. Chinese and Korean script has its own, as the matcher joins its
   * syllables in ways that the features do not show.
   */
  public record CutOffs(double forLetters, double forSyllables) {
    static final CutOffs NONE = new CutOffs(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public double of(byte[] features) {
      return isInSyllables(features) ? forSyllables : forLetters;
    }
  }

  /** The cascade for one score. */
  public record Test(ObliviousTrees trees, CutOffs cutOffs) {
    public boolean passes(byte[] features) {
      return estimate(trees, features) >= cutOffs.of(features);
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
    Map.Entry<Double, CutOffs> fitted = cutOffs.floorEntry(score);
    return new Test(trees, fitted == null ? CutOffs.NONE : fitted.getValue());
  }

  /** Infinite for names that are alike as wholes, which may differ only in their spaces. */
  public static double estimate(ObliviousTrees trees, byte[] features) {
    boolean alike =
        CascadeFeature.LENGTH_GAP.in(features) <= ALIKE_LENGTH_GAP
            && CascadeFeature.LISTED_BIGRAMS.in(features) >= ALIKE_BIGRAMS
            && CascadeFeature.QUERY_BIGRAMS.in(features) >= ALIKE_BIGRAMS;
    return alike ? Double.POSITIVE_INFINITY : trees.estimate(features);
  }

  public static boolean isInSyllables(byte[] features) {
    return CascadeFeature.QUERY_SCRIPT.in(features) == ScriptType.SYLLABLE.ordinal();
  }

  public static Cascade parse(String text) {
    Map<String, List<String[]>> rows =
        text.lines().map(line -> line.split(" ", -1)).collect(Collectors.groupingBy(row -> row[0]));
    NavigableMap<Double, CutOffs> cutOffs = new TreeMap<>();
    for (String[] row : rows.getOrDefault("score", List.of())) {
      cutOffs.put(
          Double.valueOf(row[1]),
          new CutOffs(Double.parseDouble(row[2]), Double.parseDouble(row[3])));
    }
    return new Cascade(ObliviousTrees.parse(rows.getOrDefault("tree", List.of())), cutOffs);
  }

  public String text() {
    StringBuilder text =
        new StringBuilder("# Written by train-cascade: see docs/screening.md.\n")
            .append(
                "# A name's score, and the least estimates that pass in letters and in syllables.\n");
    cutOffs.forEach(
        (score, least) ->
            text.append(
                String.format(
                    Locale.ROOT,
                    "score %.2f %.2f %.2f\n",
                    score,
                    least.forLetters,
                    least.forSyllables)));
    return text.append("# The feature and threshold of each level, and then the leaves.\n")
        .append(trees.text("tree"))
        .toString();
  }
}
