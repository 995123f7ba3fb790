package dev.crosslist.screen;

import dev.crosslist.compare.Identifiers.Agreement;
import dev.crosslist.index.names.NameComparison;
import dev.crosslist.index.numbers.NumberIndex;
import dev.crosslist.index.numbers.Numbers;
import dev.crosslist.party.Link;
import dev.crosslist.party.Party;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The score of one name of one party, and what led to it.
 *
 * @param comparison null where only a number was given
 * @param holder null unless the party was found by its number
 */
record ScoredHit(
    ListedName name,
    @Nullable NameComparison comparison,
    NumberIndex.@Nullable Holder holder,
    List<EntityComparison.Result> qualifiers,
    double score,
    Outcome outcome) {
  enum Outcome {
    ALERT,
    /** It would be an alert, but for its qualifiers. */
    DISCOUNTED,
    SIMILAR
  }

  static final Comparator<ScoredHit> HIGHEST_FIRST =
      Comparator.comparingDouble((ScoredHit hit) -> -hit.score)
          .thenComparing(hit -> hit.holder == null)
          .thenComparingDouble(hit -> hit.comparison == null ? 0 : -hit.comparison.match().score())
          .thenComparing(hit -> hit.name.isWeak())
          .thenComparing(hit -> hit.name.place() > 0)
          .thenComparingInt(hit -> hit.name.number())
          .thenComparingInt(hit -> hit.name.place());

  static final Comparator<ScoredHit> BEST_FIRST =
      Comparator.comparing(ScoredHit::outcome).thenComparing(HIGHEST_FIRST);

  Hit hit(Query query) {
    Party party = name.party();
    int distance = comparison == null ? 0 : comparison.editDistance();
    Tier tier =
        comparison == null || holder != null
            ? Tier.EQUAL
            : Tier.of(distance, query.threshold(), comparison.overlap());
    return new Hit(
        party.partyId(),
        name.entry().entityId(),
        party.source(),
        party.sdnEntryId(),
        party.entityType(),
        party.primaryName().fullName(),
        name.text(),
        name.isWeak(),
        tier.number(),
        distance,
        party.programs(),
        party.legalAuthorities(),
        party.datesOfBirth(),
        party.nationalities(),
        score,
        outcome == Outcome.ALERT,
        outcome == Outcome.DISCOUNTED,
        reason(query),
        name.entry().links().stream().map(Link::partyId).toList());
  }

  private String reason(Query query) {
    StringJoiner reason = new StringJoiner("; ");
    if (holder != null) {
      reason.add(holder.reason(hasSameNumber(query)));
    }
    if (comparison != null) {
      reason.add(comparison.match().reason());
    }
    if (comparison != null && name.place() > 0) {
      reason.add("compared with the alias \"" + name.text() + "\"");
    }
    if (name.isWeak()) {
      reason.add("the list marks this alias as weak");
    }
    qualifiers.forEach(qualifier -> reason.add(qualifier.reason()));
    return reason.toString();
  }

  private boolean hasSameNumber(Query query) {
    return Optional.ofNullable(query.id())
        .flatMap(query.qualifiers()::keyed)
        .filter(number -> Numbers.agreement(number, name.party()) == Agreement.SAME)
        .isPresent();
  }
}
