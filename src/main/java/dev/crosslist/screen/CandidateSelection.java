package dev.crosslist.screen;

import dev.crosslist.index.DateIndex;
import dev.crosslist.index.names.Candidate;
import dev.crosslist.index.names.NameComparison;
import dev.crosslist.party.DateSpan;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Picks the candidates that one query's qualifiers could make alerts. The same birth date lifts a
 * name's score of 0.31 to an alert, but only its few bearers need so low a cut-off. The other names
 * are compared only if the cascade passes them.
 */
final class CandidateSelection {
  private final CutOffs cutOffs;
  private final IntList bornThatDay;

  /**
   * The least name scores that qualifiers can raise to an alert.
   *
   * @param usual with the same birth year and country
   * @param withDate with the same birth date and country
   */
  record CutOffs(double usual, double withDate) {
    static CutOffs of(double alertThreshold) {
      double country = Qualifier.SAME_COUNTRY.weight(0);
      return new CutOffs(
          HitScoring.minNameScore(alertThreshold, country + Qualifier.SAME_BIRTH_YEAR.weight(0)),
          HitScoring.minNameScore(alertThreshold, country + Qualifier.SAME_BIRTH_DATE.weight(0)));
    }
  }

  CandidateSelection(Qualifiers given, DateIndex dates, CutOffs cutOffs) {
    DateSpan born = given.birthDate();
    this.cutOffs = cutOffs;
    this.bornThatDay =
        born != null && born.from().equals(born.to())
            ? dates.namesBornOn(born.from())
            : IntList.of();
  }

  boolean isWorthComparing(Candidate candidate) {
    return candidate.passedCascade() || bornThatDay.contains(candidate.id());
  }

  /** Compares the names if that is worth it. */
  boolean mayAlert(Candidate candidate) {
    if (bornThatDay.contains(candidate.id())) {
      NameComparison comparison = candidate.compare();
      return Math.max(comparison.match().score(), comparison.singleWordScore()) >= cutOffs.withDate;
    }
    return candidate.passedCascade() && candidate.compare().match().score() >= cutOffs.usual;
  }
}
