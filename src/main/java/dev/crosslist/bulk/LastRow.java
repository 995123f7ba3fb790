package dev.crosslist.bulk;

import dev.crosslist.files.Ending;
import dev.crosslist.files.Grid;
import dev.crosslist.tabular.RowLayout;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The last row of a text file that may have been cut short: no line break follows it, or it has
 * fewer cells than any row above. Whole files end in both ways too, so only a row with both signs
 * is {@code broken} for certain.
 *
 * @param place the file and line, for messages
 * @param names the row's cells under the columns of names
 */
public record LastRow(String place, boolean broken, @Nullable String key, List<String> names)
    implements Serializable {
  /** What a decoder leaves of a character whose last bytes are missing. */
  private static final String REPLACEMENT_CHARACTER = "\uFFFD";

  /**
   * Empty where the file shows no sign of a cut.
   *
   * @param fewestCells of the header and any row above this one
   */
  static Optional<LastRow> of(
      String file, Grid.Line line, Row row, RowLayout layout, int fewestCells, Ending ending) {
    List<String> cells = line.cells();
    boolean incomplete =
        line.fault() != null
            || cells.size() < fewestCells
            || cells.get(cells.size() - 1).endsWith(REPLACEMENT_CHARACTER);
    if (ending == Ending.MARKED || (ending == Ending.AFTER_LINE && !incomplete)) {
      return Optional.empty();
    }
    return Optional.of(
        new LastRow(
            file + ", line " + line.number(),
            incomplete && ending == Ending.MID_LINE,
            layout.key(row),
            layout.basic().used().stream()
                .filter(column -> column.meaning().field().isName())
                .map(column -> column.value(row))
                .filter(Objects::nonNull)
                .toList()));
  }
}
