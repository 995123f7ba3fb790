package dev.crosslist.lists.uk;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.lists.Notes;
import dev.crosslist.party.DateSpan;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what a spreadsheet did to a list's dates. Each column is judged on its own, because a
 * spreadsheet respells true dates and leaves those stored as text, such as ConList's birth dates.
 */
final class SheetDates {
  private static final Pattern TITLE = Pattern.compile("(?i)(?:Last Updated|Report Date)[ :]*(.+)");

  private final Map<String, DateColumn> columns = new TreeMap<>();
  private final Notes notes;

  private SheetDates(Notes notes) {
    this.notes = notes;
  }

  /** Reads rows until each date column has shown the order of its days and months. */
  static SheetDates scan(String file, Table table, Map<String, String> fields, Notes notes) {
    SheetDates dates = new SheetDates(notes);
    Map<String, DateColumn> byKey = new HashMap<>();
    for (String name : table.header()) {
      String field = fields.getOrDefault(TableRow.key(name), "");
      if (SimpleField.DATES.contains(field)) {
        DateColumn column =
            field.equals(SimpleField.BIRTH_DATE.tag)
                ? DateColumn.ofBirths(file, name, notes)
                : DateColumn.ofListings(file, name, notes);
        dates.columns.put(field, column);
        byKey.put(TableRow.key(name), column);
      }
    }
    for (TableRow row = table.next();
        row != null && !byKey.values().stream().allMatch(column -> column.order().hasSeenEnough());
        row = table.next()) {
      for (var column : byKey.entrySet()) {
        column.getValue().observe(row.line(), row.cells().getOrDefault(column.getKey(), ""));
      }
    }
    Set<DateOrder.First> shown = EnumSet.noneOf(DateOrder.First.class);
    dates.columns.values().forEach(column -> column.order().shown().ifPresent(shown::add));
    dates.columns.values().forEach(column -> column.order().resolve(shown, notes::warn));
    return dates;
  }

  /** A date column's cell in the publisher's spelling, and any other cell as it is. */
  String respell(String field, String cell) {
    DateColumn column = columns.get(field);
    return column == null ? cell : column.respell(cell);
  }

  /** From "Last Updated,14/04/2025" or "Report Date: 13-Feb-2026". */
  Optional<LocalDate> ofList(List<List<String>> titleRows) {
    for (List<String> row : titleRows) {
      String title = Objects.requireNonNullElse(Text.tidy(String.join(" ", row)), "");
      Matcher date = TITLE.matcher(title);
      if (date.matches()) {
        return day(date.group(1));
      }
    }
    return Optional.empty();
  }

  /** In a file whose dates were turned month first, the title may or may not have been. */
  private Optional<LocalDate> day(String text) {
    Optional<LocalDate> respelt = DateSpan.day(respell(SimpleField.LAST_UPDATED.tag, text));
    Optional<LocalDate> asWritten = DateSpan.day(text);
    Optional<LocalDate> day =
        respelt.isPresent() && asWritten.isPresent() && !respelt.equals(asWritten)
            ? Optional.empty()
            : respelt.or(() -> asWritten);
    if (day.isEmpty()) {
      notes.warn(
          "the list's date, \"" + text + "\", cannot be read with certainty and is left out");
    }
    return day;
  }
}
