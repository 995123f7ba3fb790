package dev.crosslist.compare;

import dev.crosslist.party.Labelled;

/**
 * What the model weighs. Each feature has a value, mostly from 0 to 1, and a learned weight.
 *
 * <p>Each coefficient has a fixed sign, and some a minimum size where the labels hold too few cases
 * to learn from: no training set can make a shared passport count against a pair.
 */
public enum Feature implements Labelled {
  NAME_SCORE(atLeast(0)),
  NAME_CLOSE(atLeast(0)),
  NAME_RARITY(atLeast(0)),
  NAME_CONTAINED(atLeast(0)),
  NAME_COVERED(atLeast(0)),
  NAME_PRIMARY(atLeast(0)),
  NAME_LETTERS(atLeast(0)),
  NAME_POOLED_ONE_WAY(atLeast(0)),
  NAME_FURTHER_ALIASES(atLeast(0)),
  NAME_POOLED(atLeast(0)),
  NAME_CONFLICT(atMost(-2)),
  NAME_OF_A_PART(atMost(-2)),
  NAME_EXTENDED(atMost(-0.5)),
  /** In Chinese, Korean and Burmese names one letter makes another person. */
  NAME_SYLLABLES_DIFFER(atMost(0)),
  NAME_NUMBER_CONFLICT(atMost(-4)),
  NAME_LEGAL_FORM_CONFLICT(atMost(-0.3)),
  WEAK_ALIAS(atLeast(0.5)),
  BIRTH_DAY_SAME(atLeast(0)),
  BIRTH_DAY_SWAPPED(atLeast(2)),
  BIRTH_DAY_NEAR(atLeast(0)),
  BIRTH_YEAR_SAME(atLeast(0)),
  BIRTH_YEAR_NEAR(atLeast(0)),
  BIRTH_DATE_CONFLICT(atMost(-1)),
  BIRTH_DATE_FAR(atMost(0)),
  IDENTIFIER_SAME(atLeast(6)),
  IDENTIFIER_CONFLICT(atMost(-1)),
  PASSPORT_CONFLICT(atMost(0)),
  /** A ship keeps its number for life, so these two outweigh all else. */
  IMO_SAME(atLeast(40)),
  IMO_CONFLICT(atMost(-40)),
  IMO_MISSING(atMost(-3)),
  /** The Security Council gives each party one reference. */
  UN_REFERENCE_SAME(atLeast(30)),
  UN_REFERENCE_CONFLICT(atMost(-30)),
  BIRTHPLACE_SAME(atLeast(0)),
  BIRTHPLACE_CONFLICT(atMost(0)),
  NATIONALITY_SAME(atLeast(0)),
  NATIONALITY_CONFLICT(atMost(-0.3)),
  COUNTRY_CONFLICT(atMost(-1)),
  GENDER_CONFLICT(atMost(-2)),
  ROLE_SAME(atLeast(0)),
  ROLE_CONFLICT(atMost(0)),
  TIE_SAME(atLeast(0)),
  /** Relatives are listed together too, which the labels seldom show. */
  LISTED_TOGETHER(new Bounds(0, 2.5)),
  ADDRESS_SAME_STREET(atLeast(0)),
  ADDRESS_SAME_TOWN(atLeast(0)),
  ADDRESS_OTHER_STREET(atMost(0)),
  ADDRESS_OTHER_COUNTRY(atMost(0)),
  WEBSITE_SAME(atLeast(1)),
  CONTACT_SAME(atLeast(1)),
  PROGRAMME_SAME(atLeast(0)),
  PROGRAMME_COUNTRY(atLeast(0)),
  PROGRAMME_CONFLICT(atMost(0)),
  TYPE_CONFLICT(atMost(-2)),
  /** Moves the prior. By Bayes' rule its weight would be 1, if all false pairs were by chance. */
  LIST_OVERLAP(new Bounds(0.5, 1)),
  RIVAL_SAME_NAME(new Bounds(0, 1.5)),
  RIVAL_AHEAD(atMost(0)),
  RIVAL(atMost(-2));

  /** The range of a weight, in log-odds. */
  public record Bounds(double lower, double upper) {
    public double clamp(double weight) {
      return Math.max(lower, Math.min(upper, weight));
    }
  }

  /** Beyond any weight that is learned. MLlib needs it finite. */
  private static final double MAX_WEIGHT = 100;

  private final double lower;
  private final double upper;

  Feature(Bounds bounds) {
    this.lower = bounds.lower;
    this.upper = bounds.upper;
  }

  public Bounds bounds() {
    return new Bounds(lower, upper);
  }

  private static Bounds atLeast(double lower) {
    return new Bounds(lower, MAX_WEIGHT);
  }

  private static Bounds atMost(double upper) {
    return new Bounds(-MAX_WEIGHT, upper);
  }
}
