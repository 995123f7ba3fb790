package dev.crosslist.screen;

import dev.crosslist.compare.DateAgreement;

/**
 * One finding beyond the name, and its weight in log-odds.
 *
 * <p>A date that disagrees weighs ln(m/u), where m is its rate among people on both lists and u its
 * rate among unrelated people. That holds for a common name, which has namesakes for the date to
 * rule out. A rare name has few, so each nat of rarity above {@link #COMMON_NAME_NATS} takes one
 * off the weight. Agreement weighs less than its ratio, so that it supports a name and never
 * replaces it.
 */
enum Qualifier {
  SAME_BIRTH_DATE(DateAgreement.SAME_DAY.phrase(), 2.2),
  SWAPPED_BIRTH_DATE(DateAgreement.SWAPPED.phrase(), 1.5),
  SAME_BIRTH_YEAR(DateAgreement.SAME_YEAR.phrase(), 0.3),
  OVERLAPPING_BIRTH_YEARS(DateAgreement.OVERLAPPING_YEARS.phrase(), 0.1),
  NO_BIRTH_DATE("the list gives no birth year", 0),
  BIRTH_DATE_SLIP(DateAgreement.ONE_PART_DIFFERS.phrase(), -0.2),
  CLOSE_BIRTH_DATE(DateAgreement.CLOSE.phrase(), -1.4, -0.4),
  OTHER_BIRTH_DATE(DateAgreement.CONFLICT.phrase(), -4.4, -0.8),
  NOT_A_PERSON("the party is not a person", -0.5),
  SAME_COUNTRY("same country", 0.15),
  OTHER_COUNTRY("countries differ", -0.3),
  OTHER_NUMBER("the list gives another number of this kind and country", -4.4),
  OTHER_TYPE("the party is of another type", -4.4),
  OTHER_TYPE_IN_DOUBT("the party is of another type, but the type given may be the account's", 0);

  private static final double COMMON_NAME_NATS = 18;

  private final String reason;
  private final double forCommonName;
  private final double forRareName;

  Qualifier(String reason, double weight) {
    this(reason, weight, weight);
  }

  Qualifier(String reason, double forCommonName, double forRareName) {
    this.reason = reason;
    this.forCommonName = forCommonName;
    this.forRareName = forRareName;
  }

  static Qualifier of(DateAgreement agreement) {
    return switch (agreement) {
      case SAME_DAY -> SAME_BIRTH_DATE;
      case SWAPPED -> SWAPPED_BIRTH_DATE;
      case SAME_YEAR -> SAME_BIRTH_YEAR;
      case OVERLAPPING_YEARS -> OVERLAPPING_BIRTH_YEARS;
      case ONE_PART_DIFFERS -> BIRTH_DATE_SLIP;
      case CLOSE -> CLOSE_BIRTH_DATE;
      case CONFLICT -> OTHER_BIRTH_DATE;
    };
  }

  String reason() {
    return reason;
  }

  /** {@code rarity} is the information of the words that the two names share, in nats. */
  double weight(double rarity) {
    return Math.min(forRareName, forCommonName + Math.max(0, rarity - COMMON_NAME_NATS));
  }

  /** Whether a birth date was given, and this is anything but the same date. */
  boolean leavesDateUnconfirmed() {
    return compareTo(SAME_BIRTH_DATE) > 0 && compareTo(NOT_A_PERSON) <= 0;
  }
}
