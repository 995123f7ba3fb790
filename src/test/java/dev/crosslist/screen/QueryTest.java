package dev.crosslist.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.BadInputException;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.PartyType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
  @Test
  void readsItsParameters() {
    Map<String, String> given =
        Map.of(
            "name",
            " Ilya\nDornov ",
            "id",
            "",
            "type",
            "individual",
            "source",
            "uk, UN",
            "birth_date",
            "1962",
            "country",
            "RU",
            "limit",
            "5");
    assertThat(Query.parse(given::get))
        .isEqualTo(
            new Query(
                "Ilya Dornov",
                null,
                new Qualifiers(
                    PartyType.INDIVIDUAL,
                    false,
                    DateSpan.ofYear(1962),
                    false,
                    List.of("Russia"),
                    null),
                new Scope(Set.of("UK", "UN"), Set.of()),
                4,
                5));
  }

  @ParameterizedTest
  @CsvSource({
    "name, ' ', name is missing",
    "name, ?!, name has no letter or digit",
    "threshold, 11, threshold must be from 0 to 10",
    "limit, 0, limit must be from 1 to 100",
    "limit, 99999999999, limit must be a whole number",
    "type, Animal, type must be Individual",
    "birth_date, 1962-02-30, birth_date must be a date",
    "country, Atlantis, country must be"
  })
  void namesTheParameterAtFault(String parameter, String value, String message) {
    Map<String, String> given = new HashMap<>(Map.of("name", "Ilya Dornov"));
    given.put(parameter, value);
    assertThatThrownBy(() -> Query.parse(given::get))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RU;CY",
        "Russia, Cyprus",
        "Russian / Cypriot",
        "Russia and Cyprus",
        "[RU, CY]",
        "RUS CYP"
      })
  void readsSeveralCountries(String text) {
    assertThat(Countries.allNamed(text)).contains(List.of("Russia", "Cyprus"));
  }

  @Test
  void aMarkerForAMissingValueIsNotGiven() {
    assertThat(Listing.query("Ilya Dornov", "birth_date", "NULL", "country", "#N/A", "id", "-"))
        .isEqualTo(Query.named("Ilya Dornov"));
  }

  @Test
  void refusesAnEndlessName() {
    assertThatThrownBy(() -> Query.named("a".repeat(501)))
        .hasMessage("name is longer than 500 characters");
  }
}
