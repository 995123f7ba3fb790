package dev.crosslist.publish.report;

import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.LinkCounts;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.ScoredPair;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The report's rows and counts of matches and pairs to review. Takes {@link ScoredPair} rows. */
final class PairItems {
  private record Score(String leftId, String rightId, Outcome outcome, double score) {}

  private PairItems() {}

  /** Rows of {@link Item}: the least certain matches first, and the likeliest pairs to review. */
  static Dataset<Row> items(Dataset<Row> pairs, ShownLists shown) {
    return Frames.flatMap(
        pairs,
        ScoredPair.class,
        Item.class,
        pair -> shown.hasParties(pair.leftId(), pair.rightId()) ? List.of(item(pair)) : List.of());
  }

  /** Rows of {@link Item.Key}. */
  static Dataset<Row> keys(Dataset<Row> pairs, ShownLists shown) {
    return Frames.flatMap(
        pairs,
        Score.class,
        Item.Key.class,
        pair ->
            shown.hasParties(pair.leftId, pair.rightId)
                ? List.of(
                    Item.Key.of(Section.SCORES, pair.outcome.label(), LinkCounts.bin(pair.score)))
                : List.of());
  }

  private static Item item(ScoredPair pair) {
    List<?> evidence =
        pair.evidence().stream()
            .map(
                piece ->
                    Arrays.asList(
                        piece.field(),
                        piece.leftValue(),
                        piece.rightValue(),
                        Math.round(piece.weight() * 100) / 100.0))
            .toList();
    String json =
        CompactJson.array(
            pair.leftId(), pair.rightId(), roundedDown(pair.score()), pair.reason(), evidence);
    return pair.outcome() == Outcome.MATCH
        ? Item.of(Section.LINKS, highestFirst(1 - pair.score(), pair), json)
        : Item.of(Section.REVIEW, highestFirst(pair.score(), pair), json)
            .needing(pair.leftId(), pair.rightId());
  }

  /** So that no score reaches a threshold that it missed. */
  private static double roundedDown(double score) {
    return Math.floor(score * 10_000 + 1e-9) / 10_000;
  }

  private static String highestFirst(double share, ScoredPair pair) {
    return String.join(
        " ", Item.descending(Math.round(share * 1_000_000)), pair.leftId(), pair.rightId());
  }
}
