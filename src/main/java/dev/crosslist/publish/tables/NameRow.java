package dev.crosslist.publish.tables;

import dev.crosslist.engine.rows.Column;
import dev.crosslist.files.Text;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.util.Iterator;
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

  public static Iterator<NameRow> of(Party party) {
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
        .iterator();
  }
}
