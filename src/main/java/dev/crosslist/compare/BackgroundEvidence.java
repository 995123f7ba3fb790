package dev.crosslist.compare;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;

/** Gender, ties, contacts, programme and type. */
final class BackgroundEvidence {

  private static final double NEARLY_ALL = 0.75;

  private BackgroundEvidence() {}

  /** Agreement says nothing, as the names have nearly always said it already. */
  static Optional<Finding> gender(Profile uk, Profile us) {
    String one = uk.party.gender();
    String other = us.party.gender();
    return one == null || other == null || one.contains(other) || other.contains(one)
        ? Optional.empty()
        : Finding.of(one, other, Signal.GENDER_CONFLICT, "genders differ");
  }

  /**
   * OFAC says whom a party is linked to, where the UK names the same employer or owner in prose.
   */
  static Optional<Finding> ties(Profile uk, Profile us) {
    return us.ties.stream()
        .filter(tie -> tie.keys().size() > 1 && tie.shareIn(uk.story()) >= NEARLY_ALL)
        .findFirst()
        .flatMap(
            tie ->
                Finding.of(
                    "named in the entry",
                    tie.text(),
                    Signal.TIE_SAME,
                    "both are tied to " + tie.text()));
  }

  static Optional<Finding> website(Profile uk, Profile us) {
    return common(uk.websites, us.websites)
        .flatMap(site -> Finding.of(site, site, Signal.WEBSITE_SAME, "same web site " + site));
  }

  static Optional<Finding> contact(Profile uk, Profile us) {
    return common(uk.contacts, us.contacts)
        .flatMap(
            contact ->
                Finding.of(
                    contact,
                    contact,
                    Signal.CONTACT_SAME,
                    contact.contains("@") ? "same mail address" : "same telephone number"));
  }

  static Optional<Finding> programme(Profile uk, Profile us) {
    if (uk.themes.isEmpty() || us.themes.isEmpty()) {
      return Optional.empty();
    }
    String one = String.join(", ", uk.party.programs());
    String other = String.join(", ", us.party.programs());
    if (!Collections.disjoint(uk.themes, us.themes)) {
      return Finding.of(one, other, Signal.PROGRAMME_SAME, "listed under like programmes");
    }
    // One list may designate for a cause what the other designates for its country.
    return Collections.disjoint(uk.themes, us.countries)
            && Collections.disjoint(us.themes, uk.countries)
        ? Finding.of(one, other, Signal.PROGRAMME_CONFLICT, "the programmes are unrelated")
        : Finding.of(one, other, Signal.PROGRAMME_COUNTRY, "the programme fits the country");
  }

  static Optional<Finding> type(Profile uk, Profile us) {
    return uk.type() == us.type()
        ? Optional.empty()
        : Finding.of(
            uk.type().label(),
            us.type().label(),
            Signal.TYPE_CONFLICT,
            "the lists give different types");
  }

  private static Optional<String> common(Set<String> one, Set<String> other) {
    return one.stream().filter(other::contains).findFirst();
  }
}
