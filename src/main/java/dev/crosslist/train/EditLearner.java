package dev.crosslist.train;

import static dev.crosslist.names.EditCosts.MAX_SUBSTRING;

import dev.crosslist.names.EditCosts;
import dev.crosslist.names.EditCosts.Channel;
import dev.crosslist.names.EditCosts.Edit;
import dev.crosslist.train.LetterAlignment.Match;
import dev.crosslist.train.WordPairs.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Learns edits from pairs of spellings. Each stretch in which a pair differs counts with every
 * context that fits. The probability of an edit between substrings a and b is {@code count(a, b) /
 * sqrt(count(a) * count(b))}.
 */
final class EditLearner {
  /** An edit must occur in this many distinct pairs, so that none is learned from one party. */
  private static final int MIN_PAIRS = 6;

  private static final double MIN_WEIGHT = 1.2;

  /** Added to the count of each substring, so that rare contexts earn no low cost by chance. */
  private static final double PRIOR_WEIGHT = 6;

  /** In tenths of a nat: what more context must save to be kept. */
  private static final int MIN_SAVING = 8;

  private final Map<String, Double> substrings = new HashMap<>();
  private final Map<Pair, Double> weights = new HashMap<>();
  private final Map<Pair, Integer> pairs = new HashMap<>();

  private EditLearner() {}

  static EditCosts learn(WordPairs spellings) {
    List<Edit> edits = new ArrayList<>();
    for (Channel channel : Channel.values()) {
      EditLearner learner = new EditLearner();
      spellings
          .of(channel)
          .forEach(
              (pair, weight) -> learner.count(marked(pair.one()), marked(pair.other()), weight));
      learner.weights.keySet().stream()
          .filter(learner::isWorthKeeping)
          .sorted(Comparator.comparing(Pair::one).thenComparing(Pair::other))
          .forEach(
              edit -> edits.add(new Edit(channel, edit.one(), edit.other(), learner.cost(edit))));
    }
    return new EditCosts(edits);
  }

  private static String marked(String word) {
    return '^' + word + '$';
  }

  private void count(String a, String b, double weight) {
    for (String word : List.of(a, b)) {
      for (int start = 0; start < word.length(); start++) {
        for (int end = start + 1; end <= Math.min(word.length(), start + MAX_SUBSTRING); end++) {
          substrings.merge(word.substring(start, end), weight, Double::sum);
        }
      }
    }
    // An edit may start or end only beside a match, so that none splits a stretch that differs.
    List<Match> borders = new ArrayList<>();
    for (Match match : new LetterAlignment(a, b).matches()) {
      if (borders.isEmpty() || !borders.get(borders.size() - 1).equals(match)) {
        borders.add(match);
      }
      borders.add(new Match(match.inA() + 1, match.inB() + 1));
    }
    for (int from = 0; from < borders.size(); from++) {
      for (Match end : borders.subList(from + 1, borders.size())) {
        String one = a.substring(borders.get(from).inA(), end.inA());
        String other = b.substring(borders.get(from).inB(), end.inB());
        if (Math.max(one.length(), other.length()) > MAX_SUBSTRING) {
          break;
        }
        if (!one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
          weights.merge(ordered(one, other), weight, Double::sum);
          pairs.merge(ordered(one, other), 1, Integer::sum);
        }
      }
    }
  }

  private boolean isWorthKeeping(Pair edit) {
    int cost = cost(edit);
    return cost < EditCosts.TYPO_COST && cost + MIN_SAVING <= costWithLessContext(edit);
  }

  private int costWithLessContext(Pair edit) {
    String one = edit.one();
    String other = edit.other();
    int min = Integer.MAX_VALUE;
    if (Math.min(one.length(), other.length()) > 1) {
      List<Pair> shorter = new ArrayList<>();
      if (one.charAt(0) == other.charAt(0)) {
        shorter.add(ordered(one.substring(1), other.substring(1)));
      }
      if (one.charAt(one.length() - 1) == other.charAt(other.length() - 1)) {
        shorter.add(
            ordered(one.substring(0, one.length() - 1), other.substring(0, other.length() - 1)));
      }
      for (Pair less : shorter) {
        min = Math.min(min, Math.min(cost(less), costWithLessContext(less)));
      }
    }
    return min;
  }

  private int cost(Pair edit) {
    double weight = weights.getOrDefault(edit, 0.0);
    if (weight < MIN_WEIGHT || pairs.getOrDefault(edit, 0) < MIN_PAIRS) {
      return Integer.MAX_VALUE;
    }
    double chances = Math.sqrt(occurrences(edit.one()) * occurrences(edit.other()));
    return Math.max(1, FrequencyLearner.tenths(weight / chances));
  }

  private double occurrences(String substring) {
    return substrings.getOrDefault(substring, 0.0) + PRIOR_WEIGHT;
  }

  private static Pair ordered(String one, String other) {
    return one.compareTo(other) < 0 ? new Pair(one, other) : new Pair(other, one);
  }
}
