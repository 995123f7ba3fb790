package dev.crosslist.lists.watchlist;

import dev.crosslist.files.Header;
import dev.crosslist.files.WordTable;
import dev.crosslist.tabular.Headers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** What a watchlist's column can hold beyond the fields of a customer file. */
enum ExtraColumn {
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
  DETAIL;

  private static final Map<String, ExtraColumn> BY_HEADER = new LinkedHashMap<>();

  static {
    for (List<String> row : WordTable.rows(ExtraColumn.class, "columns.txt")) {
      ExtraColumn column = valueOf(row.get(0));
      row.subList(1, row.size()).forEach(header -> BY_HEADER.put(Header.looseKey(header), column));
    }
  }

  static ExtraColumn of(String header) {
    return BY_HEADER.getOrDefault(
        StringUtils.stripEnd(Header.looseKey(header), "0123456789"), DETAIL);
  }

  /** The place of the likeliest id column: one of those above, or else one such as "Ref". */
  static Optional<Integer> idAmong(List<String> headers) {
    List<String> ranking = List.copyOf(BY_HEADER.keySet());
    return IntStream.range(0, headers.size())
        .boxed()
        .filter(place -> BY_HEADER.get(Header.looseKey(headers.get(place))) == ID)
        .min(Comparator.comparing(place -> ranking.indexOf(Header.looseKey(headers.get(place)))))
        .or(() -> headers.stream().filter(Headers::suggestsKey).findFirst().map(headers::indexOf));
  }
}
