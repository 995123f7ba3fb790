package dev.crosslist.compare;

import static java.util.Objects.requireNonNull;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Names. The two strong names that fit best count, and weak aliases only add to them. */
record NameEvidence(NameMatcher matcher) {
  /** Two names this close are taken for spellings of one. */
  private static final double ALIKE = 0.85;

  /** Below this score, the other direction could change little. */
  private static final double UNLIKE = 0.5;

  /** What a different word in each name takes off their closeness. */
  private static final double CONFLICT = 0.25;

  /** In nats: about two rare words. More makes a name no surer. */
  private static final double FULL_RARITY = 30;

  /** Rounding must not make an alias beat a primary name that fits as well. */
  private static final double TIE = 1e-9;

  private static final int MAX_FURTHER_ALIASES = 3;

  Optional<FieldComparison> strong(Profile left, Profile right) {
    Fit best = null;
    double[] bestOfLeft = new double[left.strongNames.size()];
    double[] bestOfRight = new double[right.strongNames.size()];
    for (int i = 0; i < bestOfLeft.length; i++) {
      for (int j = 0; j < bestOfRight.length; j++) {
        Fit fit = fit(left.strongNames.get(i), right.strongNames.get(j));
        bestOfLeft[i] = Math.max(bestOfLeft[i], fit.closeness());
        bestOfRight[j] = Math.max(bestOfRight[j], fit.closeness());
        best = best == null || fit.worth() > best.worth() + TIE ? fit : best;
      }
    }
    NameMatch match = requireNonNull(best).match;
    Map<Feature, Double> features = new EnumMap<>(Feature.class);
    features.put(Feature.NAME_SCORE, match.score());
    features.put(Feature.NAME_CLOSE, Math.pow(best.closeness(), 3));
    features.put(Feature.NAME_RARITY, rarity(match));
    features.put(Feature.NAME_CONTAINED, Math.max(match.listedShare(), match.queryShare()));
    features.put(Feature.NAME_COVERED, Math.min(match.listedShare(), match.queryShare()));
    // A group's entry may hold its members' names as aliases, but rarely as its primary name.
    features.put(Feature.NAME_PRIMARY, (bestOfLeft[0] + bestOfRight[0]) / 2);
    features.put(
        Feature.NAME_FURTHER_ALIASES, further(Math.min(alike(bestOfLeft), alike(bestOfRight))));
    features.put(
        Feature.NAME_POOLED,
        Math.min(
            left.primaryWords.shareIn(right.nameWords),
            right.primaryWords.shareIn(left.nameWords)));
    features.put(Feature.NAME_CONFLICT, match.conflict());
    features.put(
        Feature.NAME_OF_A_PART,
        namesSubunit(best.left, right) || namesSubunit(best.right, left) ? 1.0 : 0);
    features.put(Feature.NAME_NUMBER_CONFLICT, match.numberConflict() ? 1.0 : 0);
    features.put(Feature.NAME_LEGAL_FORM_CONFLICT, match.legalFormConflict() ? 1.0 : 0);
    // The tables show the primary names, so a reason that speaks of others must name them.
    boolean primary =
        best.left.equals(left.strongNames.get(0)) && best.right.equals(right.strongNames.get(0));
    Fit told = best;
    return Optional.of(
        new FieldComparison(
            best.left.text(),
            best.right.text(),
            features,
            () ->
                match.reason()
                    + (primary
                        ? ""
                        : " (as " + told.left.text() + " / " + told.right.text() + ")")));
  }

  Optional<FieldComparison> weak(Profile left, Profile right) {
    return Stream.of(
            fits(left.weakNames, right.weakNames),
            fits(left.weakNames, right.strongNames),
            fits(left.strongNames, right.weakNames))
        .flatMap(Optional::stream)
        .filter(fit -> fit.closeness() >= ALIKE)
        .max(Comparator.comparingDouble(Fit::worth))
        .flatMap(
            fit ->
                FieldComparison.of(
                    fit.left.text(),
                    fit.right.text(),
                    Feature.WEAK_ALIAS,
                    rarity(fit.match),
                    "a weak alias agrees"));
  }

  private record Fit(ParsedName left, ParsedName right, NameMatch match) {
    /**
     * The score alone is near 1 for all names that could be one, also a parent's and its unit's.
     */
    double closeness() {
      return Math.sqrt(match.score() * match.listedShare() * match.queryShare())
          * (1 - CONFLICT * match.conflict());
    }

    /** Of two pairs that fit equally, the fuller names say more than an acronym. */
    double worth() {
      return closeness() + 0.3 * rarity(match);
    }
  }

  private Optional<Fit> fits(List<ParsedName> left, List<ParsedName> right) {
    return BestPair.of(left, right, (one, other) -> fit(one, other).worth())
        .map(best -> fit(best.left(), best.right()));
  }

  /** Neither name is the query, so names that are at all alike are compared both ways. */
  private Fit fit(ParsedName left, ParsedName right) {
    NameMatch match = matcher.compare(right, left);
    NameMatch mirrored = match.score() < UNLIKE ? match : matcher.compare(left, right);
    return new Fit(left, right, mirrored.score() > match.score() ? mirrored : match);
  }

  private static boolean namesSubunit(ParsedName name, Profile other) {
    return name.namesSubunit() && other.strongNames.stream().noneMatch(ParsedName::namesSubunit);
  }

  private static double rarity(NameMatch match) {
    return Math.min(1, match.sharedInformation() / FULL_RARITY);
  }

  private static long alike(double[] scores) {
    return Arrays.stream(scores).filter(score -> score >= ALIKE).count();
  }

  private static double further(long alike) {
    return Math.min(MAX_FURTHER_ALIASES, Math.max(0, alike - 1)) / (double) MAX_FURTHER_ALIASES;
  }
}
