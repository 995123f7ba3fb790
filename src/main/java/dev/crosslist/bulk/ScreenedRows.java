package dev.crosslist.bulk;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.not;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The result of screening, and the tables that follow from it. Each has the input's columns, then
 * {@code row_number}, then columns of its own, and is one partition in the input's order.
 *
 * @param input the input's columns
 * @param rows cached rows of {@link ScreenedRow}, each with its cells in the column {@code input}
 */
public record ScreenedRows(StructType input, Dataset<Row> rows, Counts counts) {
  private static final String ROW_NUMBER = "row_number";
  private static final String RENAMED = "input_";

  /**
   * What became of the input's rows.
   *
   * @param rows all of the input, the unscreened ones included
   * @param alerts the hits that are not discounted
   */
  public record Counts(
      long rows, long unscreened, long rowsWithAlerts, long alerts, long discounted) {}

  private record Outcome(List<HitRow> hits, @Nullable String problem) {}

  /** Fills the cache, and so does the screening. */
  static ScreenedRows count(StructType input, Dataset<Row> rows, long inputRows) {
    Dataset<Row> counts =
        Frames.mapPartitions(
            rows, Outcome.class, Counts.class, all -> List.of(count(all, inputRows)).iterator());
    return new ScreenedRows(input, rows, Frames.collect(counts, Counts.class).get(0));
  }

  /** The alerts and the discounted hits, in the columns of {@link HitRow}. */
  public Dataset<Row> allHits() {
    return hits(List.of(RowCodec.of(HitRow.class).schema().fieldNames()));
  }

  /** The table {@code hits}. */
  public Dataset<Row> hits() {
    return hits(releasedColumns()).where(col("is_match"));
  }

  public Dataset<Row> discounted() {
    return hits(releasedColumns()).where(not(col("is_match")));
  }

  public Dataset<Row> unscreened() {
    return beside(rows.where(col("problem").isNotNull()), "", List.of("problem"));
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
              .formatted(Text.count(counts.rows), rows.select("problem").first().getString(0)));
    }
    warnings.accept(
        "%s of the rows could not be screened: see %s"
            .formatted(Text.count(counts.unscreened), listing));
  }

  private static List<String> releasedColumns() {
    return Stream.of(RowCodec.of(HitRow.class).schema().fieldNames())
        .filter(name -> !name.equals("entity_id"))
        .toList();
  }

  private Dataset<Row> hits(List<String> own) {
    return beside(
        rows.select(col("input"), col(ROW_NUMBER), explode(col("hits")).as("hit")), "hit.", own);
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

  private static Counts count(Iterator<Outcome> rows, long inputRows) {
    long unscreened = 0;
    long rowsWithAlerts = 0;
    long alerts = 0;
    long discounted = 0;
    while (rows.hasNext()) {
      Outcome row = rows.next();
      long matches = row.hits.stream().filter(HitRow::isMatch).count();
      unscreened += row.problem == null ? 0 : 1;
      rowsWithAlerts += matches > 0 ? 1 : 0;
      alerts += matches;
      discounted += row.hits.size() - matches;
    }
    return new Counts(inputRows, unscreened, rowsWithAlerts, alerts, discounted);
  }
}
