package dev.crosslist.publish.tables;

import static java.util.Objects.requireNonNull;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.engine.rows.Inline;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Party;
import dev.crosslist.snapshot.DerivedColumns;
import dev.crosslist.snapshot.Edition;
import java.io.Serializable;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A row of {@code parties}. */
public record PartyRow(@Inline Party party, @Inline DerivedColumns derived)
    implements Serializable {

  public static Dataset<Row> rows(List<SanctionsList> lists, Instant readAt) {
    Map<String, Edition.Source> editions = new HashMap<>();
    lists.forEach(list -> editions.put(list.info().source(), list.info().edition()));
    return Frames.map(
        SanctionsList.union(lists),
        PartyRecord.class,
        PartyRow.class,
        row ->
            new PartyRow(
                row.party(),
                DerivedColumns.of(
                    row.party(), requireNonNull(editions.get(row.source())), readAt)));
  }
}
