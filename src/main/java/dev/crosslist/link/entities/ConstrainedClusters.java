package dev.crosslist.link.entities;

import static java.util.Objects.requireNonNull;

import dev.crosslist.compare.Model;
import dev.crosslist.link.entities.Clusterer.Rules;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Agglomerative clustering with cannot-link constraints. Matches are added strongest first, as in
 * Kruskal's algorithm, so where a chain of matches would break a constraint its weakest is refused.
 */
final class ConstrainedClusters {
  /** The field of the evidence that a changed outcome adds. */
  private static final String CLUSTER = "cluster";

  /** The least score that may bring a second entry of one list into a cluster. */
  private static final double STRONG_SUPPORT = 0.9;

  /** Average linkage: the least mean score of the pairs between two clusters that join. */
  private static final double MIN_MEAN_SCORE = 0.5;

  /** A match this sure rests on a number or an alias that the other entries may just lack. */
  private static final double CERTAIN = 0.9999;

  /**
   * In a mean of log-odds no pair counts beyond this, and one that was rejected counts minus it.
   */
  private static final double MAX_LOG_ODDS = 7;

  private final UnionFind clusters = new UnionFind();

  /** The clusters without the decided pairs, whose doubts must not count against other matches. */
  private final UnionFind undecided = new UnionFind();

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<PairId, ScoredPair> pairs = new LinkedHashMap<>();
  private final Rules rules;
  private final Map<PairId, String> refusals = new HashMap<>();

  /**
   * Decisions come first, then one party's designations on one list, then the other matches.
   * Watchlist entries come last, so the published lists cluster as they would without them.
   */
  ConstrainedClusters(List<Node> parties, List<ScoredPair> scored, Rules rules) {
    this.rules = rules;
    parties.stream()
        .sorted(Comparator.comparing(Node::partyId))
        .forEach(node -> nodes.put(node.partyId(), node));
    scored.stream()
        .sorted(
            Comparator.comparing(this::isWithWatchlist)
                .thenComparing(pair -> !pair.isDecided())
                .thenComparingDouble(pair -> -pair.score())
                .thenComparing(ScoredPair::leftId)
                .thenComparing(ScoredPair::rightId))
        .forEach(pair -> pairs.put(pair.id(), pair));
    pairs.values().stream()
        .filter(pair -> pair.isDecided() && !isWithWatchlist(pair))
        .forEach(pair -> clusters.union(pair.leftId(), pair.rightId()));
    Map<String, String> firstOfGroup = new HashMap<>();
    for (Node node : nodes.values()) {
      String first = firstOfGroup.putIfAbsent(node.groupKey(), node.partyId());
      if (first != null && decidedDifferent(new PairId(first, node.partyId())).isEmpty()) {
        clusters.union(first, node.partyId());
        undecided.union(first, node.partyId());
      }
    }
    pairs.values().stream().filter(pair -> pair.outcome() == Outcome.MATCH).forEach(this::add);
  }

  /** The clusters, and their members, in the order of their anchors. */
  List<List<Node>> all() {
    Map<String, List<Node>> byFirstId = new LinkedHashMap<>();
    nodes.values().stream()
        .sorted(Comparator.comparing(Node::anchor))
        .forEach(
            node ->
                byFirstId
                    .computeIfAbsent(firstId(node.partyId()), unused -> new ArrayList<>())
                    .add(node));
    return List.copyOf(byFirstId.values());
  }

  /**
   * The pairs, made to agree with the clusters. Every pair within a cluster is a match. Of the
   * pairs between two clusters at most the strongest is left, for review.
   */
  List<ScoredPair> links() {
    List<ScoredPair> links = new ArrayList<>();
    Set<PairId> inReview = new HashSet<>();
    for (ScoredPair pair : pairs.values()) {
      if (clusters.find(pair.leftId()).contains(pair.rightId())) {
        links.add(
            pair.outcome() == Outcome.MATCH
                ? pair
                : pair.overruled(CLUSTER, Outcome.MATCH, "other matches make them one entity"));
      } else if (needsReview(pair)
          && inReview.add(PairId.of(firstId(pair.leftId()), firstId(pair.rightId())))) {
        String refusal = refusals.get(pair.id());
        links.add(
            refusal == null
                ? pair
                : pair.overruled(CLUSTER, Outcome.REVIEW, "not joined, as " + refusal));
      }
    }
    return links;
  }

  private void add(ScoredPair pair) {
    if (undecided.find(pair.leftId()).contains(pair.rightId())) {
      return;
    }
    Optional<String> refusal =
        joinsTwoEntities(pair)
            .or(() -> recordsConflict(pair))
            .or(() -> decidedDifferent(pair.id()));
    if (refusal.isPresent()) {
      refusals.put(pair.id(), refusal.get());
      return;
    }
    clusters.union(pair.leftId(), pair.rightId());
    if (!pair.isDecided()) {
      undecided.union(pair.leftId(), pair.rightId());
    }
  }

