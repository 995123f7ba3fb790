package dev.crosslist.link.entities;

import static java.util.Objects.requireNonNull;

import dev.crosslist.compare.Identifiers;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Single-linkage clustering with cannot-link constraints. Edges are added strongest first, as in
 * Kruskal's algorithm, so where a chain of matches would break a constraint its weakest is refused.
 */
final class ConstrainedClusters {
  /** The least score that may bring a second entry of one list into a cluster. */
  private static final double STRONG_SUPPORT = 0.9;

  /** A party has one number of each of these kinds, the world over. */
  private static final Map<IdKind, String> UNIQUE_KINDS =
      new EnumMap<>(Map.of(IdKind.IMO, "IMO numbers", IdKind.UN_REFERENCE, "UN references"));

  /**
   * What clustering knows of a party.
   *
   * @param anchor its most lasting reference, from which a new entity id is made
   * @param onWatchlist whether it is from a user's own list, and so may not join two entities
   */
  record Node(
      String partyId,
      String groupKey,
      String anchor,
      boolean onWatchlist,
      List<UniqueNumber> numbers) {
    /** The anchors are those of the first release, so that a new folder gets the same ids. */
    static Node of(Party party, boolean onWatchlist) {
      String anchor =
          party.ukGroupId() != null
              ? "2 " + party.ukGroupId()
              : (party.sdnEntryId() != null ? "1 " : "3 ") + party.partyId();
      if (!party.hasStableId()) {
        // A later holder of the id must not be given the entity id of an earlier one.
        anchor += " " + Identity.key(party);
      }
      List<UniqueNumber> numbers =
          party.idDocuments().stream()
              .filter(id -> UNIQUE_KINDS.containsKey(id.idType()))
              .map(id -> new UniqueNumber(id.idType(), Identifiers.keyed(id, null).key()))
              .toList();
      return new Node(
          party.partyId(),
          party.groupKey(),
          onWatchlist ? "4 " + party.partyId() : anchor,
          onWatchlist,
          numbers);
    }

    private List<UniqueNumber> numbers(IdKind kind) {
      return numbers.stream().filter(number -> number.kind == kind).toList();
    }
  }

  record UniqueNumber(IdKind kind, String key) {}

  private final UnionFind clusters = new UnionFind();
  private final Map<String, Node> nodes = new TreeMap<>();
  private final Set<PairId> different;
  private final boolean byRecords;
  private final Map<PairId, String> refusals = new HashMap<>();

  /**
   * Decisions come first, then one party's designations on one list, then the other matches.
   * Watchlist entries come last, so the published lists cluster as they would without them.
   */
  ConstrainedClusters(
      List<Node> parties, List<ScoredPair> pairs, Set<PairId> different, boolean byRecords) {
    this.different = different;
    this.byRecords = byRecords;
    parties.forEach(node -> nodes.put(node.partyId, node));
    pairs.stream()
        .filter(pair -> pair.isDecided() && !isWithWatchlist(pair))
        .forEach(pair -> clusters.union(pair.leftId(), pair.rightId()));
    Map<String, String> firstOfGroup = new HashMap<>();
    for (Node node : nodes.values()) {
      String first = firstOfGroup.putIfAbsent(node.groupKey, node.partyId);
      if (first != null && conflict(first, node.partyId, this::decidedDifferent).isEmpty()) {
        clusters.union(first, node.partyId);
      }
    }
    pairs.stream()
        .filter(pair -> pair.outcome() == Outcome.MATCH)
        .sorted(
            Comparator.comparing(this::isWithWatchlist)
                .thenComparing(pair -> !pair.isDecided())
                .thenComparingDouble(pair -> -pair.score())
                .thenComparing(ScoredPair::leftId)
                .thenComparing(ScoredPair::rightId))
        .forEach(this::add);
  }

  boolean areTogether(PairId pair) {
    return clusters.find(pair.leftId()).contains(pair.rightId());
  }

  /** Why a match did not join its two clusters. */
  Optional<String> refusal(PairId pair) {
    return Optional.ofNullable(refusals.get(pair));
  }

  /** The clusters, and their members, in the order of their anchors. */
  List<List<Node>> all() {
    Map<String, List<Node>> byFirstId = new LinkedHashMap<>();
    nodes.values().stream()
        .sorted(Comparator.comparing(Node::anchor))
        .forEach(
            node ->
                byFirstId
                    .computeIfAbsent(
                        Collections.min(clusters.find(node.partyId)), unused -> new ArrayList<>())
                    .add(node));
    return List.copyOf(byFirstId.values());
  }

  private void add(ScoredPair pair) {
    if (areTogether(pair.id())) {
      return;
    }
    if (isWithWatchlist(pair) && isListed(pair.leftId()) && isListed(pair.rightId())) {
      refusals.put(pair.id(), "a watchlist entry never joins two entities");
    } else {
      conflict(
              pair.leftId(),
              pair.rightId(),
              (one, other) ->
                  decidedDifferent(one, other)
                      .or(
                          () ->
                              byRecords && !pair.isDecided()
                                  ? recordsConflict(one, other, pair.score())
                                  : Optional.empty()))
          .ifPresentOrElse(
              cause -> refusals.put(pair.id(), cause),
              () -> clusters.union(pair.leftId(), pair.rightId()));
    }
  }

  private boolean isWithWatchlist(ScoredPair pair) {
    return node(pair.leftId()).onWatchlist || node(pair.rightId()).onWatchlist;
  }

  /** Whether the party's cluster has an entry of a published list. */
  private boolean isListed(String partyId) {
    return members(partyId).anyMatch(member -> !member.onWatchlist);
  }

  /** The first conflict between a member of one party's cluster and a member of the other's. */
  private Optional<String> conflict(
      String one, String other, BiFunction<Node, Node, Optional<String>> constraint) {
    return members(one)
        .flatMap(left -> members(other).flatMap(right -> constraint.apply(left, right).stream()))
        .min(Comparator.naturalOrder());
  }

  private Stream<Node> members(String partyId) {
    return clusters.find(partyId).stream().map(this::node);
  }

  private Node node(String partyId) {
    return requireNonNull(nodes.get(partyId));
  }

  private Optional<String> decidedDifferent(Node one, Node other) {
    return different.contains(PairId.of(one.partyId, other.partyId))
        ? Optional.of(both(one, other) + " are decided different")
        : Optional.empty();
  }

  private static Optional<String> recordsConflict(Node one, Node other, double score) {
    for (Map.Entry<IdKind, String> kind : UNIQUE_KINDS.entrySet()) {
      List<UniqueNumber> some = one.numbers(kind.getKey());
      List<UniqueNumber> others = other.numbers(kind.getKey());
      if (!some.isEmpty() && !others.isEmpty() && Collections.disjoint(some, others)) {
        return Optional.of(both(one, other) + " have different " + kind.getValue());
      }
    }
    boolean oneList = Party.sourceOf(one.partyId).equals(Party.sourceOf(other.partyId));
    return oneList && score < STRONG_SUPPORT
        ? Optional.of(both(one, other) + " are separate entries of one list")
        : Optional.empty();
  }

  private static String both(Node one, Node other) {
    PairId pair = PairId.of(one.partyId, other.partyId);
    return pair.leftId() + " and " + pair.rightId();
  }
}
