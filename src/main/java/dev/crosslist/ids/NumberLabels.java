package dev.crosslist.ids;

import dev.crosslist.files.WordTable;
import dev.crosslist.party.IdKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that announce a number in prose. */
final class NumberLabels {
  private static final Map<String, IdKind> KINDS = new HashMap<>();

  static {
    for (List<String> row : WordTable.rows(NumberLabels.class, "number-labels.txt")) {
      row.subList(1, row.size()).forEach(label -> KINDS.put(label, IdKind.valueOf(row.get(0))));
    }
  }

  /** A regular expression for any one label, the longest first. */
  static final String ANY =
      KINDS.keySet().stream()
          .sorted(Comparator.comparingInt(String::length).reversed().thenComparing(label -> label))
          .collect(Collectors.joining("|", "(?iu:", ")"));

  private static final Pattern WHOLE_WORDS = Pattern.compile("(?<!\\p{L})" + ANY + "(?!\\p{L})");

  private NumberLabels() {}

  /** The last label in the text decides, as it stands nearest to the number. */
  static Optional<IdKind> kind(String text) {
    return WHOLE_WORDS
        .matcher(text)
        .results()
        .flatMap(label -> Stream.ofNullable(KINDS.get(label.group().toLowerCase(Locale.ROOT))))
        .reduce((earlier, later) -> later);
  }
}
