package dev.crosslist.bulk;

import static java.util.Objects.requireNonNull;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Lines;
import dev.crosslist.files.Text;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.Headers;
import dev.crosslist.tabular.InputTable;
import dev.crosslist.tabular.RowLayout;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a CSV file, a JSON Lines file or a sheet into batches. Only a reader that starts at the top
 * knows which line breaks are quoted, so each table is one task.
 */
final class TableBatches implements Cursor<Batch> {
  private static final int MAX_WARNINGS = 10;
  private static final int MAX_HEADER_LENGTH = 60;

  private final Plan plan;
  private final Consumer<LastRow> lastRows;
  private final Lines lines;
  private final Header header;
  private final List<String> warnings = new ArrayList<>();
  private Grid.Line previous;
  private @Nullable RowLayout laterLayout;
  private long rows;

  /** Of the header and any row above {@code previous}. */
  private int fewestCells;

  private long secondHeaderLine;
  private long rowsThroughSecondHeader;
  private boolean ended;

  /**
   * A table to read.
   *
   * @param number its place among the input's tables
   * @param places where each of its columns lies among those of the whole input
   */
  record Plan(int number, InputTable table, List<Integer> places, RowLayout layout)
      implements Serializable {}

  /** {@code lastRows} is given the table's last row if that may have been cut. */
  TableBatches(Plan plan, Consumer<LastRow> lastRows) throws IOException {
    this.plan = plan;
    this.lastRows = lastRows;
    this.header = requireNonNull(plan.table.header());
    this.previous = header.line();
    this.fewestCells = plan.places.size();
    this.lines = plan.table.source().open();
    lines.skipThrough(header);
  }

  @Override
  public @Nullable Batch next() throws IOException {
    if (ended) {
      return null;
    }
    List<Row> batch = new ArrayList<>();
    Map<Integer, String> faults = new HashMap<>();
    RowLayout later = laterLayout;
    long offset = rows;
    boolean atHeader = false;
    while (batch.size() < Batch.ROWS && !ended && !atHeader) {
      Grid.Line line = lines.next();
      if (line == null) {
        end();
      } else if (!line.cells().equals(header.line().cells())) {
        Row row = row(line);
        String fault = fault(line);
        if (fault != null) {
          faults.put(batch.size(), "line " + line.number() + " " + fault);
        }
        batch.add(row);
        rows++;
        atHeader = isHeader(line);
        if (atHeader) {
          startTable(line, row);
        }
        if (warnings.size() < MAX_WARNINGS && plan.table.mayHoldRows(line)) {
          warn(
              line.number(), "a quoted cell runs over lines that look like rows. Check its quotes");
        }
        fewestCells = Math.min(fewestCells, previous.cells().size());
        previous = line;
      }
    }
    return new Batch(
        new Batch.Origin(
            Batch.split("", plan.number),
            offset,
            plan.table.source().name(),
            plan.layout,
            later,
            faults,
            ended ? warnings : List.of()),
        batch);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** The line may yet be a customer, so it is screened, and the first header stays in use too. */
  private void startTable(Grid.Line line, Row row) {
    List<String> headers =
        IntStream.range(0, row.size())
            .mapToObj(i -> Objects.toString(Text.tidy(row.getString(i)), ""))
            .toList();
    laterLayout = RowLayout.find(headers, plan.table.source().chosen());
    if (secondHeaderLine == 0) {
      secondHeaderLine = line.number();
      rowsThroughSecondHeader = rows;
    }
  }

  private boolean isHeader(Grid.Line line) {
    int known = 0;
    boolean names = false;
    for (String cell : line.cells()) {
      if (cell.length() > MAX_HEADER_LENGTH || hasDigit(cell)) {
        return false;
      }
    }
    for (String cell : line.cells()) {
      Field field = Headers.meaning(cell).map(Headers.Meaning::field).orElse(null);
      known += field == null ? 0 : 1;
      names |= field != null && field.isName();
    }
    boolean setApart = !line.follows(previous) || previous.width() < header.line().width();
    return names && (known > 1 || setApart || line.width() == 1);
  }

  private static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= '0' && cell.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  private void end() {
    ended = true;
    if (rows > 0) {
      String table = plan.table.source().name();
      LastRow.of(table, previous, row(previous), plan.layout, fewestCells, lines.ending())
          .ifPresent(lastRows);
    }
    if (secondHeaderLine > 0) {
      warn(
          secondHeaderLine,
          "a second table seems to start here (rows: %s). Its rows are screened under both headers, and shown under the first"
              .formatted(Text.count(rows - rowsThroughSecondHeader)));
    }
  }

  private void warn(long line, String warning) {
    warnings.add("%s, line %d: %s".formatted(plan.table.source().name(), line, warning));
  }

  private @Nullable String fault(Grid.Line line) {
    int columns = plan.places.size();
    if (line.fault() != null || columns == 1 || line.width() <= columns) {
      return line.fault();
    }
    return "has %d cells instead of %d, so a text lacks its quotes"
        .formatted(line.width(), columns);
  }

  /** Cells beyond the last column stay in it, and missing ones are null. */
  private Row row(Grid.Line line) {
    List<String> cells = line.cells();
    int last = plan.places.size() - 1;
    @Nullable Object[] values = new Object[plan.layout.headers().size()];
    for (int i = 0; i < Math.min(last + 1, cells.size()); i++) {
      values[plan.places.get(i)] = cells.get(i).isEmpty() ? null : cells.get(i);
    }
    if (cells.size() > last + 1 && line.width() > last + 1) {
      values[plan.places.get(last)] = String.join(",", cells.subList(last, line.width()));
    }
    return RowFactory.create(values);
  }
}
