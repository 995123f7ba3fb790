package dev.crosslist.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.engine.rows.Rows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A table's values as text. */
final class Cells {
  private Cells() {}

  /** A year or an id that a table stores as a floating-point number reads as it was typed. */
  static String text(Object cell) {
    if (cell instanceof String text) {
      return text;
    } else if (cell instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    } else if (cell instanceof byte[] bytes) {
      return new String(bytes, UTF_8);
    }
    return Rows.java(cell).toString();
  }

  /** Numbers stay numbers, so that a minus sign is not taken for a formula. */
  static List<@Nullable Object> forCsv(Row row) {
    List<@Nullable Object> cells = new ArrayList<>(row.size());
    for (int i = 0; i < row.size(); i++) {
      Object cell = row.get(i);
      cells.add(cell == null || cell instanceof Number ? cell : text(cell));
    }
    return cells;
  }
}
