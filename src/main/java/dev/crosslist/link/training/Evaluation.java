package dev.crosslist.link.training;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.files.BadInputException;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Matches measured against labels. Only the pairs of labelled parties count, so the labels bound
 * what this holds.
 *
 * @param judged every true link, and every other pair that became a match or went to review
 * @param unlisted how many labelled parties the lists do not hold. Their links are left out.
 */
public record Evaluation(List<Judged> judged, int unlisted) {
  /** A pair that linking scored. */
  public record Pair(String leftId, String rightId, Outcome outcome, double score, String reason) {
    PairId id() {
      return new PairId(leftId, rightId);
    }
  }

  /** A pair beside its label. A true link that linking never scored has no {@code pair}. */
  public record Judged(Listed labelled, Listed other, boolean same, @Nullable Pair pair) {
    public Outcome outcome() {
      return pair == null ? Outcome.REJECTED : pair.outcome;
    }

    public boolean isError() {
      return same != (outcome() == Outcome.MATCH);
    }
  }

  /** Enough of a party to read an error. */
  public record Listed(String partyId, PartyType type, String name, String born)
      implements Serializable {}

  /** Counts of pairs. */
  public record Figures(long found, long wrong, long missed) {
    public double precision() {
      return found / (double) (found + wrong);
    }

    public double recall() {
      return found / (double) (found + missed);
    }

    public double f1() {
      return 2.0 * found / (2 * found + wrong + missed);
    }
  }

  /**
   * Takes rows with the columns of {@link Pair}, and rows of {@code ClusteredParty}. Any two
   * entries of one entity count as a match, except under UK-US labels, which judge {@code matches}.
   */
  public static Evaluation ofRun(Labels labels, Dataset<Row> pairs, Dataset<Row> parties) {
    if (labels.areUkUs()) {
      return of(labels, pairs, parties);
    }
    record Member(@Serialized Party party, String entityId) {}
    record Id(String partyId, String entityId) {}
    Dataset<Row> members =
        Frames.map(
            parties, Member.class, Id.class, row -> new Id(row.party.partyId(), row.entityId));
    Dataset<Row> implied =
        members
            .toDF("left_id", "entity_id")
            .join(Frames.unbounded(members.toDF("right_id", "entity_id")), "entity_id")
            .where("left_id < right_id")
            .join(Frames.unbounded(pairs), new String[] {"left_id", "right_id"}, "left_anti")
            .selectExpr(
                "left_id",
                "right_id",
                "'match' AS outcome",
                "1d AS score",
                "'In one entity' AS reason");
    return of(labels, implied.union(pairs.selectExpr(implied.columns())), parties);
  }

  /** Takes rows with the columns of {@link Pair}, and any rows with a serialized {@code party}. */
  static Evaluation of(Labels labels, Dataset<Row> pairs, Dataset<Row> parties) {
    return of(
        labels,
        Frames.collect(
            Frames.filter(pairs, Pair.class, pair -> labels.judge(pair.id())), Pair.class),
        parties);
  }

  static Evaluation of(Labels labels, List<Pair> pairs, Dataset<Row> parties) {
    Map<PairId, Pair> scored = new HashMap<>();
    pairs.forEach(pair -> scored.put(pair.id(), pair));
    Set<PairId> all = labels.links();
    all.addAll(scored.keySet());
    Set<String> named = new HashSet<>(labels.byPartyId().keySet());
    all.forEach(pair -> named.addAll(List.of(pair.leftId(), pair.rightId())));
    Map<String, Listed> listed = find(named, parties);
    if (Collections.disjoint(labels.byPartyId().keySet(), listed.keySet())) {
      throw new BadInputException(labels.file(), "none of the labelled parties is on these lists");
    }
    List<Judged> judged = new ArrayList<>();
    for (PairId pair : all) {
      Listed left = listed.get(pair.leftId());
      Listed right = listed.get(pair.rightId());
      if (left != null && right != null) {
        boolean byLeft = labels.covers(pair.leftId(), pair.rightId());
        judged.add(
            new Judged(
                byLeft ? left : right, byLeft ? right : left, labels.link(pair), scored.get(pair)));
      }
    }
    judged.sort(
        Comparator.comparing((Judged pair) -> pair.labelled.partyId)
            .thenComparing(pair -> pair.other.partyId));
    return new Evaluation(judged, named.size() - listed.size());
  }

  private static Map<String, Listed> find(Set<String> partyIds, Dataset<Row> parties) {
    record Stored(@Serialized Party party) {}
    Dataset<Row> found =
        Frames.flatMap(
            parties,
            Stored.class,
            Listed.class,
            row ->
                Stream.of(row.party)
                    .filter(party -> partyIds.contains(party.partyId()))
                    .map(
                        party ->
                            new Listed(
                                party.partyId(),
                                party.entityType(),
                                party.primaryName().fullName(),
                                String.join(" ", party.datesOfBirth())))
                    .toList());
    return Frames.collect(found, Listed.class).stream()
        .collect(Collectors.toMap(Listed::partyId, party -> party));
  }

  /** Of the pairs whose labelled party has one of these types. */
  public Figures figures(Set<PartyType> types) {
    return figures(party -> types.contains(party.type));
  }

  /** Of the pairs whose labelled party passes a test. */
  public Figures figures(Predicate<Listed> labelled) {
    List<Judged> pairs = judged.stream().filter(pair -> labelled.test(pair.labelled)).toList();
    return new Figures(
        pairs.stream().filter(pair -> pair.same && !pair.isError()).count(),
        pairs.stream().filter(pair -> !pair.same && pair.isError()).count(),
        pairs.stream().filter(pair -> pair.same && pair.isError()).count());
  }

  /** By the list of the labelled party. Empty where all are of one list. */
  public Map<String, Figures> byList() {
    Map<String, Figures> byList = new TreeMap<>();
    for (Judged pair : judged) {
      byList.computeIfAbsent(
          Party.sourceOf(pair.labelled.partyId),
          list -> figures(party -> Party.sourceOf(party.partyId).equals(list)));
    }
    return byList.size() > 1 ? byList : Map.of();
  }

  /** The share of true links that pass a test. */
  public double shareOfLinks(Predicate<Judged> counted) {
    return judged.stream()
        .filter(Judged::same)
        .mapToInt(link -> counted.test(link) ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }
}
