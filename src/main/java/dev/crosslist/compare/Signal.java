package dev.crosslist.compare;

import dev.crosslist.party.Labelled;

/**
 * What the model weighs. Each signal has a value, mostly from 0 to 1, and a learned weight.
 *
 * <p>A signal speaks only one way, and keeps a least weight where the labels hold too few cases to
 * learn from: no training set can make a shared passport count against a pair.
 */
public enum Signal implements Labelled {
  NAME_SCORE(speaksFor(0)),
  NAME_CLOSE(speaksFor(0)),
  NAME_RARITY(speaksFor(0)),
  NAME_CONTAINED(speaksFor(0)),
  NAME_COVERED(speaksFor(0)),
  NAME_PRIMARY(speaksFor(0)),
  NAME_FURTHER_ALIASES(speaksFor(0)),
  NAME_POOLED(speaksFor(0)),
  NAME_CONFLICT(speaksAgainst(2)),
  NAME_OF_A_PART(speaksAgainst(2)),
  NAME_NUMBER_CONFLICT(speaksAgainst(4)),
  NAME_LEGAL_FORM_CONFLICT(speaksAgainst(0.3)),
  WEAK_ALIAS(speaksFor(0.5)),
  BIRTH_DAY_SAME(speaksFor(0)),
  BIRTH_DAY_SWAPPED(speaksFor(2)),
  BIRTH_DAY_NEAR(speaksFor(0)),
  BIRTH_YEAR_SAME(speaksFor(0)),
  BIRTH_YEAR_NEAR(speaksFor(0)),
  BIRTH_DATE_CONFLICT(speaksAgainst(1)),
  IDENTIFIER_SAME(speaksFor(6)),
  IDENTIFIER_CONFLICT(speaksAgainst(1)),
  PASSPORT_CONFLICT(speaksAgainst(0)),
  /** A ship keeps its number for life, so these two outweigh all else. */
  IMO_SAME(speaksFor(40)),
  IMO_CONFLICT(speaksAgainst(40)),
  IMO_MISSING(speaksAgainst(3)),
  BIRTHPLACE_SAME(speaksFor(0)),
  BIRTHPLACE_CONFLICT(speaksAgainst(0)),
  NATIONALITY_SAME(speaksFor(0)),
  NATIONALITY_CONFLICT(speaksAgainst(0.3)),
  COUNTRY_CONFLICT(speaksAgainst(1)),
  GENDER_CONFLICT(speaksAgainst(2)),
  ROLE_SAME(speaksFor(0)),
  ROLE_CONFLICT(speaksAgainst(0)),
  TIE_SAME(speaksFor(0)),
  ADDRESS_SAME_STREET(speaksFor(0)),
  ADDRESS_SAME_TOWN(speaksFor(0)),
  ADDRESS_OTHER_STREET(speaksAgainst(0)),
  ADDRESS_OTHER_COUNTRY(speaksAgainst(0)),
  WEBSITE_SAME(speaksFor(1)),
  CONTACT_SAME(speaksFor(1)),
  PROGRAMME_SAME(speaksFor(0)),
  PROGRAMME_COUNTRY(speaksFor(0)),
  PROGRAMME_CONFLICT(speaksAgainst(0)),
  TYPE_CONFLICT(speaksAgainst(2)),
  RIVAL_AHEAD(speaksAgainst(0)),
  RIVAL(speaksAgainst(2));

  /** The range of a weight, in log-odds. */
  public record Bounds(double lower, double upper) {
    public double clamp(double weight) {
      return Math.max(lower, Math.min(upper, weight));
    }
  }

  /** Beyond any weight that is learned. MLlib needs it finite. */
  private static final double UTMOST = 100;

  private final double lower;
  private final double upper;

  Signal(Bounds bounds) {
    this.lower = bounds.lower;
    this.upper = bounds.upper;
  }

  public Bounds bounds() {
    return new Bounds(lower, upper);
  }

  private static Bounds speaksFor(double least) {
    return new Bounds(least, UTMOST);
  }

  private static Bounds speaksAgainst(double least) {
    return new Bounds(-UTMOST, -least);
  }
}
