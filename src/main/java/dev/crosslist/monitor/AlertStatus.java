package dev.crosslist.monitor;

import dev.crosslist.party.Labelled;

/** Where an alert stands, in the order in which alerts are shown. */
public enum AlertStatus implements Labelled {
  /** First raised by this run. */
  NEW,
  /** Its clearance has lapsed, or it was closed undecided and is raised again. */
  REOPENED,
  /** Raised earlier, and not decided. */
  OPEN,
  CONFIRMED,
  CLEARED,
  /** No longer raised. */
  CLOSED
}
