package dev.crosslist.bulk;

import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Screener;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.RowNames;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** What screening one batch gave. Rows that raised nothing are only counted. */
record Screened(RowTally tally, List<Flagged> flagged) implements Serializable {
  private static final Comparator<Alert> HIGHEST_FIRST =
      Comparator.comparingDouble(Alert::score).reversed();

  /**
   * A row that has hits, or a fault that kept it from being screened in full.
   *
   * @param place its place in the batch, from 0
   */
  record Flagged(
      int place, Row row, List<Alert> alerts, List<Alert> discounted, @Nullable String fault)
      implements Serializable {}

  static Screened of(Batch batch, RowQueries reader, Screener screener) {
    Screened screened = new Screened(new RowTally(batch), new ArrayList<>());
    boolean severalNames = RowNames.areSeveral(batch.layout());
    for (int place = 0; place < batch.rows().size(); place++) {
      Row row = batch.rows().get(place);
      String unread = batch.faults().get(place);
      RowQueries.Queries queries =
          unread == null
              ? queries(batch, row, reader, screened.tally)
              : new RowQueries.Queries(List.of(), unread);
      Map<String, Alert> byParty = new LinkedHashMap<>();
      for (RowQueries.Sourced query : queries.queries()) {
        for (Hit hit : screener.alertsAndDiscounted(query.query())) {
          byParty.merge(
              hit.partyId(),
              Alert.of(hit, severalNames ? query.columns() : null),
              BinaryOperator.minBy(HIGHEST_FIRST));
        }
      }
      if (!byParty.isEmpty() || queries.fault() != null) {
        screened.flag(
            place, row, byParty.values().stream().sorted(HIGHEST_FIRST).toList(), queries.fault());
      }
    }
    return screened;
  }

  private static RowQueries.Queries queries(
      Batch batch, Row row, RowQueries reader, RowTally tally) {
    FieldColumns later = batch.laterLayout();
    RowQueries.Queries queries = reader.of(batch.layout(), row, tally);
    return later == null ? queries : queries.and(reader.of(later, row, tally));
  }

  private void flag(int place, Row row, List<Alert> hits, @Nullable String fault) {
    Flagged one =
        new Flagged(
            place,
            row,
            hits.stream().filter(Alert::isMatch).toList(),
            hits.stream().filter(hit -> !hit.isMatch()).toList(),
            fault);
    tally.count(one);
    flagged.add(one);
  }
}
