package dev.crosslist.compare;

import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Nationalities and addresses. */
final class PlaceEvidence {
  private static final double MOSTLY = 0.5;

  private PlaceEvidence() {}

  static Optional<FieldComparison> nationality(Profile left, Profile right) {
    if (left.nationalities.isEmpty() || right.nationalities.isEmpty()) {
      return Optional.empty();
    }
    String one = String.join(", ", left.nationalities);
    String other = String.join(", ", right.nationalities);
    return Collections.disjoint(left.nationalities, right.nationalities)
        ? FieldComparison.of(one, other, Feature.NATIONALITY_CONFLICT, "nationalities differ")
        : FieldComparison.of(one, other, Feature.NATIONALITY_SAME, "same nationality");
  }

  /** Applies where one record has only an address and the other only a nationality or programme. */
  static Optional<FieldComparison> country(Profile left, Profile right) {
    return left.countries.isEmpty()
            || right.countries.isEmpty()
            || !Collections.disjoint(left.countries, right.countries)
        ? Optional.empty()
        : FieldComparison.of(
            String.join(", ", left.countries),
            String.join(", ", right.countries),
            Feature.COUNTRY_CONFLICT,
            "the records have no country in common");
  }

  static Optional<FieldComparison> address(Profile left, Profile right) {
    return BestPair.of(left.sites, right.sites, (one, other) -> -nearness(one, other).ordinal())
        .flatMap(
            best -> {
              Nearness nearness = nearness(best.left(), best.right());
              return Optional.ofNullable(nearness.feature)
                  .flatMap(
                      feature ->
                          FieldComparison.of(
                              best.left().text(), best.right().text(), feature, nearness.phrase));
            });
  }

  /** Nearest first. */
  private enum Nearness {
    SAME_STREET(Feature.ADDRESS_SAME_STREET, "same address"),
    SAME_TOWN(Feature.ADDRESS_SAME_TOWN, "same town"),
    UNKNOWN(null, ""),
    OTHER_STREET(Feature.ADDRESS_OTHER_STREET, "addresses differ"),
    OTHER_COUNTRY(Feature.ADDRESS_OTHER_COUNTRY, "addresses are in different countries");

    final @Nullable Feature feature;
    final String phrase;

    Nearness(@Nullable Feature feature, String phrase) {
      this.feature = feature;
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
