package dev.crosslist.screen;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.index.ScreeningIndex;
import dev.crosslist.index.names.Candidate;
import dev.crosslist.index.names.NameComparison;
import dev.crosslist.index.numbers.NumberIndex;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.screen.ScoredHit.Outcome;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.stream.Stream;

/** The best hit so far on each party that one query has found. */
final class ScoredHits {
  private final Query query;
  private final ScreeningIndex index;
  private final HitScoring scoring;
  private final Int2ObjectMap<ScoredHit> best = new Int2ObjectOpenHashMap<>();

  ScoredHits(Query query, ScreeningIndex index, double alertThreshold) {
    this.query = query;
    this.index = index;
    this.scoring = new HitScoring(query, index, alertThreshold);
  }

  /** Adds every party that bears the name. */
  void add(Candidate candidate) {
    for (int bearer = 0; bearer < candidate.bearerCount(); bearer++) {
      add(candidate, bearer);
    }
  }

  void add(Candidate candidate, int bearer) {
    ListedName name = name(candidate.party(bearer), candidate.place(bearer));
    if (query.searches(name.party())) {
      keep(scoring.byName(name, candidate.compare()));
    }
  }

  /** The name shown beside a number is the holder's that fits best, however badly. */
  void add(NumberIndex.Holder holder) {
    Party party = index.party(holder.party());
    String name = query.id() == null ? null : query.name();
    if (name == null) {
      keep(scoring.byNumber(holder, name(holder.party(), 0)));
      return;
    }
    List<String> listed = party.names().stream().map(Name::fullName).toList();
    List<NameComparison> comparisons =
        index.names().compare(listed, name, NameKinds.of(party.entityType()));
    for (int place = 0; place < listed.size(); place++) {
      keep(scoring.byNumber(holder, name(holder.party(), place), comparisons.get(place)));
    }
  }

  /** Their numbers. */
  int[] parties() {
    return best.keySet().toIntArray();
  }

  int count(Outcome outcome) {
    int count = 0;
    for (ScoredHit hit : best.values()) {
      count += hit.outcome() == outcome ? 1 : 0;
    }
    return count;
  }

  List<Hit> hits(int limit) {
    return inOrder(best.values().stream().sorted(ScoredHit.BEST_FIRST).limit(limit));
  }

  /** The alerts, and the discounted hits. */
  List<Hit> raised() {
    return inOrder(best.values().stream().filter(hit -> hit.outcome() != Outcome.SIMILAR));
  }

  private ListedName name(int party, int place) {
    return new ListedName(party, index.parties().get(party), place);
  }

  private List<Hit> inOrder(Stream<ScoredHit> hits) {
    return hits.sorted(ScoredHit.HIGHEST_FIRST).map(hit -> hit.hit(query)).toList();
  }

  /** A party of another type is kept only where it would have been an alert. */
  private void keep(ScoredHit hit) {
    Party party = hit.name().party();
    if (query.admits(party) || (query.searches(party) && hit.outcome() != Outcome.SIMILAR)) {
      ScoredHit earlier = best.get(hit.name().number());
      if (earlier == null || ScoredHit.BEST_FIRST.compare(hit, earlier) < 0) {
        best.put(hit.name().number(), hit);
      }
    }
  }
}
