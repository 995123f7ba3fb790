package dev.crosslist.screen;

import dev.crosslist.names.NameCleaner;
import dev.crosslist.party.Party;
import dev.crosslist.screen.index.IndexedName;
import dev.crosslist.screen.index.NameComparison;
import dev.crosslist.screen.numbers.NumberIndex;
import dev.crosslist.screen.numbers.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a name's score, the qualifiers and a number into the score of a hit. */
record HitScoring(Query query, double alertThreshold) {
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

  /** The lowest score of a name that the best qualifiers raise to an alert. */
  static double minNameScore(double alertThreshold) {
    double maxWeight = Qualifier.SAME_BIRTH_DATE.weight(0) + Qualifier.SAME_COUNTRY.weight(0);
    return plusLogOdds(alertThreshold - 1 / Hit.STEPS, -maxWeight);
  }

  ScoredHit byName(NameComparison comparison) {
    IndexedName name = comparison.listed();
    Party party = name.owner().party();
    boolean equalName =
        query.qualifiers().typeInDoubt() && !query.admits(party) && isEqualName(comparison);
    List<Qualifier> found = query.qualifiers().against(party, query.id(), equalName);
    double alone = score(comparison, List.of());
    return scored(
        name,
        comparison,
        null,
        found,
        found.isEmpty() ? alone : score(comparison, found),
        isAlert(alone));
  }

  ScoredHit byNumber(NumberIndex.Holder holder) {
    return byNumber(holder, holder.party().names().get(0), null, holder.certainty());
  }

  /** A number alerts under any name, as ships are renamed, unless chance could explain it. */
  ScoredHit byNumber(NumberIndex.Holder holder, NameComparison comparison) {
    double floor =
        Numbers.needsName(holder, query.id(), query.qualifiers().idKind(), query.type())
            ? CHANCE_NUMBER
            : NUMBER_UNDER_OTHER_NAME * holder.certainty();
    return byNumber(
        holder, comparison.listed(), comparison, floor + (1 - floor) * comparison.match().score());
  }

  private ScoredHit byNumber(
      NumberIndex.Holder holder,
      IndexedName name,
      @Nullable NameComparison comparison,
      double score) {
    List<Qualifier> found = query.qualifiers().type(holder.party().party(), true).stream().toList();
    return scored(name, comparison, holder, found, weighed(score, 1, found), isAlert(score));
  }

  /** Equal but for its spelling, or for a word that the query leaves off. */
  private boolean isEqualName(NameComparison comparison) {
    double score = comparison.match().score();
    return score >= MAX_NAME_SCORE
        || (isAlert(score)
            && NameCleaner.words(comparison.listed().parsed().text())
                .containsAll(NameCleaner.words(comparison.candidate().queryName().text())));
  }

  private double score(NameComparison comparison, List<Qualifier> found) {
    boolean confirmed = found.contains(Qualifier.SAME_BIRTH_DATE);
    boolean weakAlone = comparison.listed().weak() && !confirmed;
    double weight = weakAlone ? WEAK_ALIAS : 1;
    double rarity =
        comparison.match().hasKnownConflict() ? 0 : comparison.match().sharedInformation();
    double score = weight * weighed(comparison.match().score(), rarity, found);
    double asWord = weight * weighed(SINGLE_WORD * comparison.singleWordScore(), rarity, found);
    return Math.max(weakAlone ? belowAlert(score) : score, confirmed ? asWord : belowAlert(asWord));
  }

  /** logit(score) = logit(name's score) + the sum of the qualifiers' weights. */
  private double weighed(double nameScore, double rarity, List<Qualifier> found) {
    if (found.isEmpty() || nameScore <= 0) {
      return nameScore;
    }
    double weight = 0;
    boolean unconfirmed = false;
    for (Qualifier qualifier : found) {
      weight += qualifier.weight(rarity);
      unconfirmed |= qualifier.leavesDateUnconfirmed();
    }
    // Nothing supports two names that share no word, or that may be those of twins.
    double score =
        plusLogOdds(Math.min(nameScore, MAX_NAME_SCORE), rarity > 0 ? weight : Math.min(0, weight));
    if (found.contains(Qualifier.OTHER_TYPE)) {
      return belowAlert(score);
    }
    // The clamp ranks an unconfirmed name below a confirmed one, but costs no alert.
    double floor = unconfirmed ? Math.min(nameScore, alertThreshold) : nameScore;
    return weight < 0 ? score : Math.max(score, floor);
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
      IndexedName name,
      @Nullable NameComparison comparison,
      NumberIndex.@Nullable Holder holder,
      List<Qualifier> found,
      double score,
      boolean alertsUnqualified) {
    ScoredHit.Outcome outcome =
        isAlert(score)
            ? ScoredHit.Outcome.ALERT
            : alertsUnqualified ? ScoredHit.Outcome.DISCOUNTED : ScoredHit.Outcome.SIMILAR;
    return new ScoredHit(name, comparison, holder, found, Math.max(0, Hit.rounded(score)), outcome);
  }
}
