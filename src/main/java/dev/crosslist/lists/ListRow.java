package dev.crosslist.lists;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Ending;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One of the rows that together describe a party.
 *
 * @param party the reference that the party's rows share
 */
public record ListRow(String party, Place place, Map<String, String> fields)
    implements Serializable {

  public @Nullable String get(String field) {
    return fields.get(field);
  }

  public String require(String field) {
    return place.require(field, get(field));
  }

  /** Its values, for a {@link Rejection}. */
  public String text() {
    return Rejection.textOf(fields);
  }

  /** Opens a list's table so that its broken rows are rejected. */
  public static Table openTable(Input file, List<String> required, Notes notes) throws IOException {
    return Table.openLeniently(
        file,
        required,
        (row, cause) -> notes.rejections().add(Rejection.ofRow(file.name(), row, cause)));
  }

  /**
   * What a reader makes of each of a table's rows. A row that it finds at fault is rejected. Warns
   * where the last line may be cut.
   */
  public static Cursor<ListRow> fromTable(
      Input file, Table table, Notes notes, BiFunction<TableRow, Place, Optional<ListRow>> reader) {
    Cursor<ListRow> rows =
        table.filterMap(
            row -> {
              Place place = new Place(file.name(), row.line());
              return notes
                  .rejections()
                  .readOrReject(
                      place,
                      () -> reader.apply(row, place),
                      () -> null,
                      () -> Rejection.textOf(row.cells()))
                  .flatMap(read -> read);
            });
    return new Cursor<>() {
      @Override
      public @Nullable ListRow next() throws IOException {
        ListRow row = rows.next();
        if (row == null && table.ending() == Ending.MID_LINE) {
          notes.warn("the last line has no line end, so the file may be cut short");
        }
        return row;
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  /** A field's distinct values over the rows, in their order. */
  public static Set<String> values(List<ListRow> rows, String field) {
    Set<String> values = new LinkedHashSet<>();
    for (ListRow row : rows) {
      String value = row.get(field);
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }

  /** A shuffle keeps no order, and a party must not depend on one. */
  static List<ListRow> inOrder(List<ListRow> rows) {
    return rows.stream().sorted(Comparator.comparingLong(row -> row.place.line())).toList();
  }
}
