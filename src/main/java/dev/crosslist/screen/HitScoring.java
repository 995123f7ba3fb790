package dev.crosslist.screen;

import dev.crosslist.index.ScreeningIndex;
import dev.crosslist.index.names.NameComparison;
import dev.crosslist.index.numbers.NumberIndex;
import dev.crosslist.index.numbers.Numbers;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.Party;
import dev.crosslist.screen.EntityComparison.Result;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a name's score, the qualifiers and a number into the score of a hit. */
final class HitScoring {
  private static final double WEAK_ALIAS = 0.78;

  /**
   * Whoever searches for a surname wants its bearers first, though one word alerts only with a
   * date.
   */
  private static final double SINGLE_WORD = 0.77;

  private static final double NUMBER_UNDER_OTHER_NAME = 0.9;
  private static final double CHANCE_NUMBER = 0.5;

  /** A score of 1 has no log-odds, and even an equal name may be a namesake's. */
  private static final double MAX_NAME_SCORE = 0.97;

  private final Query query;
  private final ScreeningIndex index;
  private final double alertThreshold;
  private final EntityComparison facts;

  HitScoring(Query query, ScreeningIndex index, double alertThreshold) {
    this.query = query;
    this.index = index;
    this.alertThreshold = alertThreshold;
    this.facts = new EntityComparison(query);
  }

  /** The lowest score of a name that qualifiers of this weight raise to an alert. */
  static double minNameScore(double alertThreshold, double weight) {
    return plusLogOdds(alertThreshold - 1 / Hit.STEPS, -weight);
  }

  ScoredHit byName(ListedName name, NameComparison comparison) {
    Party party = name.party();
    boolean equalName =
        query.qualifiers().typeInDoubt() && !query.admits(party) && isEqualName(name, comparison);
    List<Result> found =
        facts.isEmpty() ? new ArrayList<>() : facts.against(ListedEntity.of(name.number(), index));
    query.qualifiers().type(party, equalName).map(Result::new).ifPresent(found::add);
    double alone = score(name, comparison, List.of());
    return scored(
        name,
        comparison,
        null,
        found,
        found.isEmpty() ? alone : score(name, comparison, found),
        isAlert(alone));
  }

  ScoredHit byNumber(NumberIndex.Holder holder, ListedName name) {
    return byNumber(holder, name, null, holder.certainty());
  }

  /** A number alerts under any name, as ships are renamed, unless chance could explain it. */
  ScoredHit byNumber(NumberIndex.Holder holder, ListedName name, NameComparison comparison) {
    double floor =
        Numbers.needsName(holder, query.id(), query.qualifiers().idKind(), query.type())
            ? CHANCE_NUMBER
            : NUMBER_UNDER_OTHER_NAME * holder.certainty();
    return byNumber(holder, name, comparison, floor + (1 - floor) * comparison.match().score());
  }

  private ScoredHit byNumber(
      NumberIndex.Holder holder,
      ListedName name,
      @Nullable NameComparison comparison,
      double score) {
    List<Result> found =
        query.qualifiers().type(name.party(), true).map(Result::new).stream().toList();
    return scored(name, comparison, holder, found, weighed(score, 1, found), isAlert(score));
  }

  /** Equal but for its spelling, or for a word that the query leaves off. */
  private boolean isEqualName(ListedName name, NameComparison comparison) {
    double score = comparison.match().score();
    return score >= MAX_NAME_SCORE
        || (isAlert(score)
            && NameCleaner.words(name.text())
                .containsAll(NameCleaner.words(comparison.queryText())));
  }

  private double score(ListedName name, NameComparison comparison, List<Result> found) {
    boolean confirmed = has(Qualifier.SAME_BIRTH_DATE, found);
    boolean weakAlone = name.isWeak() && !confirmed;
    double weight = weakAlone ? WEAK_ALIAS : 1;
    double rarity =
        comparison.match().hasKnownConflict() ? 0 : comparison.match().sharedInformation();
    double score = weight * weighed(comparison.match().score(), rarity, found);
    double asWord = weight * weighed(SINGLE_WORD * comparison.singleWordScore(), rarity, found);
    return Math.max(weakAlone ? belowAlert(score) : score, confirmed ? asWord : belowAlert(asWord));
  }

  /** logit(score) = logit(name's score) + the sum of the qualifiers' weights. */
  private double weighed(double nameScore, double rarity, List<Result> found) {
    if (found.isEmpty() || nameScore <= 0) {
      return nameScore;
    }
    double weight = 0;
    boolean unconfirmed = false;
    for (Result result : found) {
      weight += result.qualifier().weight(rarity);
      unconfirmed |= result.qualifier().leavesDateUnconfirmed();
    }
    // Nothing supports two names that share no word, or that may be those of twins.
    double score =
        plusLogOdds(Math.min(nameScore, MAX_NAME_SCORE), rarity > 0 ? weight : Math.min(0, weight));
    if (has(Qualifier.OTHER_TYPE, found)) {
      return belowAlert(score);
    }
    // The clamp ranks an unconfirmed name below a confirmed one, but costs no alert.
    double floor = unconfirmed ? Math.min(nameScore, alertThreshold) : nameScore;
    return weight < 0 ? score : Math.max(score, floor);
  }

  private static boolean has(Qualifier qualifier, List<Result> found) {
    for (Result result : found) {
      if (result.qualifier() == qualifier) {
        return true;
      }
    }
    return false;
  }

  private static double plusLogOdds(double probability, double weight) {
    double raised = probability * Math.exp(weight);
    return raised / (raised + 1 - probability);
  }

  private double belowAlert(double score) {
    return Math.min(score, alertThreshold - 1 / Hit.STEPS);
  }

  private boolean isAlert(double score) {
    return Hit.rounded(score) >= alertThreshold;
  }

  private ScoredHit scored(
      ListedName name,
      @Nullable NameComparison comparison,
      NumberIndex.@Nullable Holder holder,
      List<Result> found,
      double score,
      boolean alertsUnqualified) {
    ScoredHit.Outcome outcome =
        isAlert(score)
            ? ScoredHit.Outcome.ALERT
            : alertsUnqualified ? ScoredHit.Outcome.DISCOUNTED : ScoredHit.Outcome.SIMILAR;
    return new ScoredHit(name, comparison, holder, found, Math.max(0, Hit.rounded(score)), outcome);
  }
}
