package dev.crosslist.link.pairs;

import dev.crosslist.party.Labelled;

/** What becomes of a scored pair. */
public enum Outcome implements Labelled {
  MATCH,
  REVIEW,
  REJECTED
}
