package dev.crosslist.link;

import dev.crosslist.compare.Signal;
import dev.crosslist.engine.Joins;
import dev.crosslist.engine.Sparks;
import java.io.Serializable;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * A party normally has one partner, so its other likely pairs count against each pair. The pressure
 * has a limit, and two pairs that are both sure survive it: a list does hold some parties twice.
 */
public final class Rivals {
  /** Pairs with lower log-odds are no match and no threat. */
  static final double HOPELESS = -7;

  static final double CERTAIN = 40;

  /** About how often a list holds a party twice. */
  private static final double TWICE = 0.01;

  /** In log-odds: a lead of this much is as clear as any. */
  private static final double CLEAR_LEAD = 6;

  /** Bounds the work for a party with very many pairs. */
  private static final int MOST_RIVALS = 20;

  /** A scored pair. */
  public interface Contender extends Serializable {
    String ukPartyId();

    String usPartyId();

    double logOdds();
  }

  /** The other pairs of one of a pair's two parties: their summed odds, and the best of them. */
  record Opposition(double odds, double bestLogOdds, @Nullable String bestPartyId)
      implements Serializable {
    private static final Opposition NONE = new Opposition(0, HOPELESS, null);

    /** The log-odds that these rivals would cost, were they sure of nothing else. */
    double cost() {
      return Math.log((1 + odds) / (1 + TWICE * odds));
    }
  }

  /** A pair, the other UK parties that fit its US party, and the reverse. */
  public record Contest<T extends Contender>(T contender, Opposition uk, Opposition us)
      implements Serializable {
    public Map<Signal, Double> signals() {
      double lead =
          Math.max(uk.bestLogOdds, us.bestLogOdds) - Math.max(HOPELESS, contender.logOdds());
      return new EnumMap<>(
          Map.of(
              Signal.RIVAL_AHEAD,
              Math.max(0, Math.min(1, lead / CLEAR_LEAD)),
              Signal.RIVAL,
              (uk.cost() + us.cost()) / -Math.log(TWICE)));
    }
  }

  /** The list whose party a group of pairs has in common. */
  private enum Side {
    UK,
    US;

    String shared(Contest<?> pair) {
      return this == UK ? pair.contender.ukPartyId() : pair.contender.usPartyId();
    }

    String partner(Contest<?> pair) {
      return this == UK ? pair.contender.usPartyId() : pair.contender.ukPartyId();
    }

    /** A rival whose own partner is better suited elsewhere is less of a threat. */
    double threat(Contest<?> pair) {
      Opposition elsewhere = this == UK ? pair.uk : pair.us;
      return Math.min(CERTAIN, pair.contender.logOdds()) - Math.log1p(elsewhere.odds);
    }

    <T extends Contender> Contest<T> opposed(Contest<T> pair, Opposition rivals) {
      return this == UK
          ? new Contest<>(pair.contender, pair.uk, rivals)
          : new Contest<>(pair.contender, rivals, pair.us);
    }
  }

  private Rivals() {}

  /** Three rounds of belief propagation, so that each side knows what the other has settled. */
  public static <T extends Contender> JavaRDD<Contest<T>> weigh(JavaRDD<T> pairs) {
    JavaRDD<Contest<T>> contests =
        pairs.map(pair -> new Contest<>(pair, Opposition.NONE, Opposition.NONE));
    for (Side side : List.of(Side.UK, Side.US, Side.UK)) {
      contests =
          Joins.group(contests.keyBy(side::shared), Sparks.partitioner(pairs))
              .values()
              .flatMap(group -> hear(group, side));
    }
    return contests;
  }

  /** Sorting makes the sums independent of the order of arrival. */
  private static <T extends Contender> Iterator<Contest<T>> hear(
      List<Contest<T>> pairs, Side side) {
    List<Contest<T>> threats =
        pairs.stream()
            .filter(pair -> pair.contender.logOdds() >= HOPELESS)
            .sorted(
                Comparator.comparingDouble((Contest<T> pair) -> -side.threat(pair))
                    .thenComparing(side::partner))
            .limit(MOST_RIVALS)
            .toList();
    return pairs.stream()
        .map(
            pair -> {
              List<Contest<T>> others =
                  threats.stream()
                      .filter(other -> !side.partner(other).equals(side.partner(pair)))
                      .toList();
              double odds =
                  others.stream().mapToDouble(other -> Math.exp(side.threat(other))).sum();
              return others.isEmpty()
                  ? pair
                  : side.opposed(
                      pair,
                      new Opposition(
                          odds, side.threat(others.get(0)), side.partner(others.get(0))));
            })
        .iterator();
  }
}
