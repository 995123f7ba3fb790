package dev.crosslist.bulk;

import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.ListedFinding;
import dev.crosslist.screen.Participant;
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
    String entityId,
    String role) {
  static HitRow of(ListedFinding finding) {
    return of(finding.hit(), finding.participant().role(), finding.reason());
  }

  static HitRow ofCustomer(Hit hit) {
    return of(hit, Participant.CUSTOMER, hit.reason());
  }

  private static HitRow of(Hit hit, String role, String reason) {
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
        reason,
        hit.entityId(),
        role);
  }
}
