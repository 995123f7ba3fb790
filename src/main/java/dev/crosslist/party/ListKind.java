package dev.crosslist.party;

/** What it means to be on a list. */
public enum ListKind implements Labelled {
  SANCTIONS,
  /** Restricts what may be exported to a party, but as a rule freezes no assets. */
  EXPORT_CONTROLS,
  /** A user's own table. Its entries attach to entities, but never join two of them. */
  WATCHLIST
}
