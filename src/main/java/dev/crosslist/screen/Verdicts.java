package dev.crosslist.screen;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.screen.index.Candidate;
import dev.crosslist.screen.index.Fit;
import dev.crosslist.screen.index.Listed;
import dev.crosslist.screen.index.ListedName;
import dev.crosslist.screen.index.Overlap;
import dev.crosslist.screen.numbers.NumberIndex;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The best verdict so far on each party that one query has found. */
final class Verdicts {
  private final Query query;
  private final HitScoring scoring;
  private final Map<Listed, Verdict> best = new HashMap<>();

  Verdicts(Query query, double alertThreshold) {
    this.query = query;
    this.scoring = new HitScoring(query, alertThreshold);
  }

  void add(Fit fit) {
    if (query.admits(fit.listed().owner().party())) {
      keep(scoring.byName(fit));
    }
  }

  /** The name shown beside a number is the holder's that fits best, however badly. */
  void add(NumberIndex.Holder holder, NameMatcher matcher) {
    Listed party = holder.party();
    String name = query.id() == null ? null : query.name();
    if (name == null) {
      keep(scoring.byNumber(holder));
      return;
    }
    ParsedName sought = ParsedName.of(name, party.kind());
    for (ListedName listed : party.names()) {
      keep(scoring.byNumber(holder, new Candidate(listed, sought, Overlap.NONE).compare(matcher)));
    }
  }

  Set<Listed> parties() {
    return best.keySet();
  }

  List<Hit> hits(int limit) {
    return hits(best.values().stream(), limit);
  }

  List<Hit> alerts() {
    return best.isEmpty()
        ? List.of()
        : hits(best.values().stream().filter(Verdict::alert), Integer.MAX_VALUE);
  }

  private List<Hit> hits(Stream<Verdict> verdicts, int limit) {
    return verdicts
        .sorted(Verdict.BEST_FIRST)
        .limit(limit)
        .map(verdict -> verdict.hit(query.threshold()))
        .toList();
  }

  private void keep(Verdict verdict) {
    best.merge(verdict.name().owner(), verdict, BinaryOperator.minBy(Verdict.BEST_FIRST));
  }
}