  private Optional<String> joinsTwoEntities(ScoredPair pair) {
    return isWithWatchlist(pair)
            && !clusters.find(pair.leftId()).contains(pair.rightId())
            && isListed(pair.leftId())
            && isListed(pair.rightId())
        ? Optional.of("a watchlist entry never joins two entities")
        : Optional.empty();
  }

  private Optional<String> recordsConflict(ScoredPair pair) {
    if (!rules.byRecords() || pair.isDecided()) {
      return Optional.empty();
    }
    Optional<String> oneList =
        conflict(
            undecided,
            pair.id(),
            (one, other) ->
                one.source().equals(other.source())
                    ? Optional.of("are separate entries of one list")
                    : Optional.empty());
    boolean supported =
        (oneList.isEmpty() && pair.score() >= CERTAIN)
            || mean(undecided, pair.id(), score -> score) >= Math.min(MIN_MEAN_SCORE, pair.score());
    return conflict(undecided, pair.id(), Node::conflictWith)
        .or(() -> oneList.filter(unused -> pair.score() < STRONG_SUPPORT))
        .or(() -> Optional.of("their other listings fit less well").filter(unused -> !supported));
  }

  private Optional<String> decidedDifferent(PairId pair) {
    return rules.different().isEmpty()
        ? Optional.empty()
        : conflict(
            clusters,
            pair,
            (one, other) ->
                rules.different().contains(PairId.of(one.partyId(), other.partyId()))
                    ? Optional.of("are decided different")
                    : Optional.empty());
  }

  /** False where a decision or the other links have settled that the two entities differ. */
  private boolean needsReview(ScoredPair pair) {
    if (decidedDifferent(pair.id()).isPresent()) {
      return pair.outcome() == Outcome.MATCH && recordsConflict(pair).isEmpty();
    }
    if (pair.score() >= rules.thresholds().match()) {
      return true;
    }
    double logOdds =
        mean(
            clusters,
            pair.id(),
            score -> score == 0 ? -MAX_LOG_ODDS : Math.min(MAX_LOG_ODDS, Model.logOdds(score)));
    long listsOfBoth =
        members(clusters, pair.leftId())
            .map(Node::source)
            .distinct()
            .filter(
                source ->
                    members(clusters, pair.rightId())
                        .anyMatch(other -> other.source().equals(source)))
            .count();
    return listsOfBoth < 2 && logOdds >= Model.logOdds(rules.thresholds().review());
  }

  /** Over the undecided pairs between two parties' clusters. A rejected pair scores 0. */
  private double mean(UnionFind sets, PairId pair, DoubleUnaryOperator ofScore) {
    return members(sets, pair.leftId())
        .flatMap(
            one ->
                members(sets, pair.rightId())
                    .filter(other -> !other.source().equals(one.source()))
                    .map(other -> PairId.of(one.partyId(), other.partyId())))
        .filter(between -> !rules.different().contains(between))
        .map(pairs::get)
        .mapToDouble(between -> ofScore.applyAsDouble(between == null ? 0 : between.score()))
        .sorted()
        .average()
        .orElseThrow();
  }

  /** The first conflict between a member of one party's cluster and a member of the other's. */
  private Optional<String> conflict(
      UnionFind sets, PairId pair, BiFunction<Node, Node, Optional<String>> constraint) {
    return members(sets, pair.leftId())
        .flatMap(
            one ->
                members(sets, pair.rightId())
                    .flatMap(
                        other ->
                            constraint
                                .apply(one, other)
                                .map(cause -> both(one, other) + " " + cause)
                                .stream()))
        .min(Comparator.naturalOrder());
  }

  private boolean isWithWatchlist(ScoredPair pair) {
    return node(pair.leftId()).onWatchlist() || node(pair.rightId()).onWatchlist();
  }

  /** Whether the party's cluster has an entry of a published list. */
  private boolean isListed(String partyId) {
    return members(clusters, partyId).anyMatch(member -> !member.onWatchlist());
  }

  private String firstId(String partyId) {
    return Collections.min(clusters.find(partyId));
  }

  private Stream<Node> members(UnionFind sets, String partyId) {
    return sets.find(partyId).stream().map(this::node);
  }

  private Node node(String partyId) {
    return requireNonNull(nodes.get(partyId));
  }

  private static String both(Node one, Node other) {
    PairId pair = PairId.of(one.partyId(), other.partyId());
    return pair.leftId() + " and " + pair.rightId();
  }
}
