package dev.crosslist.lists;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Workbook;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** How a spreadsheet spelt date cells when it saved a list as CSV. */
public final class SavedDateOrder {
  private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}-");

  private SavedDateOrder() {}

  /**
   * Reads a column that holds only dates until it has shown their order, and refuses one that
   * cannot. A workbook, or a column in ISO 8601, has not been respelt and counts as day first.
   */
  public static DateOrder.First of(Input file, List<String> required, String column, Notes notes)
      throws IOException {
    if (Workbook.is(file)) {
      return DateOrder.First.DAY;
    }
    DateOrder order = new DateOrder(file.name(), column);
    try (Table table = Table.openLeniently(file, required, (row, cause) -> {})) {
      for (TableRow row = table.next(); row != null && !order.hasSeenEnough(); row = table.next()) {
        String cell = Objects.requireNonNullElse(row.get(column), "");
        if (YEAR_FIRST.matcher(cell).lookingAt()) {
          return DateOrder.First.DAY;
        }
        long line = row.line();
        WrittenDates.Numeric.of(cell).ifPresent(date -> order.observe(line, cell, date));
      }
    }
    order.resolve(Set.of(), notes::warn);
    return order.first();
  }
}
