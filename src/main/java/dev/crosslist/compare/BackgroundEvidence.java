package dev.crosslist.compare;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gender, ties, contacts, listing date, programme and type. */
final class BackgroundEvidence {

  private static final double NEARLY_ALL = 0.75;
  private static final int DAYS_IN_A_WEEK = 7;

  private BackgroundEvidence() {}

  /** Agreement says nothing, as the names have nearly always said it already. */
  static Optional<FieldComparison> gender(Profile left, Profile right) {
    String one = left.party.gender();
    String other = right.party.gender();
    return one == null || other == null || one.contains(other) || other.contains(one)
        ? Optional.empty()
        : FieldComparison.of(one, other, Feature.GENDER_CONFLICT, "genders differ");
  }

  /**
   * One list says whom a party is linked to, where another names that employer or owner in prose.
   */
  static Optional<FieldComparison> ties(Profile left, Profile right) {
    return Stream.concat(tiesNamedIn(left, right), tiesNamedIn(right, left))
        .min(Comparator.naturalOrder())
        .flatMap(tie -> FieldComparison.of(tie, tie, Feature.TIE_SAME, "both are tied to " + tie));
  }

  /** Governments list together, or copy the Security Council within days. */
  static Optional<FieldComparison> listingDate(Profile left, Profile right) {
    LocalDate one = left.party.listedOn();
    LocalDate other = right.party.listedOn();
    return one == null
            || other == null
            || Math.abs(one.toEpochDay() - other.toEpochDay()) > DAYS_IN_A_WEEK
        ? Optional.empty()
        : FieldComparison.of(
            one.toString(), other.toString(), Feature.LISTED_TOGETHER, "listed within a week");
  }

  private static Stream<String> tiesNamedIn(Profile prose, Profile other) {
    return other.ties.stream()
        .filter(tie -> tie.keys().size() > 1 && tie.shareIn(prose.story()) >= NEARLY_ALL)
        .map(Terms::text);
  }

  static Optional<FieldComparison> website(Profile left, Profile right) {
    return common(left.websites, right.websites)
        .flatMap(
            site -> FieldComparison.of(site, site, Feature.WEBSITE_SAME, "same web site " + site));
  }

  static Optional<FieldComparison> contact(Profile left, Profile right) {
    return common(left.contacts, right.contacts)
        .flatMap(
            contact ->
                FieldComparison.of(
                    contact,
                    contact,
                    Feature.CONTACT_SAME,
                    contact.contains("@") ? "same mail address" : "same telephone number"));
  }

  static Optional<FieldComparison> programme(Profile left, Profile right) {
    if (left.themes.isEmpty() || right.themes.isEmpty()) {
      return Optional.empty();
    }
    String one = String.join(", ", left.party.programs());
    String other = String.join(", ", right.party.programs());
    if (!Collections.disjoint(left.themes, right.themes)) {
      return FieldComparison.of(one, other, Feature.PROGRAMME_SAME, "listed under like programmes");
    }
    // One list may designate for a cause what the other designates for its country.
    return Collections.disjoint(left.themes, right.countries)
            && Collections.disjoint(right.themes, left.countries)
        ? FieldComparison.of(one, other, Feature.PROGRAMME_CONFLICT, "the programmes are unrelated")
        : FieldComparison.of(
            one, other, Feature.PROGRAMME_COUNTRY, "the programme fits the country");
  }

  static Optional<FieldComparison> type(Profile left, Profile right) {
    return left.party.mayBe(right.type()) || right.party.mayBe(left.type())
        ? Optional.empty()
        : FieldComparison.of(
            left.type().label(),
            right.type().label(),
            Feature.TYPE_CONFLICT,
            "the lists give different types");
  }

  private static Optional<String> common(Set<String> one, Set<String> other) {
    return one.stream().filter(other::contains).findFirst();
  }
}
