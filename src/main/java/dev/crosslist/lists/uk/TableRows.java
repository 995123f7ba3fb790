package dev.crosslist.lists.uk;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rows of a UK list in CSV or a workbook, under the common field names and with clean dates.
 */
final class TableRows {
  private TableRows() {}

  /** Of the layouts, the one that fits the header best is taken. */
  static Cursor<ListRow> open(Input file, List<Layout> layouts, Notes notes) throws IOException {
    List<String> requiredColumns = layouts.get(0).requiredColumns();
    Layout layout;
    SheetDates dates;
    try (Table first = Table.openLeniently(file, requiredColumns, (row, cause) -> {})) {
      layout = Collections.max(layouts, Comparator.comparingInt(one -> one.fit(first.header())));
      checkHeader(file, layout, first.header(), notes);
      dates = SheetDates.scan(file.name(), first, layout.fields(), notes);
      dates.ofList(first.titleRows()).ifPresent(notes::publishedOn);
    }
    Map<String, String> fields = layout.fields();
    return ListRow.fromTable(
        file,
        ListRow.openTable(file, requiredColumns, notes),
        notes,
        (row, place) -> {
          Map<String, String> cells = cells(row, fields, dates);
          return Optional.of(new ListRow(layout.party(cells, place), place, cells));
        });
  }

  private static Map<String, String> cells(
      TableRow row, Map<String, String> fields, SheetDates dates) {
    Map<String, String> cells = new HashMap<>();
    row.cells()
        .forEach(
            (column, cell) -> {
              String field = fields.getOrDefault(column, Layout.UNUSED);
              if (!field.equals(Layout.UNUSED)) {
                cells.put(field, dates.respell(field, Text.plainNumber(cell)));
              }
            });
    return cells;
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
