package dev.crosslist.index.names;

import dev.crosslist.names.Word.ScriptType;

/**
 * What the {@link Cascade} sees of a listed name and a query: integers from 0 to {@link #MAX}.
 * {@link WordPairing} computes those of the pair. Information and costs are in nats, and shares in
 * 60ths.
 */
public enum CascadeFeature {
  // Of the query alone.
  KIND,
  QUERY_KEYWORDS,
  QUERY_OPTIONAL,
  QUERY_LEGAL_FORM,
  QUERY_PERSONAL,
  QUERY_SCRIPT,
  SYLLABIC,

  // Of the pairs of words. A word is left if it pairs with none.
  EQUAL_PAIRS,
  EQUAL_INFORMATION,
  ORDINARY_PAIRS,
  PAIRS,
  NET_INFORMATION,
  STRONGEST_PAIR,
  WEAKEST_PAIR,
  COST,
  MAX_COST,
  MAX_COST_PER_LETTER,
  PAIRED_LETTERS,
  REORDERED,
  LISTED_LEFT,
  LISTED_LEFT_DISTINCTIVE,
  LISTED_LEFT_INFORMATION,
  LISTED_LEFT_LEADING,
  LISTED_LEFT_TRAILING,
  LISTED_LEFT_UNJOINED,
  LISTED_MINOR,
  LISTED_SHARE,
  LISTED_SCRIPT,
  LISTED_OPTIONAL,
  QUERY_LEFT,
  QUERY_LEFT_DISTINCTIVE,
  QUERY_LEFT_INFORMATION,
  QUERY_LEFT_LEADING,
  QUERY_LEFT_TRAILING,
  QUERY_LEFT_UNJOINED,
  QUERY_LEFT_ATTACHED,
  QUERY_MINOR,
  QUERY_SHARE,
  CONFLICTS,
  KNOWN_CONFLICT,
  MATCHING_INITIALS,
  ACRONYM,

  // Of the words that compounds and concatenations join.
  JOINED_BIGRAMS,
  JOINED_LENGTH_GAP,

  // Of the two left words that are most alike.
  LEFT_BIGRAMS,
  LEFT_CONSONANT_GAP,

  // How much of each name's left words is in the other name's unpaired words.
  LISTED_LEFT_BIGRAMS,
  QUERY_LEFT_BIGRAMS,

  // Of the whole names.
  LISTED_BIGRAMS,
  QUERY_BIGRAMS,
  LENGTH_GAP;

  public static final int MAX = 63;

  static final int COUNT = values().length;

  int in(byte[] values) {
    return values[ordinal()];
  }

  void set(byte[] values, int value) {
    values[ordinal()] = (byte) Math.max(0, Math.min(MAX, value));
  }

  /** A new array, with the features of the query alone. */
  static byte[] of(NameTerms query) {
    byte[] values = new byte[COUNT];
    int personal = 0;
    for (int i = 0; i < query.words.length; i++) {
      personal += Traits.personal(query.traits(i));
    }
    ScriptType script = Traits.script(query.traits(0));
    KIND.set(values, query.kind.ordinal());
    QUERY_KEYWORDS.set(values, query.keywordCount());
    QUERY_OPTIONAL.set(values, query.shape >>> NameTerms.BITS);
    QUERY_LEGAL_FORM.set(values, query.name.hasLegalForm() ? 1 : 0);
    QUERY_PERSONAL.set(values, personal / query.words.length / 2 + MAX / 2);
    QUERY_SCRIPT.set(values, script.ordinal());
    SYLLABIC.set(values, query.syllabic ? 1 : 0);
    return values;
  }
}
