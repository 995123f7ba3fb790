package dev.crosslist.publish.tables;

import dev.crosslist.engine.rows.Inline;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Party;
import dev.crosslist.snapshot.DerivedColumns;
import dev.crosslist.snapshot.Edition;
import java.io.Serializable;
import java.time.Instant;
import org.apache.spark.api.java.JavaRDD;

/** A row of {@code parties}. */
public record PartyRow(@Inline Party party, @Inline DerivedColumns derived)
    implements Serializable {

  public static JavaRDD<PartyRow> of(SanctionsList list, Instant readAt) {
    Edition.Source edition = list.info().edition();
    return list.parties()
        .map(party -> new PartyRow(party, DerivedColumns.of(party, edition, readAt)));
  }
}
