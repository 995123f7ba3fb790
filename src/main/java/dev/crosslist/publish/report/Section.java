package dev.crosslist.publish.report;

import dev.crosslist.party.Labelled;

/** The report's lists of rows. Their caps bound the file, and what the driver holds. */
enum Section implements Labelled {
  MATCHES(5_000),
  REVIEW(1_000),
  /** Capped for each kind of change. */
  CHANGES(3_000),
  /** Capped for each list. */
  GAPS(20_000),
  /** Both sides of every pair that is shown. */
  RECORDS(2 * (MATCHES.cap + REVIEW.cap));

  private final int cap;

  Section(int cap) {
    this.cap = cap;
  }

  int cap() {
    return cap;
  }
}
