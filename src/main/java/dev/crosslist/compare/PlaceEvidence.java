package dev.crosslist.compare;

import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Nationalities and addresses. */
final class PlaceEvidence {
  private static final double MOSTLY = 0.5;

  private PlaceEvidence() {}

  static Optional<Finding> nationality(Profile uk, Profile us) {
    if (uk.nationalities.isEmpty() || us.nationalities.isEmpty()) {
      return Optional.empty();
    }
    String one = String.join(", ", uk.nationalities);
    String other = String.join(", ", us.nationalities);
    return Collections.disjoint(uk.nationalities, us.nationalities)
        ? Finding.of(one, other, Signal.NATIONALITY_CONFLICT, "nationalities differ")
        : Finding.of(one, other, Signal.NATIONALITY_SAME, "same nationality");
  }

  /** Speaks where one record has only an address and the other only a nationality or programme. */
  static Optional<Finding> country(Profile uk, Profile us) {
    return uk.countries.isEmpty()
            || us.countries.isEmpty()
            || !Collections.disjoint(uk.countries, us.countries)
        ? Optional.empty()
        : Finding.of(
            String.join(", ", uk.countries),
            String.join(", ", us.countries),
            Signal.COUNTRY_CONFLICT,
            "the records have no country in common");
  }

  static Optional<Finding> address(Profile uk, Profile us) {
    return Best.of(uk.sites, us.sites, (one, other) -> -nearness(one, other).ordinal())
        .flatMap(
            best -> {
              Nearness nearness = nearness(best.uk(), best.us());
              return Optional.ofNullable(nearness.signal)
                  .flatMap(
                      signal ->
                          Finding.of(best.uk().text(), best.us().text(), signal, nearness.phrase));
            });
  }

  /** Nearest first. */
  private enum Nearness {
    SAME_STREET(Signal.ADDRESS_SAME_STREET, "same address"),
    SAME_TOWN(Signal.ADDRESS_SAME_TOWN, "same town"),
    UNKNOWN(null, ""),
    OTHER_STREET(Signal.ADDRESS_OTHER_STREET, "addresses differ"),
    OTHER_COUNTRY(Signal.ADDRESS_OTHER_COUNTRY, "addresses are in different countries");

    final @Nullable Signal signal;
    final String phrase;

    Nearness(@Nullable Signal signal, String phrase) {
      this.signal = signal;
      this.phrase = phrase;
    }
  }

  private static Nearness nearness(Profile.Site one, Profile.Site other) {
    int shared = one.all().shared(other.all());
    if (shared >= 2
        && one.all().overlap(other.all()) >= MOSTLY
        && one.all().withoutWordsOf(one.town()).withoutWordsOf(other.town()).shared(other.all())
            >= 2) {
      return Nearness.SAME_STREET;
    }
    if (one.country() != null
        && other.country() != null
        && !one.country().equals(other.country())) {
      return Nearness.OTHER_COUNTRY;
    }
    if (one.town().shared(other.all()) > 0 || other.town().shared(one.all()) > 0) {
      return Nearness.SAME_TOWN;
    }
    return shared == 0 && one.all().isPresent() && other.all().isPresent()
        ? Nearness.OTHER_STREET
        : Nearness.UNKNOWN;
  }
}
