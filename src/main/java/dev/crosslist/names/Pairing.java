package dev.crosslist.names;

/**
 * Words of the listed name that stand for words of the query.
 *
 * @param listed a bit for each word of the listed name
 * @param query a bit for each word of the query
 * @param letters of the shorter side
 * @param cost of the edits between them in nats, or 0 where they pair by other means
 */
record Pairing(long listed, long query, MatchType type, int letters, double cost) {
  private static final double NATS_PER_LETTER = 1.5;

  /** How the words differ. */
  enum MatchType {
    EQUAL("", 0),
    SPELLING("spelling", 0),
    /** The word lists give them as forms of one word. */
    VARIANT("spelling", 1),
    /** They have one stem. */
    ENDING("spelling", 4),
    SPACING("spacing", 0),
    /** One has a legal form joined on. */
    LEGAL_FORM("spacing", 2),
    TRANSLATION("translation", 2),
    ABBREVIATION("abbreviation", 6),
    ACRONYM("abbreviation", 6),
    INITIAL("abbreviation", 8);

    /** How a reason names it. */
    final String label;

    /** In nats. It is added to the cost where pairings compete for a word. */
    private final double penalty;

    MatchType(String label, double penalty) {
      this.label = label;
      this.penalty = penalty;
    }
  }

  Pairing mirrored() {
    return new Pairing(/* listed= */ query, /* query= */ listed, type, letters, cost);
  }

  boolean isLiteral() {
    return cost == 0
        && (type == MatchType.EQUAL || type == MatchType.SPACING || type == MatchType.SPELLING);
  }

  /** A pairing that explains more letters at less cost is taken first. */
  double priority() {
    return NATS_PER_LETTER * letters - cost - type.penalty;
  }

  double penalisedCost() {
    return cost + type.penalty;
  }
}
