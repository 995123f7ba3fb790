package dev.crosslist.screen.index;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;

/** A listed name that the index found for a query's name. */
public record Candidate(ListedName listed, ParsedName sought, Overlap overlap) {
  private static final double REST_OF_NAME = 0.05;

  public Fit compare(NameMatcher matcher) {
    NameMatch match = matcher.compare(listed.parsed(), sought);
    if (sought.words().size() > 1 || match.pairedRarity() == 0) {
      return new Fit(this, match, 0);
    }
    double likeness = match.pairedRarity() / matcher.compare(sought, sought).pairedRarity();
    return new Fit(this, match, likeness * (1 - REST_OF_NAME * (1 - match.listedShare())));
  }

  public boolean isPlausible() {
    return overlap.isPlausible(sought.kind());
  }

  public int editDistance() {
    return new EditDistance(Letters.of(sought)).to(listed.letters());
  }
}
