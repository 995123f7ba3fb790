package dev.crosslist.publish.tables;

import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A row of {@code links}: a matched or doubtful pair from any two lists. */
public record LinkRow(
    String leftId,
    String rightId,
    String leftSource,
    String rightSource,
    String leftName,
    String rightName,
    PartyType entityType,
    Outcome outcome,
    double score,
    String reason,
    List<Evidence> evidence) {
  /** Takes rows of {@link ScoredPair}. */
  public static Dataset<Row> rows(Dataset<Row> pairs) {
    return Frames.map(pairs, ScoredPair.class, LinkRow.class, LinkRow::of);
  }

  static LinkRow of(ScoredPair pair) {
    return new LinkRow(
        pair.leftId(),
        pair.rightId(),
        Party.sourceOf(pair.leftId()),
        Party.sourceOf(pair.rightId()),
        pair.details().left().name(),
        pair.details().right().name(),
        pair.entityType(),
        pair.outcome(),
        pair.score(),
        pair.reason(),
        pair.evidence());
  }
}
