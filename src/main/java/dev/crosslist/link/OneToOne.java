package dev.crosslist.link;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.substring_index;

import dev.crosslist.compare.Feature;
import dev.crosslist.compare.Population;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RecordSerializers;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ParsedParty;
import dev.crosslist.party.Party;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  /** A pair with lower log-odds is neither a match nor a competitor. */
  static final double MIN_LOG_ODDS = -7;

  static final double MAX_LOG_ODDS = 40;

  /** About how often a list holds a party twice. */
  private static final double DUPLICATE_RATE = 0.01;

  /** In log-odds: a greater lead counts no more. */
  private static final double MAX_LEAD = 6;

  /** Bounds the work for a party with very many pairs. */
  private static final int MAX_COMPETITORS = 20;

  /**
   * The entries that compete with one side of a pair: their summed odds, and the best of them.
   *
   * @param sameName whether the best has that side's own name, as a list's duplicate would
   */
  public record Competitors(
      double odds, double bestLogOdds, @Nullable String bestId, boolean sameName) {
    private static final Competitors NONE = new Competitors(0, MIN_LOG_ODDS, null, false);

    /** From 0 to 1. */
    private double penalty() {
      return Math.log((1 + odds) / (1 + DUPLICATE_RATE * odds)) / -Math.log(DUPLICATE_RATE);
    }

    private double penaltyBySameName() {
      return sameName ? penalty() : 0;
    }
  }

  /**
   * One party of a pair. Entries with one {@link Party#groupKey} are one party, and no competitors.
   *
   * @param nameHash of the words of its primary name
   * @param competitors the other entries of its list that fit the other party
   */
  public record Side(String groupKey, int nameHash, Competitors competitors) {
    private static Side of(ParsedParty entry) {
      return new Side(
          entry.party().groupKey(),
          Set.copyOf(entry.names().get(0).words()).hashCode(),
          Competitors.NONE);
    }
  }

  /**
   * A pair that competes.
   *
   * @param payload the caller's own record, which stays serialized through the shuffles
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Pair(
      String leftId,
      String rightId,
      Population population,
      double logOdds,
      @Serialized Side left,
      @Serialized Side right,
      byte[] payload) {
    public static Pair of(
        ParsedParty left,
        ParsedParty right,
        Population population,
        double logOdds,
        Record payload) {
      return new Pair(
          left.party().partyId(),
          right.party().partyId(),
          population,
          logOdds,
          Side.of(left),
          Side.of(right),
          RecordSerializers.toBytes(payload));
    }

    public PairId id() {
      return new PairId(leftId, rightId);
    }

    public <T extends Record> T payloadAs(Class<T> type) {
      return RecordSerializers.fromBytes(type, payload);
    }

    public Pair withLogOdds(double newLogOdds) {
      return new Pair(leftId, rightId, population, newLogOdds, left, right, payload);
    }

    public Map<Feature, Double> features() {
      double lead =
          Math.max(left.competitors.bestLogOdds, right.competitors.bestLogOdds)
              - Math.max(MIN_LOG_ODDS, logOdds);
      return new EnumMap<>(
          Map.of(
              Feature.RIVAL_SAME_NAME,
              left.competitors.penaltyBySameName() + right.competitors.penaltyBySameName(),
              Feature.RIVAL_AHEAD,
              Math.max(0, Math.min(1, lead / MAX_LEAD)),
              Feature.RIVAL,
              left.competitors.penalty() + right.competitors.penalty()));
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

    String partnerId(Pair pair) {
      return this == LEFT ? pair.rightId : pair.leftId;
    }

    Side partner(Pair pair) {
      return this == LEFT ? pair.right : pair.left;
    }

    /** A pair's log-odds, less what its partner's other pairs take from them. */
    double message(Pair pair) {
      Side shared = this == LEFT ? pair.left : pair.right;
      return Math.min(MAX_LOG_ODDS, pair.logOdds) - Math.log1p(shared.competitors.odds);
    }

    Pair withCompetitors(Pair pair, Competitors competitors) {
      Side partner = new Side(partner(pair).groupKey, partner(pair).nameHash, competitors);
      return new Pair(
          pair.leftId,
          pair.rightId,
          pair.population,
          pair.logOdds,
          this == LEFT ? pair.left : partner,
          this == LEFT ? partner : pair.right,
          pair.payload);
    }
  }

  private OneToOne() {}

  /**
   * Finds the competitors of each {@link Pair} in three rounds of belief propagation, then maps it.
   */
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
                    .thenComparing(side::partnerId))
            .limit(MAX_COMPETITORS)
            .toList();
    return pairs.stream().map(pair -> withCompetitors(pair, strongest, side)).toList();
  }

  private static Pair withCompetitors(Pair pair, List<Pair> strongest, Shared side) {
    List<Pair> others =
        strongest.stream()
            .filter(other -> !side.partner(other).groupKey.equals(side.partner(pair).groupKey))
            .toList();
    if (others.isEmpty()) {
      return pair;
    }
    double odds = others.stream().mapToDouble(other -> Math.exp(side.message(other))).sum();
    Pair best = others.get(0);
    return side.withCompetitors(
        pair,
        new Competitors(
            odds,
            side.message(best),
            side.partnerId(best),
            side.partner(best).nameHash == side.partner(pair).nameHash));
  }
}
