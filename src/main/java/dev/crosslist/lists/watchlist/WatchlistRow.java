package dev.crosslist.lists.watchlist;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.MissingValues;
import dev.crosslist.files.Text;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.Rejection;
import dev.crosslist.party.NamePart;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.Headers;
import dev.crosslist.tabular.RowNames;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * One row of a watchlist, with its table's headers, as the sheets of a workbook may differ in them.
 *
 * @param place its line is 0 in a Parquet or Delta table or a DataFrame
 * @param cells one for each header, empty where there is no value
 */
record WatchlistRow(Place place, List<String> headers, List<String> cells) implements Serializable {
  /** Between the values of one cell. The second half is a list as pandas writes it into CSV. */
  private static final Pattern SEPARATOR =
      Pattern.compile("[;|\\n]|^\\[(?:['\"]|]$)|['\"], ?['\"]|['\"]]$");

  private static final Map<Field, String> PART_TYPES =
      Map.of(
          Field.FIRST_NAME, NamePart.FIRST,
          Field.MIDDLE_NAME, NamePart.MIDDLE,
          Field.LAST_NAME, NamePart.LAST);

  private static final int DERIVED_ID_LENGTH = 12;

  Columns columns() {
    return Columns.of(headers);
  }

  FieldColumns layout() {
    return columns().fields();
  }

  /** The id that the user gave, if any. */
  Optional<String> givenId() {
    return columns().id().map(this::value);
  }

  /** A row without an id gets one from its names and birth dates, so that runs agree on it. */
  String id() {
    return givenId().orElseGet(this::derivedId);
  }

  /** For warnings. They may be passed on with the report, so they never quote a row's content. */
  String where() {
    String id = givenId().map("id "::concat).orElse(null);
    String line = place.line() == 0 ? null : "line " + place.line();
    return Objects.requireNonNullElse(Text.join(", ", Stream.of(line, id)), "a row without an id");
  }

  Rejection rejection(String cause) {
    return Rejection.of(place, givenId().orElse(null), cause, String.join(" | ", cells));
  }

  List<RowNames.Name> names() {
    return RowNames.of(layout(), asRow());
  }

  List<NamePart> nameParts() {
    List<NamePart> parts = new ArrayList<>();
    FieldColumns layout = layout();
    for (Field field : Field.NAME_PARTS) {
      for (FieldColumns.Column column : layout.of(field)) {
        String value = value(column.place());
        if (value != null) {
          parts.add(NamePart.of(Objects.requireNonNull(PART_TYPES.get(field)), value));
        }
      }
    }
    return parts;
  }

  List<String> aliases() {
    return columns().placesOf(Columns.Extra.ALIASES).stream()
        .flatMap(place -> values(place).stream())
        .toList();
  }

  Row asRow() {
    return RowFactory.create(cells.toArray());
  }

  /** The tidied cell, or null where it is empty or a marker such as NULL. */
  @Nullable String value(int place) {
    return tidied(cells.get(place));
  }

  /** The values of a cell that may hold several. */
  List<String> values(int place) {
    return SEPARATOR
        .splitAsStream(cells.get(place))
        .map(WatchlistRow::tidied)
        .filter(Objects::nonNull)
        .toList();
  }

  List<String> birthDates() {
    return layout().of(Field.BIRTH_DATE).stream()
        .flatMap(column -> values(column.place()).stream())
        .toList();
  }

  /**
   * What each birth date in figures shows of its column: the order, or empty if it could be both.
   */
  List<Optional<DateOrder.First>> dateOrders() {
    Optional<DateOrder.First> stated =
        layout().of(Field.BIRTH_DATE).stream()
            .flatMap(column -> Headers.dateOrder(column.header()).stream())
            .findFirst();
    List<Optional<DateOrder.First>> orders = new ArrayList<>();
    for (String text : birthDates()) {
      WrittenDates.Numeric.of(text)
          .filter(date -> date.first() != date.second())
          .ifPresent(date -> orders.add(DateOrder.First.shownBy(date).or(() -> stated)));
    }
    return orders;
  }

  private String derivedId() {
    List<String> names = names().stream().map(RowNames.Name::text).toList();
    String content = (names.isEmpty() ? cells : List.of(names, birthDates())).toString();
    return DigestUtils.sha256Hex(content.toLowerCase(Locale.ROOT)).substring(0, DERIVED_ID_LENGTH);
  }

  private static @Nullable String tidied(String cell) {
    String text = Text.tidy(cell);
    return text == null || MissingValues.includes(text) ? null : text;
  }
}
