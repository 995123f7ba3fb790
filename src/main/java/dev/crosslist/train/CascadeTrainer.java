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

  // The share that a cut-off may lose, in the held-out fold, of any group's parties that reach its
  // score. Most of those lost only just reach it, and so would not alert. Few queries in syllables
  // reach it, and most of them by chance.
  private static final double MAX_LOSS = 0.002;
  private static final double MAX_LOSS_IN_SYLLABLES = 0.01;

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
      return features == null ? Double.POSITIVE_INFINITY : Cascade.estimate(trees, features);
    }
  }

  /** The candidates of one query. */
  record Screened(List<Scored> candidates, boolean heldOut) {
    boolean isInSyllables() {
      return candidates.stream()
          .anyMatch(each -> each.features != null && Cascade.isInSyllables(each.features));
    }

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
    return calibrated(BoostedTrees.fit(examples, TREES), groups);
  }

  static Result calibrated(ObliviousTrees trees, Map<String, List<Screened>> groups) {
    NavigableMap<Double, Cascade.CutOffs> cutOffs = new TreeMap<>();
    for (double score : SCORES) {
      cutOffs.put(
          score,
          new Cascade.CutOffs(
              cutOff(trees, groups.values(), score, false),
              cutOff(trees, groups.values(), score, true)));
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

  /** The highest that keeps to the loss in every group, rounded down. Without data, all pass. */
  private static double cutOff(
      ObliviousTrees trees, Collection<List<Screened>> groups, double score, boolean syllables) {
    double least = Double.POSITIVE_INFINITY;
    for (List<Screened> group : groups) {
      double[] estimates = heldOutAlerts(group, trees, score, syllables);
      if (estimates.length > 0) {
        double loss = syllables ? MAX_LOSS_IN_SYLLABLES : MAX_LOSS;
        least = Math.min(least, estimates[(int) (loss * estimates.length)]);
      }
    }
    return Double.isFinite(least) ? Math.floor(100 * least) / 100 : Double.NEGATIVE_INFINITY;
  }

  /** Their estimates, lowest first. */
  static double[] heldOutAlerts(
      List<Screened> group, ObliviousTrees trees, double score, boolean syllables) {
    return group.stream()
        .filter(query -> query.heldOut && query.isInSyllables() == syllables)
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
    double[] inLetters = heldOutAlerts(group, test.trees(), NameMatcher.ALERT_THRESHOLD, false);
    double[] inSyllables = heldOutAlerts(group, test.trees(), NameMatcher.ALERT_THRESHOLD, true);
    return String.format(
        Locale.ROOT,
        "%s: compares %,d of %,d candidates, and loses %d of %,d alerts",
        name,
        candidates.stream()
            .filter(candidate -> candidate.features == null || test.passes(candidate.features))
            .mapToLong(Scored::weight)
            .sum(),
        candidates.stream().mapToLong(Scored::weight).sum(),
        Arrays.stream(inLetters).filter(each -> each < test.cutOffs().forLetters()).count()
            + Arrays.stream(inSyllables)
                .filter(each -> each < test.cutOffs().forSyllables())
                .count(),
        inLetters.length + inSyllables.length);
  }
}
