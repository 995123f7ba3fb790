package dev.crosslist.publish;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.link.Links;
import dev.crosslist.link.Match;
import dev.crosslist.link.Tally;
import dev.crosslist.link.entities.Entity;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.publish.changes.Change;
import dev.crosslist.publish.changes.Changes;
import dev.crosslist.publish.tables.NameRow;
import dev.crosslist.publish.tables.PartyRow;
import dev.crosslist.publish.tables.TableName;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * All that one run has to publish.
 *
 * @param filled for each list and field, how many parties have a value
 */
public record RunOutput(
    List<SanctionsList> lists,
    Map<String, Map<String, Long>> filled,
    Links links,
    Changes changes) {

  List<ListInfo> inputs() {
    return lists.stream().map(SanctionsList::info).toList();
  }

  Dataset<Row> table(TableName table, SparkSession spark, Instant readAt) {
    return switch (table) {
      case PARTIES ->
          RowCodec.toFrame(spark, ofAll(list -> PartyRow.of(list, readAt)), PartyRow.class);
      case NAMES ->
          RowCodec.toFrame(
              spark, ofAll(SanctionsList::parties).flatMap(NameRow::of), NameRow.class);
      case MATCHES -> RowCodec.toFrame(spark, links.matches(), Match.class);
      case REVIEW -> RowCodec.toFrame(spark, links.review(), Match.class);
      case ENTITIES -> RowCodec.toFrame(spark, Entity.rows(links.parties()), Entity.class);
      case CHANGES -> RowCodec.toFrame(spark, changes.rows(), Change.class);
    };
  }

  RunRecord.Counts counts() {
    Tally tally = links.tally();
    return new RunRecord.Counts(
        tally.candidates(),
        tally.matches(),
        tally.matchesByType(),
        tally.review(),
        changes.counts(),
        filled);
  }

  /** In no more tasks than linking had, as each one generates the code for its rows anew. */
  private <T> JavaRDD<T> ofAll(Function<SanctionsList, JavaRDD<T>> rows) {
    return lists.stream()
        .map(rows)
        .reduce(JavaRDD::union)
        .orElseThrow()
        .coalesce(links.parties().getNumPartitions());
  }
}
