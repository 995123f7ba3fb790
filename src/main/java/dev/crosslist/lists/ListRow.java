package dev.crosslist.lists;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
