package dev.crosslist.screen.index;

import dev.crosslist.names.NameMatch;

/**
 * A candidate and the matcher's result for it.
 *
 * @param singleWordScore from 0 to 1, how well one word of the name matches a query of one word;
 *     otherwise 0
 */
public record NameComparison(Candidate candidate, NameMatch match, double singleWordScore) {
  public IndexedName listed() {
    return candidate.listed();
  }
}
