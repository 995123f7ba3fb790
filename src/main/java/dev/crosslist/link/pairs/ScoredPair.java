package dev.crosslist.link.pairs;

import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.rows.Serialized;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.YearRange;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two entries of different lists, how likely they are to be one party, and why.
 *
 * @param entityType the right party's
 */
public record ScoredPair(
    String leftId,
    String rightId,
    PartyType entityType,
    Outcome outcome,
    double score,
    @Serialized Details details) {
  /** The field of the evidence that an analyst's decision adds. */
  public static final String DECISION = "decision";

  /**
   * What no query filters or joins on.
   *
   * @param nameSimilarity the best TF-IDF cosine of their names
   */
  public record Details(
      Side left, Side right, double nameSimilarity, String reason, List<Evidence> evidence) {}

  /** What the tables show of one of the two parties. */
  public record Side(
      String name, List<String> strongNames, List<YearRange> birthYears, @Nullable Long groupId) {
    static Side of(Party party) {
      return new Side(
          party.primaryName().fullName(),
          party.strongNames().stream().map(Name::fullName).distinct().toList(),
          party.birthYears(),
          party.ukGroupId());
    }
  }

  public static ScoredPair of(
      Party left,
      Party right,
      double nameSimilarity,
      double score,
      Outcome outcome,
      String reason,
      List<Evidence> evidence) {
    return new ScoredPair(
        left.partyId(),
        right.partyId(),
        right.entityType(),
        outcome,
        score,
        new Details(Side.of(left), Side.of(right), nameSimilarity, reason, evidence));
  }

  public PairId id() {
    return new PairId(leftId, rightId);
  }

  public String reason() {
    return details.reason;
  }

  public List<Evidence> evidence() {
    return details.evidence;
  }

  public boolean isDecided() {
    return evidence().stream().anyMatch(evidence -> evidence.field().equals(DECISION));
  }

  /** The same pair and score with another outcome, whose cause joins its evidence and reason. */
  public ScoredPair overruled(String field, Outcome newOutcome, String cause) {
    return with(new Evidence(field, cause, null, 0), score, newOutcome, reason() + "; " + cause);
  }

  /** The same pair after one more piece of evidence. */
  public ScoredPair with(Evidence further, double newScore, Outcome newOutcome, String newReason) {
    return with(
        Stream.concat(evidence().stream(), Stream.of(further)).toList(),
        newScore,
        newOutcome,
        newReason);
  }

  /** The same pair, weighed anew. */
  public ScoredPair with(
      List<Evidence> all, double newScore, Outcome newOutcome, String newReason) {
    return new ScoredPair(
        leftId,
        rightId,
        entityType,
        newOutcome,
        newScore,
        new Details(details.left, details.right, details.nameSimilarity, newReason, all));
  }
}
