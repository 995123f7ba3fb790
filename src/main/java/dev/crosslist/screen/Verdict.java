package dev.crosslist.screen;

import dev.crosslist.party.Link;
import dev.crosslist.party.Party;
import dev.crosslist.screen.index.Fit;
import dev.crosslist.screen.index.ListedName;
import dev.crosslist.screen.numbers.NumberIndex;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The score of one name of one party, and what led to it.
 *
 * @param fit null where only a number was sought
 * @param holder null unless the party was found by its number
 */
record Verdict(
    ListedName name,
    @Nullable Fit fit,
    NumberIndex.@Nullable Holder holder,
    List<Clue> clues,
    double score,
    boolean alert) {
  static final Comparator<Verdict> BEST_FIRST =
      Comparator.comparingDouble((Verdict verdict) -> -verdict.score)
          .thenComparing(verdict -> verdict.holder == null)
          .thenComparingDouble(verdict -> verdict.fit == null ? 0 : -verdict.fit.match().score())
          .thenComparing(verdict -> verdict.name.weak())
          .thenComparing(verdict -> verdict.name.place() > 0)
          .thenComparingInt(verdict -> verdict.name.owner().number())
          .thenComparingInt(verdict -> verdict.name.place());

  Hit hit(int editThreshold) {
    Party party = name.owner().party();
    int distance = fit == null ? 0 : fit.candidate().editDistance();
    Tier tier =
        fit == null || holder != null
            ? Tier.EQUAL
            : Tier.of(distance, editThreshold, fit.candidate().overlap());
    return new Hit(
        party.partyId(),
        party.source(),
        party.sdnEntryId(),
        party.entityType(),
        party.primaryName().fullName(),
        name.parsed().text(),
        name.weak(),
        tier.number(),
        distance,
        party.programs(),
        party.legalAuthorities(),
        party.datesOfBirth(),
        party.nationalities(),
        score,
        alert,
        reason(),
        name.owner().links().stream().map(Link::partyId).toList());
  }

  private String reason() {
    StringJoiner reason = new StringJoiner("; ");
    if (holder != null) {
      reason.add(holder.reason());
    }
    if (fit != null) {
      reason.add(fit.match().reason());
    }
    if (name.weak()) {
      reason.add("the list marks this alias as weak");
    }
    clues.forEach(clue -> reason.add(clue.reason()));
    return reason.toString();
  }
}
