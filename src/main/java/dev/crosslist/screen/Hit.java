package dev.crosslist.screen;

import dev.crosslist.party.PartyType;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One party that a query found.
 *
 * @param weakAlias whether the list marks the matched name as weak
 * @param matchScore the tier, from 1 (equal) to 5 (shares keywords)
 * @param score from 0 to 1; it orders the hits and decides {@code isMatch}
 * @param discounted whether it would be an alert, but for a birth date, number, country or type
 * @param alsoListedAs the ids of the same party on other lists
 */
public record Hit(
    String partyId,
    String entityId,
    String source,
    @Nullable Long sdnEntryId,
    PartyType sdnType,
    String primaryName,
    String matchedName,
    boolean weakAlias,
    int matchScore,
    int editDistance,
    List<String> programs,
    List<String> legalAuthorities,
    List<String> datesOfBirth,
    List<String> nationalities,
    double score,
    boolean isMatch,
    boolean discounted,
    String reason,
    List<String> alsoListedAs)
    implements Serializable {
  /** Scores are rounded to this many steps, so that the one shown is the one that decided. */
  static final double STEPS = 10_000;

  public static double rounded(double score) {
    return Math.round(score * STEPS) / STEPS;
  }

  /** The same hit as no alert, with the cause added to its reason. */
  public Hit cleared(String cause) {
    return new Hit(
        partyId,
        entityId,
        source,
        sdnEntryId,
        sdnType,
        primaryName,
        matchedName,
        weakAlias,
        matchScore,
        editDistance,
        programs,
        legalAuthorities,
        datesOfBirth,
        nationalities,
        score,
        false,
        discounted,
        reason + "; no alert: " + cause,
        alsoListedAs);
  }
}
