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
  static Optional<Finding> shared(Profile uk, Profile us) {
    return shared(
            uk, us, Agreement.SAME, number -> "same " + noun(number) + " " + number.id().idNumber())
        .or(
            () ->
                shared(
                    uk,
                    us,
                    Agreement.EQUAL_TEXT,
                    number -> "both give the number " + number.id().idNumber()))
        .or(
            () ->
                shared(
                    uk,
                    us,
                    Agreement.EQUAL_DIGITS,
                    number -> "both give a number with the digits " + number.key()));
  }

  /** Two numbers conflict only if they are from one register, and no other number is shared. */
  static Optional<Finding> conflicting(Profile uk, Profile us) {
    if (shared(uk, us).isPresent()) {
      return Optional.empty();
    }
    return conflict(uk, us, Keyed::isLasting, Signal.IDENTIFIER_CONFLICT)
        .or(
            () ->
                conflict(
                    uk,
                    us,
                    number -> number.id().idType() == IdKind.PASSPORT,
                    Signal.PASSPORT_CONFLICT));
  }

  /** Ships are renamed and their names reused, so without both numbers a name says little. */
  static Optional<Finding> imo(Profile uk, Profile us) {
    BiPredicate<Keyed, Keyed> ships =
        (one, other) -> one.id().idType() == IdKind.IMO && other.id().idType() == IdKind.IMO;
    return first(
            uk,
            us,
            ships.and((one, other) -> Identifiers.compare(one, other) == Agreement.SAME),
            (one, other) ->
                finding(one, other, Signal.IMO_SAME, "same IMO number " + other.id().idNumber()))
        .or(
            () ->
                first(
                    uk,
                    us,
                    ships,
                    (one, other) -> finding(one, other, Signal.IMO_CONFLICT, "IMO numbers differ")))
        .or(
            () ->
                uk.type() == PartyType.VESSEL || us.type() == PartyType.VESSEL
                    ? Finding.of(
                        imoOf(uk), imoOf(us), Signal.IMO_MISSING, "no IMO number confirms it")
                    : Optional.empty());
  }

  private static Optional<Finding> shared(
      Profile uk, Profile us, Agreement agreement, Function<Keyed, String> phrase) {
    return first(
        uk,
        us,
        agreeing(agreement),
        (one, other) -> finding(one, other, Signal.IDENTIFIER_SAME, phrase.apply(other)));
  }

  private static Optional<Finding> conflict(
      Profile uk, Profile us, Predicate<Keyed> counts, Signal signal) {
    return first(
        uk,
        us,
        agreeing(Agreement.DIFFERENT).and((one, other) -> counts.test(one)),
        (one, other) -> finding(one, other, signal, noun(one) + "s differ"));
  }

  /** A ship's number has signals of its own. */
  private static BiPredicate<Keyed, Keyed> agreeing(Agreement agreement) {
    return (one, other) ->
        one.id().idType() != IdKind.IMO && Identifiers.compare(one, other) == agreement;
  }

  private static Optional<Finding> first(
      Profile uk,
      Profile us,
      BiPredicate<Keyed, Keyed> fits,
      BiFunction<Keyed, Keyed, Optional<Finding>> finding) {
    for (Keyed one : uk.identifiers) {
      for (Keyed other : us.identifiers) {
        if (fits.test(one, other)) {
          return finding.apply(one, other);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> finding(Keyed uk, Keyed us, Signal signal, String phrase) {
    return Finding.of(shown(uk), shown(us), signal, phrase);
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
