package dev.crosslist.publish.tables;

import dev.crosslist.party.Labelled;

/** The tables of a run. The label is the table's folder. */
public enum TableName implements Labelled {
  PARTIES,
  NAMES,
  LINKS,
  MATCHES,
  REVIEW,
  ENTITIES,
  CHANGES,
  REJECTED;
}
