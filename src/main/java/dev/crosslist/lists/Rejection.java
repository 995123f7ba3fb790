package dev.crosslist.lists;

import dev.crosslist.files.Grid;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A record of a list that could not be read.
 *
 * @param line on which it starts, or 0 in a table that has no lines
 * @param reference the list's own id of its party, or null where that is unreadable too
 * @param text its values, as far as {@link #MAX_TEXT_LENGTH}
 */
public record Rejection(
    String file, long line, @Nullable String reference, String cause, String text)
    implements Serializable, Comparable<Rejection> {
  static final int MAX_TEXT_LENGTH = 4_000;
  private static final int MAX_CAUSE_LENGTH = 300;
  private static final Comparator<Rejection> BY_PLACE =
      Comparator.comparing(Rejection::file)
          .thenComparingLong(Rejection::line)
          .thenComparing(Rejection::toString);

  public static Rejection of(Place place, @Nullable String reference, String cause, String text) {
    return new Rejection(
        place.file(),
        place.line(),
        reference,
        StringUtils.abbreviate(cause, MAX_CAUSE_LENGTH),
        StringUtils.left(text, MAX_TEXT_LENGTH));
  }

  /** A row that cannot be divided into its columns, so that no cell is known to be its id. */
  public static Rejection ofRow(String file, Grid.Line row, String cause) {
    return of(new Place(file, row.number()), null, cause, String.join(" | ", row.cells()));
  }

  /** A row's cells as a rejection's text, in an order that does not vary. */
  public static String textOf(Map<String, String> cells) {
    return cells.values().stream()
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .collect(Collectors.joining(" | "));
  }

  /** As in "sdn.xml, line 8: the record has no uid". */
  public String describe() {
    return file.substring(file.lastIndexOf('/') + 1)
        + (line == 0 ? "" : ", line " + line)
        + ": "
        + cause;
  }

  @Override
  public int compareTo(Rejection other) {
    return BY_PLACE.compare(this, other);
  }
}
