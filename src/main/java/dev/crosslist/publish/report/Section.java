package dev.crosslist.publish.report;

import dev.crosslist.party.Labelled;

/**
 * The arrays of rows in the report's data. Each has a limit on its JSON, in percent of the file's
 * limit. Those of the plain sections add up to 72, and the compressed ones fill the rest of the
 * file. All add up to 472, which bounds what reaches the driver.
 */
enum Section implements Labelled {
  WARNINGS(1),
  /** Those that the run was given. */
  DECISIONS(6),
  /** How many entities of each type each combination of lists has. */
  COMBINATIONS(1),
  /** The same for each programme of each list. */
  PROGRAMMES(3),
  /** How many matches and pairs to review fall into each bin of the histogram. */
  SCORES(1),
  /** The limit holds for each of the five kinds of change. */
  CHANGES(2),
  REVIEW(12),
  /** Each entity's listings. */
  ENTITIES(38),
  /** The matches, with their evidence. */
  LINKS(120),
  /** Each entity's whole records. */
  RECORDS(280);

  private final int percent;

  Section(int percent) {
    this.percent = percent;
  }

  int percent() {
    return percent;
  }

  boolean isCompressed() {
    return this == LINKS || this == RECORDS;
  }
}
