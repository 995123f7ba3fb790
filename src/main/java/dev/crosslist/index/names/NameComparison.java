package dev.crosslist.index.names;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;

/** The matcher's result for a listed name and a query. */
public final class NameComparison {
  private static final double UNMATCHED_PENALTY = 0.05;

  private final ParsedName listed;
  private final QueryName query;
  private final Overlap overlap;
  private final NameMatch match;
  private final double singleWordScore;

  NameComparison(ParsedName listed, QueryName query, Overlap overlap) {
    NameMatcher matcher = query.matcher;
    ParsedName name = query.parsed();
    this.listed = listed;
    this.query = query;
    this.overlap = overlap;
    this.match = matcher.compare(listed, name);
    this.singleWordScore =
        query.terms.singleWord && match.sharedInformation() > 0
            ? Math.sqrt(match.sharedInformation() / matcher.compare(name, name).sharedInformation())
                * (1 - UNMATCHED_PENALTY * (1 - match.listedShare()))
            : 0;
  }

  public NameMatch match() {
    return match;
  }

  /** From 0 to 1, how well one word of the name matches a query of one word; otherwise 0. */
  public double singleWordScore() {
    return singleWordScore;
  }

  public Overlap overlap() {
    return overlap;
  }

  /** The query's name as it was given. */
  public String queryText() {
    return query.terms.name.text();
  }

  public int editDistance() {
    return query.distance().to(Letters.of(listed.words()));
  }
}
