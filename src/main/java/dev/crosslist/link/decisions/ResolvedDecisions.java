package dev.crosslist.link.decisions;

import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.link.decisions.Decision.Verdict;
import dev.crosslist.link.entities.UnionFind;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The decisions, by the present ids of their parties.
 *
 * @param byPair those that apply to this run
 * @param all also those that name a party that is not listed
 */
public record ResolvedDecisions(Map<PairId, Decision> byPair, List<Decision> all)
    implements Serializable {
  public static final ResolvedDecisions NONE = new ResolvedDecisions(Map.of(), List.of());

  /** Warns of decisions whose party is not listed, and refuses contradictory ones. */
  public static ResolvedDecisions of(
      Decisions decisions,
      Dataset<Row> parties,
      Optional<Dataset<Row>> previousRun,
      Consumer<String> warn) {
    if (decisions.rows().isEmpty()) {
      return NONE;
    }
    PartyIdResolver resolver = new PartyIdResolver(decisions.rows(), parties, previousRun);
    Map<PairId, Decision> byPair = new LinkedHashMap<>();
    Map<PairId, Decision> all = new LinkedHashMap<>();
    List<String> unlisted = new ArrayList<>();
    for (Decision decision : decisions.rows()) {
      PairId given = decision.pair();
      Optional<String> left = resolver.resolve(given.leftId(), decision.ukGroupId());
      Optional<String> right = resolver.resolve(given.rightId(), decision.ukGroupId());
      PairId pair = new PairId(left.orElse(given.leftId()), right.orElse(given.rightId()));
      Decision earlier = all.put(pair, decision.about(pair));
      if (earlier != null && earlier.verdict() != decision.verdict()) {
        throw new BadInputException(
            decisions.file(),
            decision.line(),
            "%s and %s are decided %s here, but %s on line %d"
                .formatted(
                    pair.leftId(),
                    pair.rightId(),
                    decision.verdict().label(),
                    earlier.verdict().label(),
                    earlier.line()));
      }
      if (left.isPresent() && right.isPresent()) {
        byPair.put(pair, decision);
      } else {
        unlisted.add(
            (left.isPresent() ? pair.rightId() : pair.leftId())
                + " (line "
                + decision.line()
                + ")");
      }
    }
    if (!unlisted.isEmpty()) {
      warn.accept(
          "%s: decisions that name a party that is not listed, and have no effect (%d): %s"
              .formatted(
                  decisions.file(),
                  unlisted.size(),
                  StringUtils.abbreviate(String.join(", ", unlisted), 500)));
    }
    ResolvedDecisions resolved = new ResolvedDecisions(byPair, List.copyOf(all.values()));
    resolved.refuseChains(decisions.file());
    return resolved;
  }

  public List<PairId> pairs(Verdict verdict) {
    return byPair.entrySet().stream()
        .filter(row -> row.getValue().verdict() == verdict)
        .map(Map.Entry::getKey)
        .toList();
  }

  public boolean isSame(PairId pair) {
    Decision decision = byPair.get(pair);
    return decision != null && decision.verdict() == Verdict.SAME;
  }

  /**
   * Makes a match of each {@link ScoredPair} decided same. Blocking has dropped the different ones.
   */
  public Dataset<Row> applyTo(Dataset<Row> pairs) {
    return byPair.isEmpty()
        ? pairs
        : Frames.map(pairs, ScoredPair.class, ScoredPair.class, this::decided);
  }

  private ScoredPair decided(ScoredPair pair) {
    Decision decision = byPair.get(pair.id());
    if (decision == null) {
      return pair;
    }
    String note = decision.note() == null ? "" : " (" + decision.note() + ")";
    return pair.with(
        new Evidence(ScoredPair.DECISION, decision.verdict().label(), decision.note(), 0),
        1,
        Outcome.MATCH,
        "Decided same by an analyst" + note + ". " + pair.reason());
  }

  /** Two parties cannot differ while a chain of other decisions makes them one. */
  private void refuseChains(String file) {
    UnionFind same = new UnionFind();
    pairs(Verdict.SAME).forEach(pair -> same.union(pair.leftId(), pair.rightId()));
    byPair.forEach(
        (pair, decision) -> {
          Set<String> party = same.find(pair.leftId());
          if (decision.verdict() == Verdict.DIFFERENT && party.contains(pair.rightId())) {
            throw new BadInputException(
                file,
                decision.line(),
                "%s and %s are decided different, but other decisions make one party of %s"
                    .formatted(
                        pair.leftId(), pair.rightId(), String.join(", ", new TreeSet<>(party))));
          }
        });
  }
}
