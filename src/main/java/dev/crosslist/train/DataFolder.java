package dev.crosslist.train;

import dev.crosslist.files.Archives;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** A folder of CSV files that training reads into memory. */
public record DataFolder(Function<String, Input> files) {
  private static final int MAX_ROWS = 1_000_000;

  /** The rows that fill the first of the columns, all of which the file must have. */
  List<TableRow> rows(String file, String... columns) throws IOException {
    Input input = Archives.unpack(files.apply(file)).get(0);
    List<TableRow> rows = new ArrayList<>();
    try (Table table = Table.open(input, List.of(columns))) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        if (row.get(columns[0]) == null) {
          continue;
        }
        rows.add(row);
        if (rows.size() > MAX_ROWS) {
          throw new BadInputException(
              input.name(), row.line(), "more than " + Text.count(MAX_ROWS) + " rows");
        }
      }
    }
    return rows;
  }

  /** Empty for a blank cell. */
  static String cell(TableRow row, String column) {
    return Objects.requireNonNullElse(row.get(column), "");
  }
}
