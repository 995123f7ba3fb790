package dev.crosslist.link;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.substring_index;

import dev.crosslist.compare.Feature;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.Party;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * A soft one-to-one constraint. A party normally has one match on each other list, so its other
 * likely pairs with that list count against each pair. The penalty is bounded, and two sure pairs
 * survive it: a list does hold some parties twice.
 */
public final class OneToOne {
  /** A pair with lower log-odds is neither a match nor a rival. */
  static final double MIN_LOG_ODDS = -7;

  static final double MAX_LOG_ODDS = 40;

  /** About how often a list holds a party twice. */
  private static final double DUPLICATE_RATE = 0.01;

  /** In log-odds: a greater lead counts no more. */
  private static final double MAX_LEAD = 6;

  /** Bounds the work for a party with very many pairs. */
  private static final int MAX_RIVALS = 20;

  /** The entries that compete with one side of a pair: their summed odds, and the best of them. */
  public record Rivals(double odds, double bestLogOdds, @Nullable String bestId) {
    private static final Rivals NONE = new Rivals(0, MIN_LOG_ODDS, null);

    private double penalty() {
      return Math.log((1 + odds) / (1 + DUPLICATE_RATE * odds));
    }
  }

  /**
   * A pair that competes. Entries with one {@link Party#groupKey} are one party, and no rivals.
   *
   * @param leftRivals the other entries of the left list that fit the right party
   * @param payload the caller's own data
   */
  public record Pair(
      String leftId,
      String rightId,
      String leftGroup,
      String rightGroup,
      double logOdds,
      Rivals leftRivals,
      Rivals rightRivals,
      @Serialized Record payload) {
    public static Pair of(Party left, Party right, double logOdds, Record payload) {
      return new Pair(
          left.partyId(),
          right.partyId(),
          left.groupKey(),
          right.groupKey(),
          logOdds,
          Rivals.NONE,
          Rivals.NONE,
          payload);
    }

    public Pair withLogOdds(double newLogOdds) {
      return new Pair(
          leftId, rightId, leftGroup, rightGroup, newLogOdds, leftRivals, rightRivals, payload);
    }

    public Map<Feature, Double> features() {
      double lead =
          Math.max(leftRivals.bestLogOdds, rightRivals.bestLogOdds)
              - Math.max(MIN_LOG_ODDS, logOdds);
      return new EnumMap<>(
          Map.of(
              Feature.RIVAL_AHEAD,
              Math.max(0, Math.min(1, lead / MAX_LEAD)),
              Feature.RIVAL,
              (leftRivals.penalty() + rightRivals.penalty()) / -Math.log(DUPLICATE_RATE)));
    }

    private Pair withRivals(Rivals left, Rivals right) {
      return new Pair(leftId, rightId, leftGroup, rightGroup, logOdds, left, right, payload);
    }
  }

  /** The side whose party a group of pairs has in common. */
  private enum Shared {
    LEFT,
    RIGHT;

    /** The party and the other list: a match on one list costs nothing on another. */
    Column key() {
      return this == LEFT
          ? concat_ws(" ", col("left_id"), substring_index(col("right_id"), "-", 1))
          : concat_ws(" ", col("right_id"), substring_index(col("left_id"), "-", 1));
    }

    String partner(Pair pair) {
      return this == LEFT ? pair.rightId : pair.leftId;
    }

    String partnerGroup(Pair pair) {
      return this == LEFT ? pair.rightGroup : pair.leftGroup;
    }

    /** A pair's log-odds, less what its partner's other pairs take from them. */
    double message(Pair pair) {
      Rivals elsewhere = this == LEFT ? pair.leftRivals : pair.rightRivals;
      return Math.min(MAX_LOG_ODDS, pair.logOdds) - Math.log1p(elsewhere.odds);
    }

    Pair withRivals(Pair pair, Rivals rivals) {
      return this == LEFT
          ? pair.withRivals(pair.leftRivals, rivals)
          : pair.withRivals(rivals, pair.rightRivals);
    }
  }

  private OneToOne() {}

  /** Finds the rivals of each {@link Pair} in three rounds of belief propagation, then maps it. */
  public static <R extends Record> Dataset<Row> adjust(
      Dataset<Row> pairs, Class<R> out, Frames.Task<Pair, R> finish) {
    Dataset<Row> contested = pairs;
    for (Shared side : List.of(Shared.LEFT, Shared.RIGHT, Shared.LEFT)) {
      contested =
          Frames.flatMapGroups(
              contested, side.key(), Pair.class, Pair.class, group -> propagate(group, side));
    }
    return Frames.map(contested, Pair.class, out, finish);
  }

  /** Sorting makes the sums independent of the order of arrival. */
  private static List<Pair> propagate(List<Pair> pairs, Shared side) {
    List<Pair> strongest =
        pairs.stream()
            .filter(pair -> pair.logOdds >= MIN_LOG_ODDS)
            .sorted(
                Comparator.comparingDouble((Pair pair) -> -side.message(pair))
                    .thenComparing(side::partner))
            .limit(MAX_RIVALS)
            .toList();
    return pairs.stream().map(pair -> withRivals(pair, strongest, side)).toList();
  }

  private static Pair withRivals(Pair pair, List<Pair> strongest, Shared side) {
    List<Pair> others =
        strongest.stream()
            .filter(other -> !side.partnerGroup(other).equals(side.partnerGroup(pair)))
            .toList();
    if (others.isEmpty()) {
      return pair;
    }
    double odds = others.stream().mapToDouble(other -> Math.exp(side.message(other))).sum();
    Pair best = others.get(0);
    return side.withRivals(pair, new Rivals(odds, side.message(best), side.partner(best)));
  }
}
