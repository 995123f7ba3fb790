package dev.crosslist.publish.tables;

import dev.crosslist.party.Labelled;

/** How the tables are stored. The label is also Spark's name for the data source. */
public enum TableFormat implements Labelled {
  PARQUET,
  DELTA;
}
