package dev.crosslist.monitor;

import dev.crosslist.party.Labelled;

/** The tables of {@code screen-file}. The label is the name of the table's folder. */
enum ScreeningTable implements Labelled {
  HITS,
  DISCOUNTED,
  ALERTS,
  ALERT_HISTORY,
  CUSTOMER_HISTORY;

  /** Whether a run adds to the rows, rather than replacing them. */
  boolean isAppendOnly() {
    return this == ALERT_HISTORY || this == CUSTOMER_HISTORY;
  }

  /** Whether its rows could not be made again from the input and the lists. */
  boolean isRecord() {
    return this == ALERTS || isAppendOnly();
  }
}
