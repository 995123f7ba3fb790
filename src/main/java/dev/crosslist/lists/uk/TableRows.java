package dev.crosslist.lists.uk;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a UK list in CSV or a workbook, under the common field names and with clean dates.
 */
final class TableRows implements Cursor<ListRow> {
  private final String file;
  private final Table table;
  private final Layout layout;
  private final Map<String, String> fields;
  private final SheetDates dates;
  private final Notes notes;

  /** Of the layouts, the one that fits the header best is taken. */
  static TableRows open(Input file, List<Layout> layouts, Notes notes) throws IOException {
    List<String> landmarks = layouts.get(0).landmarks();
    Layout layout;
    SheetDates dates;
    try (Table first = Table.open(file, landmarks)) {
      layout = Collections.max(layouts, Comparator.comparingInt(one -> one.fit(first.header())));
      checkHeader(file, layout, first.header(), notes);
      dates = SheetDates.survey(file.name(), first, layout.fields(), notes);
      dates.ofList(first.titleRows()).ifPresent(notes::publishedOn);
    }
    return new TableRows(file.name(), Table.open(file, landmarks), layout, dates, notes);
  }

  private TableRows(String file, Table table, Layout layout, SheetDates dates, Notes notes) {
    this.file = file;
    this.table = table;
    this.layout = layout;
    this.fields = layout.fields();
    this.dates = dates;
    this.notes = notes;
  }

  @Override
  public @Nullable ListRow next() {
    TableRow row = table.next();
    if (row == null) {
      notes.checkEnding(table);
      return null;
    }
    Map<String, String> cells = new HashMap<>();
    row.cells()
        .forEach(
            (column, cell) -> {
              String field = fields.getOrDefault(column, Layout.UNUSED);
              if (!field.equals(Layout.UNUSED)) {
                cells.put(field, dates.respell(field, Text.plainNumber(cell)));
              }
            });
    Place place = new Place(file, row.line());
    return new ListRow(layout.party(cells, place), place, cells);
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  private static void checkHeader(Input file, Layout layout, List<String> header, Notes notes) {
    layout
        .missingFrom(header)
        .forEach(
            (field, column) -> {
              if (Layout.isEssential(field)) {
                throw file.fault("the column \"" + column + "\" is missing");
              }
              notes.count("missing column", column);
            });
    Map<String, String> fields = layout.fields();
    header.stream()
        .filter(column -> !fields.containsKey(TableRow.key(column)))
        .forEach(column -> notes.count("unknown column", column));
  }
}
