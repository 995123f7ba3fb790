package dev.crosslist.bulk;

import dev.crosslist.engine.rows.RowCodec;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** Gives rows their numbers, as their batches pass in the input's order. */
final class Numbered {
  private final RowTally tally = new RowTally();

  /** The output rows of one batch. */
  record Rows(List<Row> hits, List<Row> discounted, List<Row> unscreened) {}

  Rows next(Screened batch) {
    long first = tally.counts().rows() + 1;
    tally.add(batch.tally());
    Rows rows = new Rows(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Screened.Flagged flagged : batch.flagged()) {
      long number = first + flagged.place();
      for (Alert alert : flagged.alerts()) {
        rows.hits.add(Sheet.row(flagged.row(), number, RowCodec.of(Alert.class).toRow(alert)));
      }
      for (Alert hit : flagged.discounted()) {
        rows.discounted.add(Sheet.row(flagged.row(), number, RowCodec.of(Alert.class).toRow(hit)));
      }
      if (flagged.fault() != null) {
        rows.unscreened.add(Sheet.row(flagged.row(), number, RowFactory.create(flagged.fault())));
      }
    }
    return rows;
  }

  /** Of all the batches so far. */
  RowTally tally() {
    return tally;
  }
}
