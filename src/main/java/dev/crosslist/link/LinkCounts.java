package dev.crosslist.link;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.party.PartyType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Linking in figures, over all pairs of lists.
 *
 * @param candidates how many pairs each blocking rule proposed
 * @param rejectedScores how many rejected pairs scored in each twentieth of the range from 0 to 1
 */
public record LinkCounts(
    Map<String, Long> candidates,
    Map<String, Long> matchesByType,
    long review,
    Thresholds thresholds,
    List<Long> rejectedScores) {
  public static final int SCORE_BINS = 20;

  private record Cell(PartyType entityType, Outcome outcome, long bin, long count) {}

  /** Takes the pairs that clustering kept, and all that were scored. */
  static LinkCounts of(
      Dataset<Row> kept, Dataset<Row> scored, Map<String, Long> candidates, Thresholds thresholds) {
    Dataset<Row> pairs = kept.union(scored.where(col("outcome").equalTo(Outcome.REJECTED.label())));
    Column bin = least(floor(col("score").multiply(SCORE_BINS)), lit(SCORE_BINS - 1L)).as("bin");
    List<Cell> cells =
        Frames.collect(pairs.groupBy(col("entity_type"), col("outcome"), bin).count(), Cell.class);
    Map<String, Long> byType = new TreeMap<>();
    cells.stream()
        .filter(cell -> cell.outcome == Outcome.MATCH)
        .forEach(cell -> byType.merge(cell.entityType.label(), cell.count, Long::sum));
    return new LinkCounts(
        candidates,
        byType,
        sum(cells, cell -> cell.outcome == Outcome.REVIEW),
        thresholds,
        IntStream.range(0, SCORE_BINS)
            .mapToObj(i -> sum(cells, cell -> cell.outcome == Outcome.REJECTED && cell.bin == i))
            .toList());
  }

  /** A score's place in {@link #rejectedScores}. */
  public static int bin(double score) {
    return Math.min((int) (score * SCORE_BINS), SCORE_BINS - 1);
  }

  public long matches() {
    return matchesByType.values().stream().mapToLong(Long::longValue).sum();
  }

  private static long sum(List<Cell> cells, Predicate<Cell> counted) {
    return cells.stream().filter(counted).mapToLong(Cell::count).sum();
  }
}
