package dev.crosslist.screen;

import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QualifiersTest {
  @Test
  void aConfirmedNameRanksAboveTheSameNameUnconfirmed() {
    Screener screener =
        Listing.screener(
            person("Zorvan DORNOV").born("1980-05-06").as("US-1"),
            person("Zorvan DORNOV").as("US-2"),
            person("Zorvan DORNOV").born("1962").as("US-3"),
            person("Zorvan DORNOV").born("1950-01-02").born("1962-11-23").as("US-4"));
    List<Hit> hits = screener.screen(born("Zorvan Dornov", "1962-11-23")).hits();
    assertThat(hits).extracting(Hit::partyId).containsExactly("US-4", "US-3", "US-2", "US-1");
    assertThat(hits).extracting(Hit::score).doesNotHaveDuplicates();
    assertThat(hits).extracting(Hit::isMatch).containsOnly(true);
  }

  @ParameterizedTest
  @CsvSource({
    "1958-04-09, 1958-04-09, same birth date",
    "1958, 1958-01-01, same birth year",
    "1958-01-01, 1958-07-20, same birth year",
    "1958-04-09, 1958-09-04, day and month swapped",
    "1955 to 1960, 1958, birth years overlap",
    "1958, 1959, birth dates are close",
    "circa 1958, 1961, birth dates are close",
    "1958-04-19, 1968-04-19, differ in one part only",
    "15/08/19yy, 1958, the list gives no birth year",
    "1958, 1961, birth dates differ"
  })
  void birthDatesCompareAsIntervals(String listed, String sought, String reason) {
    Hit hit =
        Listing.screener(person("Zorvan DORNOV").born(listed).as("US-1"))
            .screen(born("Zorvan Dornov", sought))
            .hits()
            .get(0);
    assertThat(hit.reason()).endsWith(reason);
    assertThat(hit.isMatch()).isTrue();
  }

  @Test
  void qualifiersRaiseAndLowerTheScore() {
    Screener screener =
        Listing.screener(person("Zorvan DORNOV").born("1962-11-23").from("Russia").as("US-1"));
    ToDoubleFunction<Query> score = query -> screener.screen(query).hits().get(0).score();
    Query name = Query.named("Zorvan Dornow");
    double alone = score.applyAsDouble(name);
    assertThat(score.applyAsDouble(born("Zorvan Dornow", "1962-11-23")))
        .isGreaterThanOrEqualTo(alone);
    assertThat(score.applyAsDouble(born("Zorvan Dornow", "1962")))
        .isGreaterThan(Math.min(alone, 0.97));
    assertThat(score.applyAsDouble(Listing.query("Zorvan Dornow", "country", "Russia")))
        .isGreaterThanOrEqualTo(alone);
    assertThat(score.applyAsDouble(Listing.query("Zorvan Dornow", "country", "Peru")))
        .isLessThan(alone);
    assertThat(screener.alerts(Listing.query("Zorvan Dornov", "country", "Peru"))).hasSize(1);
  }

  @Test
  void anotherBirthDateDiscountsACommonNameButNotARareOne() {
    Screener screener = withNamesakes();

    assertThat(screener.alerts(born("Zorvan Dornov", "1967-03-09"))).hasSize(1);
    assertThat(screener.alerts(born("Mohammed Ali", "1967-03-09"))).isEmpty();
    assertThat(screener.screen(born("Mohammed Ali", "1967-03-09").withLimit(1)).hits())
        .singleElement()
        .matches(hit -> hit.discounted() && hit.partyId().equals("US-2"))
        .matches(hit -> hit.reason().endsWith("birth dates differ"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1900-01-01", "1899-12-30", "01/01/1970", "1900", "today", "2099-12-31"})
  void aPlaceholderDateCountsAsUnknown(String date) {
    Query query =
        born("Mohammed Ali", date.replace("today", LocalDate.now(ZoneOffset.UTC).toString()));

    assertThat(withNamesakes().alerts(query)).extracting(Hit::partyId).contains("US-2");
    assertThat(query.warnings()).singleElement().asString().contains("placeholder");
  }

  @Test
  void theSameDateRaisesAMiddlingScore() {
    assertThat(CandidateSelection.CutOffs.of(0.8).withDate()).isBetween(0.25, 0.35);
  }

  @Test
  void anotherTypeDiscountsAnAlertAndLeavesOutTheRest() {
    Screener screener =
        Listing.screener(person("Zorvan DORNOV").as("US-1"), person("Zorvan TARVASH").as("US-2"));

    Results results = screener.screen(Listing.query("Zorvan Dornov", "type", "Entity"));

    assertThat(results.totalDiscounted()).isOne();
    assertThat(results.hits())
        .singleElement()
        .matches(
            hit -> hit.discounted() && !hit.isMatch() && hit.reason().endsWith("another type"));
  }

  @Test
  void aTypeInDoubtRulesOutNoEqualNameThoughThePatronymicIsLeftOff() {
    Screener screener = Listing.screener(person("Zorvan Petrovich DORNOV").as("US-1"));
    Qualifiers account = new Qualifiers(PartyType.ENTITY, true, null, false, List.of(), null);

    assertThat(screener.alerts(new Query("Zorvan Dornov", null, account, Scope.ALL, 4, 20)))
        .hasSize(1);
  }

  @Test
  void noQualifiersLoseWhatTheNameAloneRaises() {
    Screener screener = withNamesakes();
    Random random = new Random(1);
    List<String> names =
        List.of(
            "Mohammed Ali", "Muhamad Ali", "Zorvan Dornov", "Zorvan Dornow", "Zorvan NULL Dornov");
    for (int i = 0; i < 300; i++) {
      String name = names.get(i % names.size());
      Query query =
          Listing.query(
              name,
              "birth_date",
              LocalDate.ofEpochDay(random.nextInt(-9000, 9000)).toString(),
              "country",
              random.nextBoolean() ? "Peru" : "Russia",
              "type",
              random.nextBoolean() ? "" : "Vessel",
              "id",
              Integer.toString(random.nextInt(1 << 30)));
      List<String> byName = screener.alerts(Query.named(name)).stream().map(Hit::partyId).toList();
      List<Hit> raised = screener.alertsAndDiscounted(query);

      assertThat(byName)
          .as(name)
          .isNotEmpty()
          .isSubsetOf(raised.stream().map(Hit::partyId).toList());
      assertThat(screener.screen(query).hits()).containsAll(raised);
    }
  }

  /** So many bear these two words that the name is common on the list too. */
  private static Screener withNamesakes() {
    List<Party> parties = new ArrayList<>();
    parties.add(person("Zorvan DORNOV").born("1962-11-23").from("Russia").as("US-1"));
    parties.add(person("Mohammed ALI").born("1962-11-23").from("Syria").as("US-2"));
    for (int i = 0; i < 200; i++) {
      parties.add(person(i % 2 == 0 ? "Mohammed TARVASH" : "Ali QUORZANI").us(100 + i));
    }
    return Listing.screener(parties.toArray(Party[]::new));
  }

  private static Query born(String name, String date) {
    return Listing.query(name, "birth_date", date);
  }
}
