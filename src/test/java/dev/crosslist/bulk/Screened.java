package dev.crosslist.bulk;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.Input;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.screen.Screener;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.RowLayout;
import dev.crosslist.tabular.StoredTable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Row;

/**
 * Files read and screened by the steps of {@link BulkScreener}, in one thread and without Spark.
 */
public final class Screened {
  private static final Screener LISTS =
      new Screener(Workplace.PARTIES, NameMatcher.ALERT_THRESHOLD);
  private static final Configuration HADOOP = new Configuration();

  private final List<String> warnings = new ArrayList<>();
  private final List<RowDigest> digests = new ArrayList<>();
  private final List<ScreenedRow> rows = new ArrayList<>();
  private final List<Row> cells = new ArrayList<>();
  private final List<String> headers;
  private final List<RowLayout> layouts;
  private final Map<String, Long> tables;
  private final ScreenedRows.Counts counts;

  /** Against the parties of {@link Workplace}. */
  public static Screened of(Path input) throws IOException {
    return of(input, Map.of());
  }

  public static Screened of(Path input, Map<Field, List<String>> columns) throws IOException {
    return of(input, columns, LISTS);
  }

  public static Screened of(Path input, Map<Field, List<String>> columns, Screener lists)
      throws IOException {
    return new Screened(input, options(columns, List.of(), null), lists);
  }

  static Screened of(Path input, List<String> sheets, String encoding) throws IOException {
    return new Screened(input, options(Map.of(), sheets, encoding), LISTS);
  }

  private Screened(Path input, InputTable.Options options, Screener lists) throws IOException {
    List<InputTable> found = new ArrayList<>();
    for (Input file : StoredTable.at(Location.of(HADOOP, input.toString())).files()) {
      found.addAll(InputTable.in(file, options));
    }
    List<TableBatches.Plan> plans =
        FileCustomers.plan(found, input.toString(), options, warnings::add);
    headers = FileCustomers.columns(plans);
    layouts = plans.stream().map(TableBatches.Plan::layout).toList();
    List<Batch> batches = new ArrayList<>();
    InputProfile profile = new InputProfile();
    for (TableBatches.Plan plan : plans) {
      try (TableBatches table = new TableBatches(plan, lastRow -> {})) {
        batches.addAll(table.take(Integer.MAX_VALUE));
      }
    }
    batches.forEach(profile::add);
    tables = profile.finished().rowsByTable();
    RowScreener screener =
        new RowScreener(profile.summary(warnings::add), LocalDate.now(ZoneOffset.UTC), lists);
    for (Batch batch : batches) {
      screener.screen(
          batch,
          digests::add,
          (row, given) -> {
            rows.add(row);
            cells.add(given);
          });
    }
    screener.caveats().warn(warnings::add);
    counts = screener.counts();
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<RowDigest> digests() {
    return digests;
  }

  public List<ScreenedRow> rows() {
    return rows;
  }

  ScreenedRows.Counts counts() {
    return counts;
  }

  Map<String, Long> tables() {
    return tables;
  }

  Map<String, String> columns() {
    return Customers.describe(layouts);
  }

  /** Some columns of the table {@code hits}, each row's joined by bars. */
  List<String> hits(String... columns) {
    return hits(true, columns);
  }

  List<String> discounted(String... columns) {
    return hits(false, columns);
  }

  List<String> unscreened(String... columns) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).problem() != null) {
        lines.add(line(i, RowCodec.of(ScreenedRow.class).toRow(rows.get(i)), columns));
      }
    }
    return lines;
  }

  private List<String> hits(boolean match, String... columns) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (ScreenedRow.ParticipantHit each : rows.get(i).hits()) {
        if (each.hit().isMatch() == match) {
          lines.add(line(i, RowCodec.of(HitRow.class).toRow(each.hit()), columns));
        }
      }
    }
    return lines;
  }

  private String line(int index, Row own, String... columns) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < headers.size(); i++) {
      values.put(headers.get(i), Objects.toString(cells.get(index).get(i), ""));
    }
    for (String name : own.schema().fieldNames()) {
      values.put(name, Objects.toString(own.getAs(name), ""));
    }
    values.put("row_number", Long.toString(rows.get(index).rowNumber()));
    return Stream.of(columns)
        .map(column -> Objects.requireNonNull(values.get(column), column))
        .collect(Collectors.joining("|"));
  }

  private static InputTable.Options options(
      Map<Field, List<String>> columns, List<String> sheets, String encoding) {
    return new InputTable.Options(columns, sheets, encoding, InputTable.Purpose.SCREENING);
  }
}
