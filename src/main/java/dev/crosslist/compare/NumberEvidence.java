package dev.crosslist.compare;

import dev.crosslist.compare.Identifiers.Agreement;
import dev.crosslist.compare.Identifiers.Keyed;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.PartyType;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Documents and numbers. */
final class NumberEvidence {
  private NumberEvidence() {}

  /** An equal number counts under any label, as the lists label one number differently. */
  static Optional<FieldComparison> shared(Profile left, Profile right) {
    return shared(
            left,
            right,
            Agreement.SAME,
            number -> "same " + noun(number) + " " + number.id().idNumber())
        .or(
            () ->
                shared(
                    left,
                    right,
                    Agreement.EQUAL_TEXT,
                    number -> "both give the number " + number.id().idNumber()))
        .or(
            () ->
                shared(
                    left,
                    right,
                    Agreement.EQUAL_DIGITS,
                    number -> "both give a number with the digits " + number.key()));
  }

  /** Two numbers conflict only if they are from one register, and no other number is shared. */
  static Optional<FieldComparison> conflicting(Profile left, Profile right) {
    if (shared(left, right).isPresent()) {
      return Optional.empty();
    }
    return conflict(left, right, Keyed::isLasting, Feature.IDENTIFIER_CONFLICT)
        .or(
            () ->
                conflict(
                    left,
                    right,
                    number -> number.id().idType() == IdKind.PASSPORT,
                    Feature.PASSPORT_CONFLICT));
  }

  /** Ships are renamed and their names reused, so without both numbers a name says little. */
  static Optional<FieldComparison> imo(Profile left, Profile right) {
    return unique(left, right, IdKind.IMO, Feature.IMO_SAME, Feature.IMO_CONFLICT, "IMO number")
        .or(
            () ->
                left.type() == PartyType.VESSEL || right.type() == PartyType.VESSEL
                    ? FieldComparison.of(
                        imoOf(left), imoOf(right), Feature.IMO_MISSING, "no IMO number confirms it")
                    : Optional.empty());
  }

  /** A ship's entry may give the reference of its owner. */
  static Optional<FieldComparison> unReference(Profile left, Profile right) {
    return left.type() == PartyType.VESSEL || right.type() == PartyType.VESSEL
        ? Optional.empty()
        : unique(
            left,
            right,
            IdKind.UN_REFERENCE,
            Feature.UN_REFERENCE_SAME,
            Feature.UN_REFERENCE_CONFLICT,
            "UN reference");
  }

  /** For a kind of which a party has one number, the world over. */
  private static Optional<FieldComparison> unique(
      Profile left, Profile right, IdKind kind, Feature same, Feature conflict, String noun) {
    BiPredicate<Keyed, Keyed> ofKind =
        (one, other) -> one.id().idType() == kind && other.id().idType() == kind;
    return first(
            left,
            right,
            ofKind.and((one, other) -> Identifiers.compare(one, other) == Agreement.SAME),
            (one, other) -> finding(one, other, same, "same " + noun + " " + other.id().idNumber()))
        .or(
            () ->
                first(
                    left,
                    right,
                    ofKind,
                    (one, other) -> finding(one, other, conflict, noun + "s differ")));
  }

  private static Optional<FieldComparison> shared(
      Profile left, Profile right, Agreement agreement, Function<Keyed, String> phrase) {
    return first(
        left,
        right,
        agreeing(agreement),
        (one, other) -> finding(one, other, Feature.IDENTIFIER_SAME, phrase.apply(other)));
  }

  private static Optional<FieldComparison> conflict(
      Profile left, Profile right, Predicate<Keyed> counts, Feature feature) {
    return first(
        left,
        right,
        agreeing(Agreement.DIFFERENT).and((one, other) -> counts.test(one)),
        (one, other) -> finding(one, other, feature, noun(one) + "s differ"));
  }

  /** IMO numbers and UN references have features of their own. */
  private static BiPredicate<Keyed, Keyed> agreeing(Agreement agreement) {
    return (one, other) ->
        one.id().idType() != IdKind.IMO
            && one.id().idType() != IdKind.UN_REFERENCE
            && Identifiers.compare(one, other) == agreement;
  }

  private static Optional<FieldComparison> first(
      Profile left,
      Profile right,
      BiPredicate<Keyed, Keyed> fits,
      BiFunction<Keyed, Keyed, Optional<FieldComparison>> finding) {
    for (Keyed one : left.identifiers) {
      for (Keyed other : right.identifiers) {
        if (fits.test(one, other)) {
          return finding.apply(one, other);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<FieldComparison> finding(
      Keyed left, Keyed right, Feature feature, String phrase) {
    return FieldComparison.of(shown(left), shown(right), feature, phrase);
  }

  private static String shown(Keyed number) {
    return number.id().idType().label() + " " + number.id().idNumber();
  }

  private static String imoOf(Profile ship) {
    return ship.identifiers.stream()
        .filter(number -> number.id().idType() == IdKind.IMO)
        .map(NumberEvidence::shown)
        .findFirst()
        .orElse("none");
  }

  /** The kind within a sentence: "passport", "tax ID". */
  private static String noun(Keyed number) {
    return Arrays.stream(StringUtils.split(number.id().idType().label()))
        .map(
            word ->
                word.equals(word.toUpperCase(Locale.ROOT)) ? word : word.toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }
}
