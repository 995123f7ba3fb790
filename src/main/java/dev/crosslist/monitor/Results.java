package dev.crosslist.monitor;

import dev.crosslist.bulk.ScreenedRows;
import dev.crosslist.bulk.SharedScreener;
import dev.crosslist.engine.Jobs;
import dev.crosslist.engine.OrderedFiles;
import dev.crosslist.engine.OrderedFiles.Line;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Rows;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Cells;
import java.io.IOException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * All that one run has to publish.
 *
 * @param customerLog the rows that this run adds to {@code customer_history}
 * @param upgraded the rows of {@link ScreeningFolder#UPGRADED}, if there are any
 */
record Results(
    ScreenedRows screened,
    Alerts alerts,
    Dataset<Row> customerLog,
    @Nullable Dataset<Row> upgraded,
    AlertsPage page,
    Broadcast<SharedScreener> lists) {
  /** Excel takes no cell of over 32,767 characters. */
  private static final int MAX_CELL_LENGTH = 30_000;

  /** Writes the tables as Parquet. */
  void write(Location folder) {
    Map<String, Dataset<Row>> tables =
        Map.of(
            ScreeningTable.HITS.label(),
            screened.hits(),
            ScreeningTable.DISCOUNTED.label(),
            screened.discounted(),
            ScreeningTable.ALERTS.label(),
            alerts.rows(),
            ScreeningTable.ALERT_HISTORY.label(),
            alerts.events(),
            ScreeningTable.CUSTOMER_HISTORY.label(),
            customerLog);
    List<IORunnable> writers = new ArrayList<>();
    tables.forEach(
        (name, rows) -> writers.add(() -> rows.write().parquet(folder.resolve(name).address())));
    writers.add(() -> writeCsv(folder));
    writers.add(() -> page.write(alerts, lists, folder.resolve(ScreeningFolder.ALERTS_HTML)));
    if (upgraded != null) {
      writers.add(
          () -> upgraded.write().parquet(folder.resolve(ScreeningFolder.UPGRADED).address()));
    }
    Jobs.runAll(writers);
  }

  private void writeCsv(Location folder) throws IOException {
    Map<String, String> headers = new HashMap<>();
    Dataset<Row> lines =
        lines(ScreeningFolder.HITS_CSV, screened.hits(), Cells::forCsv, headers)
            .union(
                lines(
                    ScreeningFolder.DISCOUNTED_CSV, screened.discounted(), Cells::forCsv, headers))
            .union(
                lines(
                    ScreeningFolder.UNSCREENED_CSV, screened.unscreened(), Cells::forCsv, headers))
            .union(
                lines(
                    ScreeningFolder.ALERTS_CSV,
                    alerts.rows().drop("state"),
                    Results::alertCells,
                    headers));
    OrderedFiles.writeAll(lines.coalesce(1), headers, folder);
  }

  /** Also adds the file's header to {@code headers}. */
  private static Dataset<Row> lines(
      String file,
      Dataset<Row> table,
      Frames.Task<Row, List<@Nullable Object>> cells,
      Map<String, String> headers) {
    headers.put(file, CsvOutput.BYTE_ORDER_MARK + CsvOutput.line(List.of(table.columns())));
    return Frames.mapRows(
        table,
        Line.class,
        rows ->
            Frames.flatten(rows, row -> List.of(new Line(file, CsvOutput.line(cells.apply(row))))));
  }

  private static List<@Nullable Object> alertCells(Row alert) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int i = 0; i < alert.size(); i++) {
      Object cell = alert.isNullAt(i) ? null : Rows.java(alert.get(i));
      if (cell instanceof List<?> values) {
        cell = StringUtils.abbreviate(StringUtils.join(values, "; "), MAX_CELL_LENGTH);
      } else if (cell instanceof Timestamp time) {
        cell = time.toInstant();
      }
      cells.add(cell);
    }
    return cells;
  }
}
