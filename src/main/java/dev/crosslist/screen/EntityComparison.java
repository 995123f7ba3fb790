package dev.crosslist.screen;

import dev.crosslist.compare.DateAgreement;
import dev.crosslist.compare.Identifiers;
import dev.crosslist.compare.Identifiers.Agreement;
import dev.crosslist.index.numbers.Numbers;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares a query's birth date, countries and number with all that an entity's entries say. The
 * entry that agrees best decides, and the party's own wins a tie.
 */
final class EntityComparison {
  private final Qualifiers given;
  private final List<BirthDate> born;
  private final Optional<Identifiers.Keyed> number;

  /**
   * A qualifier that holds.
   *
   * @param entry another entry of the entity that the reason must name, or null
   */
  record Result(Qualifier qualifier, @Nullable Party entry) {
    Result(Qualifier qualifier) {
      this(qualifier, null);
    }

    String reason() {
      if (entry == null) {
        return qualifier.reason();
      }
      String list = "the " + entry.source() + " list";
      return switch (qualifier) {
        case NO_BIRTH_DATE ->
            "this entry gives no birth year, and its link to %s, which does, is not certain"
                .formatted(entry.partyId());
        case OTHER_NUMBER ->
            "%s gives another number of this kind and country, in %s"
                .formatted(list, entry.partyId());
        case SAME_COUNTRY -> "same country (%s gives it in %s)".formatted(list, entry.partyId());
        default ->
            "%s (%s gives %s in %s)"
                .formatted(
                    qualifier.reason(),
                    list,
                    String.join(" or ", entry.datesOfBirth()),
                    entry.partyId());
      };
    }
  }

  EntityComparison(Query query) {
    DateSpan date = query.qualifiers().birthDate();
    this.given = query.qualifiers();
    this.born =
        date == null
            ? List.of()
            : List.of(new BirthDate(date.iso(), date.from(), date.to(), false, date.iso()));
    this.number = Optional.ofNullable(query.id()).flatMap(given::keyed);
  }

  /** Whether the query gives nothing to compare. */
  boolean isEmpty() {
    return born.isEmpty() && given.countries().isEmpty() && number.isEmpty();
  }

  List<Result> against(ListedEntity entity) {
    List<Result> results = new ArrayList<>(2);
    birth(entity).ifPresent(results::add);
    country(entity).ifPresent(results::add);
    number.flatMap(keyed -> number(keyed, entity)).ifPresent(results::add);
    return results;
  }

  private Optional<Result> birth(ListedEntity entity) {
    if (born.isEmpty()) {
      return Optional.empty();
    }
    Result result =
        entity.party().mayBe(PartyType.INDIVIDUAL)
            ? bestDate(entity)
            : new Result(Qualifier.NOT_A_PERSON);
    return given.dateInDoubt() && result.qualifier.leavesDateUnconfirmed()
        ? Optional.empty()
        : Optional.of(result);
  }

  private Result bestDate(ListedEntity entity) {
    DateAgreement best = null;
    Party giver = entity.party();
    for (Party entry : entity.certain()) {
      DateAgreement agreement = DateAgreement.best(born, entry.birthDates()).orElse(null);
      if (agreement != null && (best == null || agreement.compareTo(best) < 0)) {
        best = agreement;
        giver = entry;
      }
    }
    if (best != null) {
      return result(Qualifier.of(best), giver, entity);
    }
    return new Result(
        Qualifier.NO_BIRTH_DATE,
        entity.uncertain().stream()
            .filter(entry -> !entry.birthYears().isEmpty())
            .findFirst()
            .orElse(null));
  }

  /** Other entries only correct the party's own countries. They are too weak to stand in. */
  private Optional<Result> country(ListedEntity entity) {
    if (given.countries().isEmpty() || Qualifiers.countries(entity.party()).isEmpty()) {
      return Optional.empty();
    }
    for (Party entry : entity.certain()) {
      if (!Collections.disjoint(Qualifiers.countries(entry), given.countries())) {
        return Optional.of(result(Qualifier.SAME_COUNTRY, entry, entity));
      }
    }
    return Optional.of(new Result(Qualifier.OTHER_COUNTRY));
  }

  private static Optional<Result> number(Identifiers.Keyed number, ListedEntity entity) {
    boolean listed =
        entity.certain().stream()
            .anyMatch(entry -> Numbers.agreement(number, entry).compareTo(Agreement.DIFFERENT) < 0);
    return entity.certain().stream()
        .filter(entry -> !listed && Numbers.conflicts(number, entry))
        .findFirst()
        .map(entry -> result(Qualifier.OTHER_NUMBER, entry, entity));
  }

  private static Result result(Qualifier qualifier, Party giver, ListedEntity entity) {
    return new Result(qualifier, giver.partyId().equals(entity.party().partyId()) ? null : giver);
  }
}
