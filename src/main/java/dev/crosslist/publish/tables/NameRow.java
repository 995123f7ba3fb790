package dev.crosslist.publish.tables;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Column;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.Text;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A row of {@code names}, under the column names that users of ConList know. */
public record NameRow(
    @Column("AliasType") AliasType aliasType,
    @Column("ID") @Nullable Long id,
    @Column("firstName") @Nullable String firstName,
    @Column("lastName") @Nullable String lastName,
    @Column("GroupID") @Nullable Long groupId,
    @Column("GroupTypeDescription") PartyType type,
    String source,
    String partyId,
    String fullName,
    AliasQuality aliasQuality)
    implements Serializable {

  /** Takes rows of {@link PartyRecord}. */
  public static Dataset<Row> rows(Dataset<Row> parties) {
    return Frames.flatMap(parties, PartyRecord.class, NameRow.class, row -> of(row.party()));
  }

  private static List<NameRow> of(Party party) {
    return party.names().stream()
        .map(
            name ->
                new NameRow(
                    name.aliasType(),
                    name.id(),
                    Text.tidy(name.givenNames()),
                    Text.tidy(name.lastName()),
                    party.sdnEntryId() != null ? party.sdnEntryId() : party.ukGroupId(),
                    party.entityType(),
                    party.source(),
                    party.partyId(),
                    name.fullName(),
                    name.aliasQuality()))
        .toList();
  }
}
