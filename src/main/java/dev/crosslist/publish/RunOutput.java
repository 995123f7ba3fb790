package dev.crosslist.publish;

import dev.crosslist.link.LinkCounts;
import dev.crosslist.link.Links;
import dev.crosslist.link.entities.Entity;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.publish.changes.Changes;
import dev.crosslist.publish.tables.LinkRow;
import dev.crosslist.publish.tables.Match;
import dev.crosslist.publish.tables.NameRow;
import dev.crosslist.publish.tables.PartyRow;
import dev.crosslist.publish.tables.RejectedRow;
import dev.crosslist.publish.tables.TableName;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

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

  Dataset<Row> table(TableName table, Instant readAt) {
    return switch (table) {
      case PARTIES -> PartyRow.rows(lists, readAt);
      case NAMES -> NameRow.rows(SanctionsList.union(lists));
      case LINKS -> LinkRow.rows(links.pairs());
      case MATCHES -> Match.rows(links.pairs(), Outcome.MATCH);
      case REVIEW -> Match.rows(links.pairs(), Outcome.REVIEW);
      case ENTITIES -> Entity.rows(links.parties(), Source.codes());
      case CHANGES -> changes.rows();
      case REJECTED -> RejectedRow.rows(links.parties().sparkSession(), lists);
    };
  }

  RunRecord.Counts counts() {
    LinkCounts found = links.counts();
    return new RunRecord.Counts(
        found.candidates(),
        found.matches(),
        found.matchesByType(),
        found.review(),
        changes.counts(),
        filled);
  }
}
