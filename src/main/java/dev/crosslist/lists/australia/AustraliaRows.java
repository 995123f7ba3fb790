package dev.crosslist.lists.australia;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.SavedDateOrder;
import dev.crosslist.party.DateSpan;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rows under their party's reference, with what a spreadsheet did to their dates undone. */
final class AustraliaRows {
  private static final Pattern LEADING_DIGITS = Pattern.compile("0*(\\d++)(?![.,]\\d)");

  /**
   * With any locale's thousands separators, or an IMO number with all its digits and an exponent.
   */
  private static final Pattern FORMATTED =
      Pattern.compile("\\d{1,3}(?:[ .'’]\\d{3})+|\\d[.,]\\d{6}E\\+06");

  private static final Pattern NOT_DIGITS = Pattern.compile("E.*|\\D");

  /** A year in a cell that is formatted as a date shows as the day with that serial number. */
  private static final int YEAR_OF_YEARS_AS_SERIALS = 1905;

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private final DateOrder.First order;
  private final Notes notes;
  private LocalDate latest = LocalDate.MIN;

  private AustraliaRows(DateOrder.First order, Notes notes) {
    this.order = order;
    this.notes = notes;
  }

  /** Birth dates are a mix of text and date cells, so the control dates show the order. */
  static Cursor<ListRow> open(Input file, Notes notes) throws IOException {
    AustraliaRows rows =
        new AustraliaRows(
            SavedDateOrder.of(file, Column.ESSENTIAL, Column.CONTROL_DATE.header, notes), notes);
    Table table = ListRow.openTable(file, Column.ESSENTIAL, notes);
    Set<String> keys = table.header().stream().map(TableRow::key).collect(Collectors.toSet());
    boolean wide = keys.contains(Column.ALIAS_STRENGTH.key) || keys.contains(Column.IMO.key);
    notes.compareColumns(table.header(), wide ? Column.WIDE_LAYOUT : Column.NARROW_LAYOUT);
    return ListRow.fromTable(
        file, table, notes, (row, place) -> Optional.of(rows.read(row, place)));
  }

  private ListRow read(TableRow row, Place place) {
    Map<String, String> cells = new HashMap<>(row.cells());
    cells.computeIfPresent(Column.BIRTH_DATE.key, (key, cell) -> birthDate(plainNumber(cell)));
    cells.computeIfPresent(Column.CONTROL_DATE.key, (key, cell) -> controlDate(cell));
    cells.computeIfPresent(Column.IMO.key, (key, cell) -> plainNumber(cell));
    if (!cells.containsKey(Column.NAME.key)) {
      notes.count("row without a name", "line " + row.line());
    }
    return new ListRow(party(row, place), place, cells);
  }

  private static String party(TableRow row, Place place) {
    String reference =
        place.require(Column.REFERENCE.header, row.cells().get(Column.REFERENCE.key));
    Matcher digits = LEADING_DIGITS.matcher(plainNumber(reference));
    if (!digits.lookingAt()) {
      throw place.fault(
          "Reference is \"" + reference + "\", which does not start with a whole number");
    }
    return digits.group(1);
  }

  /** A cell with a single date becomes ISO 8601. Prose stays, and is always day first. */
  private String birthDate(String cell) {
    return WrittenDates.birthDate(cell, order)
        .map(
            date ->
                date.from().getYear() == YEAR_OF_YEARS_AS_SERIALS && date.from().equals(date.to())
                    ? Long.toString(ChronoUnit.DAYS.between(SERIAL_ZERO, date.from()))
                    : date.iso())
        .orElse(cell);
  }

  /** The list has no date of its own, so the latest control date stands for it. */
  private String controlDate(String cell) {
    Optional<DateSpan> date =
        WrittenDates.read(plainNumber(cell), order, WrittenDates::listingYear);
    if (date.isPresent() && date.get().from().isAfter(latest)) {
      latest = date.get().from();
      notes.publishedOn(latest);
    }
    return date.map(DateSpan::iso).orElse(cell);
  }

  /** Undoes a number cell's format. Read as it stands, "1.060" would join the party numbered 1. */
  private static String plainNumber(String cell) {
    return FORMATTED.matcher(cell).matches()
        ? NOT_DIGITS.matcher(cell).replaceAll("")
        : Text.plainNumber(cell);
  }
}
