package dev.crosslist.bulk;

import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Hit;
import org.jspecify.annotations.Nullable;

/** The scalar fields of a {@link Hit}: the columns that follow the input's in a table of hits. */
public record HitRow(
    String partyId,
    String source,
    @Nullable Long sdnEntryId,
    PartyType sdnType,
    String primaryName,
    String matchedName,
    boolean weakAlias,
    int matchScore,
    int editDistance,
    double score,
    boolean isMatch,
    String reason,
    String entityId) {
  /** {@code columns} hold the name that was screened, where a row may have several. */
  static HitRow of(Hit hit, @Nullable String columns) {
    return new HitRow(
        hit.partyId(),
        hit.source(),
        hit.sdnEntryId(),
        hit.sdnType(),
        hit.primaryName(),
        hit.matchedName(),
        hit.weakAlias(),
        hit.matchScore(),
        hit.editDistance(),
        hit.score(),
        hit.isMatch(),
        columns == null ? hit.reason() : "column " + columns + ": " + hit.reason(),
        hit.entityId());
  }
}
