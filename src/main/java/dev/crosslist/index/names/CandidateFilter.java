package dev.crosslist.index.names;

import dev.crosslist.names.NameKind;

/** Decides from the {@link Overlap} which listed names are compared with one query. */
final class CandidateFilter {
  // In tenths of a nat: the information that paired words need to outweigh an unpaired word in
  // each name.
  private static final int INFORMATION_FOR_CONFLICT = 80;
  private static final int INFORMATION_PER_CONFLICT = 40;
  private static final int RARE_WORD = 130;

  // For the estimated score: the weight of a similar word, and the penalty of an unpaired one.
  private static final double SIMILAR_WORD = 0.7;
  private static final double UNPAIRED_PENALTY = 0.15;

  private final NameTerms query;
  private final int keywords;
  private final boolean organisation;
  private final boolean hasOptional;

  /** Whether it is one word of a person's name, which a birth date may raise to an alert. */
  private final boolean singleName;

  /** Whether every name that shares a keyword is wanted, for a {@link Shortlist}. */
  private final boolean wide;

  /** The listed names for which one matching term may be enough, by their number of keywords. */
  enum Reach {
    NONE,
    ONE_KEYWORD,
    TWO_KEYWORDS,
    ANY
  }

  CandidateFilter(NameTerms query, boolean wide) {
    this.query = query;
    this.keywords = query.shape & NameTerms.ALL;
    this.organisation = query.kind == NameKind.ORGANISATION;
    this.hasOptional = (query.shape & NameTerms.HAS_OPTIONAL) != 0;
    this.singleName = query.kind == NameKind.PERSON && query.singleWord;
    this.wide = wide;
  }

  /**
   * The listed names that might be accepted with no other match than these bits, of one term.
   * Beyond it {@link #accepts} is sure to be false, but for {@link #acceptsCompoundAlone}.
   *
   * <p>If the bits cover at most one of several keywords, the query has an unpaired one, so the
   * pair must be equal or close. A listed name of several keywords has an unpaired one too, and is
   * accepted in three cases: the word is equal and rare; it is an organisation's one rare word; or
   * it is equal and each name has just one more, which {@link InvertedIndex#overlap} may pair.
   */
  Reach reach(long matches) {
    Overlap overlap = new Overlap(matches, 0, query.shape);
    int word = overlap.querySimilar();
    if (word == keywords || (word & (word - 1)) != 0) {
      return Reach.ANY;
    }
    if (!overlap.hasClosePair()) {
      return Reach.NONE;
    }
    if (!overlap.sharesKeyword()) {
      boolean restOrdinary = organisation && areOrdinary(keywords & ~word);
      if (restOrdinary && isRare(word)) {
        return Reach.ANY;
      }
      return restOrdinary || hasOptional ? Reach.ONE_KEYWORD : Reach.NONE;
    }
    if (wide || ((organisation || hasOptional) && isRare(word))) {
      return Reach.ANY;
    }
    return overlap.queryLeft() == 1 ? Reach.TWO_KEYWORDS : Reach.ONE_KEYWORD;
  }

  /** Whether one of several words may be enough if it joins all keywords of a listed name. */
  boolean acceptsCompoundAlone() {
    return query.ordinary != 0;
  }

  /**
   * Whether the matcher might accept a listed name with this overlap. These rules are heuristics:
   * the benchmark IndexRecall measures the alerts that they lose.
   */
  boolean accepts(Overlap overlap) {
    int listedLeft = overlap.listedLeft();
    int queryLeft = overlap.queryLeft();
    int conflicts = Math.min(listedLeft, queryLeft);
    if (queryLeft == 0 && (listedLeft == 0 || singleName)) {
      return true;
    }
    if (overlap.pairs() > 1) {
      return conflicts == 0
          || query.information(overlap.querySimilar())
              >= INFORMATION_FOR_CONFLICT + INFORMATION_PER_CONFLICT * conflicts;
    }
    boolean joinedBesideOrdinary = listedLeft == 0 && overlap.isJoined() && query.ordinary != 0;
    return (overlap.hasClosePair() || joinedBesideOrdinary) && acceptsOnePair(overlap, conflicts);
  }

  /**
   * An estimate, from 0 to 1, of a listed name's score. It ranks the names for a {@link Shortlist}.
   */
  double estimatedScore(Overlap overlap) {
    double all = 0;
    double found = 0;
    int similar = overlap.querySimilar();
    int equal = overlap.queryEqual();
    for (int i = 0; i < query.words.length; i++) {
      double information = Traits.information(query.traits(i));
      int word = NameTerms.bit(i);
      all += information;
      if ((similar & word) != 0) {
        found += information * ((equal & word) != 0 ? 1 : SIMILAR_WORD);
      }
    }
    return found == 0 ? 0 : found / all / (1 + UNPAIRED_PENALTY * overlap.listedLeft());
  }

  /**
   * The other words must be optional, or in an organisation's name ordinary ones like "Trading".
   */
  private boolean acceptsOnePair(Overlap overlap, int conflicts) {
    boolean equal = overlap.sharesKeyword();
    boolean fewListedLeft = overlap.listedLeft() <= 1;
    if (organisation) {
      boolean restOrdinary = areOrdinary(overlap.queryUnpaired());
      return (conflicts == 0 && (fewListedLeft || overlap.hasOptional()))
          ? equal || restOrdinary || hasOptional || overlap.isJoined()
          : (equal || (restOrdinary && fewListedLeft)) && isRare(overlap.querySimilar());
    }
    if (conflicts > 0) {
      return equal && hasOptional && isRare(overlap.querySimilar());
    }
    return equal
        ? fewListedLeft || overlap.hasOptional()
        : hasOptional
            || (overlap.queryLeft() == 0 && (overlap.isJoined() || overlap.hasOptional()));
  }

  private boolean areOrdinary(int words) {
    return (words & ~query.ordinary) == 0;
  }

  private boolean isRare(int words) {
    return query.information(words & ~query.ordinary) >= RARE_WORD;
  }
}
