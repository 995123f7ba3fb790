package dev.crosslist.screen;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.Party;
import dev.crosslist.screen.ScoredHit.Outcome;
import dev.crosslist.screen.index.Candidate;
import dev.crosslist.screen.index.IndexedName;
import dev.crosslist.screen.index.IndexedParty;
import dev.crosslist.screen.index.NameComparison;
import dev.crosslist.screen.index.Overlap;
import dev.crosslist.screen.numbers.NumberIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The best hit so far on each party that one query has found. */
final class ScoredHits {
  private final Query query;
  private final HitScoring scoring;
  private final Map<IndexedParty, ScoredHit> best = new HashMap<>();

  ScoredHits(Query query, double alertThreshold) {
    this.query = query;
    this.scoring = new HitScoring(query, alertThreshold);
  }

  void add(NameComparison comparison) {
    keep(scoring.byName(comparison));
  }

  /** The name shown beside a number is the holder's that fits best, however badly. */
  void add(NumberIndex.Holder holder, NameMatcher matcher) {
    IndexedParty party = holder.party();
    String name = query.id() == null ? null : query.name();
    if (name == null) {
      keep(scoring.byNumber(holder));
      return;
    }
    ParsedName queryName = ParsedName.of(name, party.kind());
    for (IndexedName listed : party.names()) {
      keep(
          scoring.byNumber(
              holder, new Candidate(listed, queryName, Overlap.NONE).compare(matcher)));
    }
  }

  Set<IndexedParty> parties() {
    return best.keySet();
  }

  int count(Outcome outcome) {
    return (int) best.values().stream().filter(hit -> hit.outcome() == outcome).count();
  }

  List<Hit> hits(int limit) {
    return inOrder(best.values().stream().sorted(ScoredHit.BEST_FIRST).limit(limit));
  }

  /** The alerts, and the discounted hits. */
  List<Hit> raised() {
    return best.isEmpty()
        ? List.of()
        : inOrder(best.values().stream().filter(hit -> hit.outcome() != Outcome.SIMILAR));
  }

  private List<Hit> inOrder(Stream<ScoredHit> hits) {
    return hits.sorted(ScoredHit.HIGHEST_FIRST).map(hit -> hit.hit(query)).toList();
  }

  /** A party of another type is kept only where it would have been an alert. */
  private void keep(ScoredHit hit) {
    Party party = hit.name().owner().party();
    if (query.admits(party) || (query.searches(party) && hit.outcome() != Outcome.SIMILAR)) {
      best.merge(hit.name().owner(), hit, BinaryOperator.minBy(ScoredHit.BEST_FIRST));
    }
  }
}
