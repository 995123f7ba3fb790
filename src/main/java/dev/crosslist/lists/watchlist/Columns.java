package dev.crosslist.lists.watchlist;

import dev.crosslist.files.Header;
import dev.crosslist.files.WordTable;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.Headers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/**
 * What each column of a watchlist holds.
 *
 * @param fields those that a customer file has too
 * @param id the place of the id
 * @param extras all other columns, by their places
 */
record Columns(FieldColumns fields, Optional<Integer> id, Map<Integer, Extra> extras) {
  private static final Map<String, Extra> BY_HEADER = new LinkedHashMap<>();
  private static final DirectMappedCache<List<String>, Columns> KNOWN =
      new DirectMappedCache<>(101, Columns::find);

  static {
    for (List<String> row : WordTable.rows(Columns.class, "columns.txt")) {
      Extra extra = Extra.valueOf(row.get(0));
      row.subList(1, row.size()).forEach(header -> BY_HEADER.put(Header.looseKey(header), extra));
    }
  }

  /** What a column can hold beyond the fields of a customer file. */
  enum Extra {
    ID,
    ALIASES,
    PROGRAMS,
    REMARKS,
    LISTED_ON,
    ADDRESS,
    CITY,
    BIRTHPLACE,
    GENDER,
    /** Any other. It is kept as a detail under its header. */
    DETAIL
  }

  static Columns of(List<String> headers) {
    return KNOWN.get(headers);
  }

  List<Integer> placesOf(Extra extra) {
    return extras.keySet().stream().filter(place -> extras.get(place) == extra).toList();
  }

  /** The id is the likeliest of the columns that are known as one, or else one such as "Ref". */
  private static Columns find(List<String> headers) {
    FieldColumns fields = FieldColumns.find(headers, Map.of());
    List<String> keys = headers.stream().map(Header::looseKey).toList();
    List<String> ranking = List.copyOf(BY_HEADER.keySet());
    List<Integer> others = fields.unused();
    Optional<Integer> id =
        others.stream()
            .filter(place -> BY_HEADER.get(keys.get(place)) == Extra.ID)
            .min(Comparator.comparing(place -> ranking.indexOf(keys.get(place))))
            .or(
                () ->
                    others.stream()
                        .filter(place -> Headers.suggestsKey(headers.get(place)))
                        .findFirst());
    Map<Integer, Extra> extras = new TreeMap<>();
    for (int place : others) {
      String unnumbered = StringUtils.stripEnd(keys.get(place), "0123456789");
      extras.put(place, BY_HEADER.getOrDefault(unnumbered, Extra.DETAIL));
    }
    id.ifPresent(extras::remove);
    return new Columns(fields, id, extras);
  }
}
