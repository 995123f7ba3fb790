package dev.crosslist.train;

import dev.crosslist.index.names.Candidate;
import dev.crosslist.index.names.Cascade;
import dev.crosslist.index.names.NameSearch;
import dev.crosslist.index.names.ObliviousTrees;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.train.BoostedTrees.Example;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits the {@link Cascade} to the scores of the shipped name model (distillation), so it needs
 * names but no labels. The same data give the same cascade.
 */
public final class CascadeTrainer {
  private static final int TREES = 32;

  /** The score at which the trees' target is one half. It rises steeply around that. */
  private static final double MIDPOINT = 0.6;

  // Most candidates score far too low. One in so many of those stands for the rest.
  private static final double LOW_SCORE = 0.3;
  private static final int LOW_SAMPLE = 16;

  /** The share of any group's alerts that a cut-off may lose, in the held-out fold. */
  private static final double MAX_LOSS = 0.001;

  /** Those that get a cut-off. The default alert threshold uses 0.7. */
  private static final List<Double> SCORES = List.of(0.3, 0.4, 0.5, 0.6, 0.7, 0.8);

  private CascadeTrainer() {}

  /** The cascade, and its figures on the held-out fold for the console. */
  public record Result(Cascade cascade, List<String> report) {}

  /**
   * A candidate's features, and the matcher's score.
   *
   * @param features null where the cascade is not asked
   * @param weight how many candidates it stands for
   * @param parties the numbers of those that bear the name
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Scored(byte @Nullable [] features, double score, int weight, int[] parties) {
    double estimate(ObliviousTrees trees) {
      return features == null ? Double.POSITIVE_INFINITY : trees.estimate(features);
    }
  }

  /** The candidates of one query. */
  record Screened(List<Scored> candidates, boolean heldOut) {
    /** For each party with a name of this score, the best estimate among such names. */
    Collection<Double> alerts(ObliviousTrees trees, double score) {
      Map<Integer, Double> best = new HashMap<>();
      for (Scored candidate : candidates) {
        for (int i = 0; candidate.score >= score && i < candidate.parties.length; i++) {
          best.merge(candidate.parties[i], candidate.estimate(trees), Math::max);
        }
      }
      return best.values();
    }
  }

  /** Trees are fitted on two folds of each group's queries, and the cut-offs on the third. */
  public static Result train(TrainingData data, Map<String, List<String>> queriesByGroup) {
    return fit(screened(data, queriesByGroup));
  }

  static Map<String, List<Screened>> screened(
      TrainingData data, Map<String, List<String>> queriesByGroup) {
    NameSearch index = new NameSearch(data.listed(), NameMatcher.shipped());
    Map<String, List<Screened>> groups = new TreeMap<>();
    queriesByGroup.forEach(
        (group, queries) ->
            groups.put(group, queries.parallelStream().map(name -> screen(name, index)).toList()));
    return groups;
  }

  static Result fit(Map<String, List<Screened>> groups) {
    List<Example> examples =
        groups.values().stream()
            .flatMap(List::stream)
            .filter(query -> !query.heldOut)
            .flatMap(query -> query.candidates.stream())
            .flatMap(CascadeTrainer::example)
            .toList();
    ObliviousTrees trees = BoostedTrees.fit(examples, TREES);
    NavigableMap<Double, Double> cutOffs = new TreeMap<>();
    for (double score : SCORES) {
      for (List<Screened> group : groups.values()) {
        double[] alerts = heldOutAlerts(group, trees, score);
        if (alerts.length > 0) {
          double least = alerts[(int) (MAX_LOSS * alerts.length)];
          cutOffs.merge(score, Math.floor(100 * least) / 100, Math::min);
        }
      }
    }
    Cascade cascade = new Cascade(trees, cutOffs);
    List<String> report = new ArrayList<>();
    groups.forEach((name, group) -> report.add(figures(name, group, cascade.reaching(0.7))));
    return new Result(cascade, report);
  }

  private static Screened screen(String query, NameSearch index) {
    Random random = new Random(query.hashCode());
    List<Scored> kept = new ArrayList<>();
    for (Candidate candidate : index.candidates(query, Cascade.NONE.reaching(0))) {
      double score = candidate.compare().match().score();
      if (score >= LOW_SCORE || random.nextInt(LOW_SAMPLE) == 0) {
        int[] parties = IntStream.range(0, candidate.bearerCount()).map(candidate::party).toArray();
        kept.add(
            new Scored(candidate.features(), score, score >= LOW_SCORE ? 1 : LOW_SAMPLE, parties));
      }
    }
    return new Screened(kept, Split.foldOf(query) == 0);
  }

  /** logit(target) = 3 (logit(score) - logit(midpoint)). */
  private static Stream<Example> example(Scored candidate) {
    double above = Math.pow(candidate.score * (1 - MIDPOINT), 3);
    double below = Math.pow((1 - candidate.score) * MIDPOINT, 3);
    return Stream.ofNullable(candidate.features)
        .map(features -> new Example(features, above / (above + below), candidate.weight));
  }

  /** Their estimates, lowest first. */
  static double[] heldOutAlerts(List<Screened> group, ObliviousTrees trees, double score) {
    return group.stream()
        .filter(Screened::heldOut)
        .flatMap(query -> query.alerts(trees, score).stream())
        .mapToDouble(Double::doubleValue)
        .sorted()
        .toArray();
  }

  private static String figures(String name, List<Screened> group, Cascade.Test test) {
    List<Scored> candidates =
        group.stream()
            .filter(Screened::heldOut)
            .flatMap(query -> query.candidates.stream())
            .toList();
    double[] alerts = heldOutAlerts(group, test.trees(), NameMatcher.ALERT_THRESHOLD);
    return String.format(
        Locale.ROOT,
        "%s: compares %,d of %,d candidates, and loses %d of %,d alerts",
        name,
        candidates.stream()
            .filter(candidate -> candidate.estimate(test.trees()) >= test.cutOff())
            .mapToLong(Scored::weight)
            .sum(),
        candidates.stream().mapToLong(Scored::weight).sum(),
        Arrays.stream(alerts).filter(estimate -> estimate < test.cutOff()).count(),
        alerts.length);
  }
}
