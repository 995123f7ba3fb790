package dev.crosslist.bulk;

import dev.crosslist.files.BadInputException;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Screener;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** What screening one batch gave. Rows that raised nothing are only counted. */
record Screened(RowTally tally, List<Flagged> flagged) implements Serializable {
  /**
   * A row that has alerts, or a fault that kept it from being screened.
   *
   * @param place its place in the batch, from 0
   */
  record Flagged(int place, Row row, List<Alert> alerts, @Nullable String fault)
      implements Serializable {}

  static Screened of(Batch batch, RowQueries queries, Screener screener) {
    Screened screened = new Screened(new RowTally(), new ArrayList<>());
    for (int place = 0; place < batch.rows().size(); place++) {
      Row row = batch.rows().get(place);
      String fault = batch.faults().get(place);
      if (fault != null) {
        screened.refuse(place, row, fault);
        continue;
      }
      try {
        screened.accept(place, row, screener.alerts(queries.of(row, screened.tally)));
      } catch (BadInputException e) {
        screened.refuse(place, row, String.valueOf(e.getMessage()));
      }
    }
    return screened;
  }

  private void accept(int place, Row row, List<Hit> alerts) {
    tally.screened(alerts.size());
    if (!alerts.isEmpty()) {
      flagged.add(new Flagged(place, row, alerts.stream().map(Alert::of).toList(), null));
    }
  }

  private void refuse(int place, Row row, String fault) {
    tally.unscreened();
    flagged.add(new Flagged(place, row, List.of(), fault));
  }
}
