package dev.crosslist.lists.uk;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.dates.WrittenDates.Numeric;
import dev.crosslist.lists.Notes;
import dev.crosslist.party.DateSpan;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** One column of dates, which the UK publishes as dd/MM/yyyy and spreadsheets respell. */
final class DateColumn {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT);

  private final int latestYear;
  private final Notes notes;
  private final DateOrder order;
  private int shortYears;
  private int longYears;

  static DateColumn ofBirths(String file, String name, Notes notes) {
    return new DateColumn(file, name, WrittenDates.LATEST_BIRTH_YEAR, notes);
  }

  static DateColumn ofListings(String file, String name, Notes notes) {
    return new DateColumn(file, name, WrittenDates.LATEST_LISTING_YEAR, notes);
  }

  private DateColumn(String file, String name, int latestYear, Notes notes) {
    this.latestYear = latestYear;
    this.notes = notes;
    this.order = new DateOrder(file, name);
  }

  DateOrder order() {
    return order;
  }

  void observe(long line, String cell) {
    Optional<Numeric> date = Numeric.of(cell);
    if (date.isPresent()) {
      order.observe(line, cell, date.get());
      if (date.get().hasShortYear()) {
        shortYears++;
      } else {
        longYears++;
      }
    }
  }

  /** What cannot be made out stays as it is. */
  String respell(String cell) {
    if (order.first() == DateOrder.First.DAY && DateOrder.isAsPublished(cell)) {
      return cell;
    }
    // One short year among long ones is the publisher's "15/08/19", whose year is unknown.
    if (shortYears <= longYears && Numeric.of(cell).filter(Numeric::hasShortYear).isPresent()) {
      return cell;
    }
    return WrittenDates.read(cell, order.first(), this::withCentury)
        .map(date -> spelt(date, cell))
        .orElse(cell);
  }

  private static String spelt(DateSpan date, String cell) {
    if (date.from().equals(date.to())) {
      return DAY.format(date.from());
    }
    return DateSpan.parse(cell).isPresent() ? cell : date.iso();
  }

  private int withCentury(int year) {
    notes.warn("two-digit years are read as %d to %d".formatted(latestYear - 99, latestYear));
    return WrittenDates.withCentury(year, latestYear);
  }
}
