package dev.crosslist.bulk;

import dev.crosslist.tabular.FieldColumns;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring rows of the input, which travel together.
 *
 * @param position sorts the batches into the input's order
 * @param table the name of the file, sheet or table that they are from
 * @param laterLayout that of a further header above these rows, under which they are read as well
 * @param faults why rows could not be read, by their places in the batch
 */
record Batch(
    String position,
    String table,
    FieldColumns layout,
    @Nullable FieldColumns laterLayout,
    List<Row> rows,
    Map<Integer, String> faults,
    List<String> warnings)
    implements Serializable {
  static final int ROWS = 1000;

  /** The place of the nth batch of the part of a file that starts at {@code offset}. */
  static String position(String file, long offset, long nth) {
    return String.format(Locale.ROOT, "%s\0%019d %019d", file, offset, nth);
  }
}
