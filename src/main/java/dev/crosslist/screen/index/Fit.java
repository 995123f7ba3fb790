package dev.crosslist.screen.index;

import dev.crosslist.names.NameMatch;

/**
 * A candidate and what the matcher makes of it.
 *
 * @param holdsSoleWord from 0 to 1, how well the name holds a query of one word; otherwise 0
 */
public record Fit(Candidate candidate, NameMatch match, double holdsSoleWord) {
  public ListedName listed() {
    return candidate.listed();
  }
}
