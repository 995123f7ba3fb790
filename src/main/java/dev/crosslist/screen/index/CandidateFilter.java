package dev.crosslist.screen.index;

import dev.crosslist.names.NameKind;

/** Decides from the {@link Overlap} which listed names are compared with one query. */
final class CandidateFilter {
  // In nats: the information that paired words need to outweigh an unpaired word in each name.
  private static final double NATS_FOR_CONFLICT = 8;
  private static final double NATS_PER_CONFLICT = 4;
  private static final double RARE_WORD = 13;

  // For the estimated score: the weight of a similar word, and the penalty of an unpaired one.
  private static final double SIMILAR_WORD = 0.7;
  private static final double UNPAIRED_PENALTY = 0.15;

  private final NameTerms query;
  private final int keywords;
  private final boolean organisation;
  private final boolean hasOptional;

  /** Whether it is one word of a person's name, which a birth date may raise to an alert. */
  private final boolean singleName;

  CandidateFilter(NameTerms query) {
    this.query = query;
    this.keywords = query.shape & NameTerms.ALL;
    this.organisation = query.name.kind() == NameKind.ORGANISATION;
    this.hasOptional = (query.shape & NameTerms.HAS_OPTIONAL) != 0;
    this.singleName = query.name.kind() == NameKind.PERSON && query.name.isSingleWord();
  }

  /**
   * Whether a listed name might be accepted that has an unpaired keyword, and no other match than
   * these bits. False only where {@link #accepts} is sure to be false.
   *
   * <p>If the bits cover at most one of several keywords, both names have an unpaired one. Such a
   * name is accepted in three cases: the word is equal and the query has just one more, which
   * {@link WordIndex#overlap} may pair; it is equal and rare; or it is an organisation's one rare
   * word.
   */
  boolean isEnoughAlone(long matches) {
    Overlap overlap = new Overlap(matches, 0, query.shape);
    int word = overlap.querySimilar();
    if (word == keywords || (word & (word - 1)) != 0) {
      return true;
    }
    return overlap.sharesKeyword()
        ? overlap.queryLeft() == 1 || ((organisation || hasOptional) && isRare(word))
        : organisation && areOrdinary(keywords & ~word) && isRare(word);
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
          || information(overlap.querySimilar())
              >= NATS_FOR_CONFLICT + NATS_PER_CONFLICT * conflicts;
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
    for (int i = 0; i < query.words.size(); i++) {
      double information = query.words.get(i).information();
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
    return information(words & ~query.ordinary) >= RARE_WORD;
  }

  private double information(int words) {
    double nats = 0;
    for (int rest = words; rest != 0; rest &= rest - 1) {
      nats += query.words.get(Integer.numberOfTrailingZeros(rest)).information();
    }
    return nats;
  }
}
