package dev.crosslist.bulk;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.not;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * The result of screening, and the tables that follow from it. Each has the input's columns, then
 * {@code row_number}, then columns of its own, and is one partition in the input's order.
 *
 * @param input the input's columns
 * @param rows cached rows of {@link ScreenedRow}, each with its cells in the column {@code input}
 * @param digests cached blocks of {@link RowDigest}s, one digest for each row of the input
 */
public record ScreenedRows(
    StructType input, Dataset<Row> rows, Dataset<Row> digests, Counts counts) {
  private static final String ROW_NUMBER = "row_number";
  private static final String RENAMED = "input_";

  /**
   * What became of the input's rows.
   *
   * @param rows all of the input, the unscreened ones included
   * @param alerts the hits that are not discounted
   */
  public record Counts(
      long rows, long unscreened, long rowsWithAlerts, long alerts, long discounted) {
    static final Counts NONE = new Counts(0, 0, 0, 0, 0);

    /** What the row adds, apart from itself. */
    static Counts of(ScreenedRow row) {
      long alerts = row.hits().stream().filter(each -> each.hit().isMatch()).count();
      return new Counts(
          0,
          row.problem() == null ? 0 : 1,
          Math.min(1, alerts),
          alerts,
          row.hits().size() - alerts);
    }

    Counts plus(Counts other) {
      return new Counts(
          rows + other.rows,
          unscreened + other.unscreened,
          rowsWithAlerts + other.rowsWithAlerts,
          alerts + other.alerts,
          discounted + other.discounted);
    }
  }

  /** The table {@code hits}. */
  public Dataset<Row> hits() {
    return allHits().where(col("is_match"));
  }

  public Dataset<Row> discounted() {
    return allHits().where(not(col("is_match")));
  }

  public Dataset<Row> unscreened() {
    return beside(ordered().where(col("problem").isNotNull()), "", List.of("problem"));
  }

  /**
   * Warns of unscreened rows, pointing to {@code listing}.
   *
   * @throws BadInputException if no row of the input {@code name} could be screened
   */
  public void reportUnscreened(String name, String listing, Consumer<String> warnings) {
    if (counts.unscreened == 0) {
      return;
    }
    if (counts.unscreened == counts.rows && counts.alerts + counts.discounted == 0) {
      throw new BadInputException(
          name,
          "none of the %s rows could be screened. The first: %s"
              .formatted(
                  Text.count(counts.rows), unscreened().select("problem").first().getString(0)));
    }
    warnings.accept(
        "%s of the rows could not be screened: see %s"
            .formatted(Text.count(counts.unscreened), listing));
  }

  /** The rows are cached and few, so one task sorts them without a shuffle. */
  private Dataset<Row> ordered() {
    return rows.coalesce(1).sortWithinPartitions(ROW_NUMBER);
  }

  private Dataset<Row> allHits() {
    return beside(
        ordered().select(col("input"), col(ROW_NUMBER), explode(col("hits")).as("hit")),
        "hit.",
        List.of(RowCodec.of(HitRow.class).schema().fieldNames()));
  }

  /** An input column whose name is taken gets a prefix. Spark ignores the case of names. */
  private Dataset<Row> beside(Dataset<Row> frame, String ownPath, List<String> own) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.add(ROW_NUMBER);
    taken.addAll(own);
    Set<String> given = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    given.addAll(List.of(input.fieldNames()));
    List<Column> columns = new ArrayList<>();
    for (String header : input.fieldNames()) {
      String name = header;
      while (taken.contains(name) || (!name.equals(header) && given.contains(name))) {
        name = RENAMED + name;
      }
      taken.add(name);
      columns.add(col("input._" + columns.size()).as(name));
    }
    columns.add(col(ROW_NUMBER));
    own.forEach(name -> columns.add(col(ownPath + name).as(name)));
    return frame.select(columns.toArray(Column[]::new));
  }
}
