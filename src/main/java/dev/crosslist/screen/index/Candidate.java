package dev.crosslist.screen.index;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import org.jspecify.annotations.Nullable;

/** A listed name that the index found for a query's name. */
public record Candidate(IndexedName listed, ParsedName queryName, Overlap overlap) {
  private static final double UNMATCHED_PENALTY = 0.05;

  public NameComparison compare(NameMatcher matcher) {
    return comparison(matcher.compare(listed.parsed(), queryName), matcher);
  }

  /** Null where no words pair. */
  @Nullable NameComparison compareIfRelated(NameMatcher matcher) {
    NameMatch match = matcher.compareIfRelated(listed.parsed(), queryName);
    return match == null ? null : comparison(match, matcher);
  }

  private NameComparison comparison(NameMatch match, NameMatcher matcher) {
    if (!queryName.isSingleWord() || match.sharedInformation() == 0) {
      return new NameComparison(this, match, 0);
    }
    double similarity =
        match.sharedInformation() / matcher.compare(queryName, queryName).sharedInformation();
    return new NameComparison(
        this, match, Math.sqrt(similarity) * (1 - UNMATCHED_PENALTY * (1 - match.listedShare())));
  }

  public int editDistance() {
    return new EditDistance(Letters.of(queryName)).to(listed.letters());
  }
}
