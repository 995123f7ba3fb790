package dev.crosslist.compare;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The pairs of two parties' names. A party may have over a hundred names, so all pairs are ranked
 * by {@link NameSignature}, and only the first few are aligned word by word.
 */
final class NamePairs {
  /** How many of the most similar pairs are aligned. */
  private static final int MAX_ALIGNED = 4;

  /** A pair this far behind the most similar one is not the best. */
  private static final double MAX_LAG = 0.25;

  /** Below this score, the other direction could change little. */
  private static final double UNLIKE = 0.5;

  /** What a different word in each name takes off their closeness. */
  private static final double CONFLICT = 0.25;

  /** In nats: about two rare words. More makes a name no surer. */
  private static final double FULL_RARITY = 30;

  /** Two names, aligned. */
  record Aligned(ParsedName left, ParsedName right, NameMatch match) {
    /**
     * The score alone is near 1 for all names that could be one, also a parent's and its unit's.
     */
    double closeness() {
      return Math.sqrt(match.score() * match.listedShare() * match.queryShare())
          * (1 - CONFLICT * match.conflict());
    }

    double rarity() {
      return Math.min(1, match.sharedInformation() / FULL_RARITY);
    }

    /** Of two pairs that fit equally, the fuller names say more than an acronym. */
    double rank() {
      return closeness() + 0.3 * rarity();
    }
  }

  /** Two names by their places in the records. The most similar sort first, then the earliest. */
  record Pair(int left, int right, double similarity) implements Comparable<Pair> {
    @Override
    public int compareTo(Pair other) {
      int order = Double.compare(other.similarity, similarity);
      return order != 0 ? order : Integer.compare(left + right, other.left + other.right);
    }
  }

  private final NameMatcher matcher;
  private final List<NameSignature> left;
  private final List<NameSignature> right;
  private final List<Pair> all = new ArrayList<>();
  private final Map<Pair, Aligned> aligned = new LinkedHashMap<>();

  NamePairs(List<NameSignature> left, List<NameSignature> right, NameMatcher matcher) {
    this.matcher = matcher;
    this.left = left;
    this.right = right;
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < right.size(); j++) {
        all.add(new Pair(i, j, left.get(i).similarity(right.get(j))));
      }
    }
    all.sort(Comparator.naturalOrder());
  }

  static boolean anySimilar(List<NameSignature> left, List<NameSignature> right, double least) {
    for (NameSignature one : left) {
      for (NameSignature other : right) {
        if (one.similarity(other) >= least) {
          return true;
        }
      }
    }
    return false;
  }

  /** The most similar first. */
  Stream<Pair> ranked() {
    return all.stream();
  }

  /** Those that may be the best. */
  Stream<Pair> shortlist() {
    return ranked()
        .limit(MAX_ALIGNED)
        .filter(pair -> pair.similarity >= all.get(0).similarity - MAX_LAG);
  }

  Aligned align(Pair pair) {
    return aligned.computeIfAbsent(
        pair, unused -> align(left.get(pair.left).name, right.get(pair.right).name));
  }

  /** Neither name is the query, so the result does not depend on which is on the left. */
  private Aligned align(ParsedName one, ParsedName other) {
    boolean inOrder =
        Comparator.comparingInt((ParsedName name) -> name.words().size())
                .thenComparing(ParsedName::text)
                .compare(one, other)
            >= 0;
    ParsedName longer = inOrder ? one : other;
    ParsedName shorter = inOrder ? other : one;
    NameMatch match = matcher.compare(longer, shorter);
    NameMatch mirrored =
        match.score() < UNLIKE || match.score() == 1 ? match : matcher.compare(shorter, longer);
    return new Aligned(one, other, mirrored.score() > match.score() ? mirrored : match);
  }
}
