package dev.crosslist.lists.watchlist;

import static java.util.Objects.requireNonNull;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Ending;
import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Lines;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.Rejection;
import dev.crosslist.tabular.InputTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of CSV files and sheets, one table after the other. A malformed row is rejected. */
final class FileRows implements Cursor<WatchlistRow> {
  private record Open(InputTable table, Header header, List<String> columns, Lines lines) {}

  private final Iterator<InputTable> tables;
  private final Notes notes;
  private @Nullable Open current;

  /** The latest row, if it could not be divided into cells. */
  private Grid.@Nullable Line undivided;

  FileRows(List<InputTable> tables, Notes notes) {
    this.notes = notes;
    this.tables = tables.iterator();
  }

  @Override
  public @Nullable WatchlistRow next() throws IOException {
    while (current != null || tables.hasNext()) {
      if (current == null) {
        InputTable table = tables.next();
        Header header = requireNonNull(table.header());
        current = new Open(table, header, table.columns(), table.source().open());
        current.lines.skipThrough(header);
      }
      Grid.Line line = current.lines.next();
      if (line == null) {
        refuseIfCut(current);
        close();
      } else if (!line.cells().equals(current.header.line().cells())) {
        String fault = fault(current, line);
        if (fault == null) {
          undivided = null;
          return row(current, line);
        }
        notes.rejections().add(Rejection.ofRow(current.table.source().name(), line, fault));
        undivided = line.fault() == null ? null : line;
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    if (current != null) {
      current.lines.close();
      current = null;
    }
  }

  private void refuseIfCut(Open open) {
    if (undivided != null && open.lines.ending() == Ending.MID_LINE) {
      throw new BadInputException(
          open.table.source().name(),
          undivided.number(),
          "the file ends inside this row, so it was cut short");
    }
    undivided = null;
  }

  private static @Nullable String fault(Open open, Grid.Line line) {
    int columns = open.columns.size();
    if (line.fault() != null) {
      return "the row " + line.fault();
    }
    return columns > 1 && line.width() > columns
        ? "the row has %d cells, but the header has %d. Does a text lack its quotes?"
            .formatted(line.width(), columns)
        : null;
  }

  private WatchlistRow row(Open open, Grid.Line line) {
    String name = open.table.source().name();
    if (open.table.mayHoldRows(line)) {
      notes.count("quoted cell that runs over lines that look like rows", "line " + line.number());
    }
    int columns = open.columns.size();
    List<String> cells = new ArrayList<>(line.cells().subList(0, line.width()));
    if (columns == 1) {
      cells = List.of(String.join(",", cells)); // A lone column needs no quotes around "Doe, Jo".
    } else {
      cells.addAll(Collections.nCopies(columns - cells.size(), ""));
    }
    return new WatchlistRow(new Place(name, line.number()), open.columns, cells);
  }
}
