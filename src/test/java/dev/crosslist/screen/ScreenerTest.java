package dev.crosslist.screen;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static dev.crosslist.Invented.ship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.party.IdKind;
import dev.crosslist.party.Link;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenerTest {
  private static final Screener SCREENER =
      Listing.screener(
          Listing.entry(
              person("Dmitri VOLNAKOV")
                  .alias("Mitya VOLNAKOV")
                  .alias("Dmitry VOLNAKOFF")
                  .weakAlias("Grey Heron")
                  .born("1961-03-04")
                  .us(1),
              new Link("UK-RUS9001", "Dmitri VOLNAKOV", 1, "same name")),
          Listing.entry(
              person("Dmitri VOLNAKOV").number(IdKind.LIST_REFERENCE, "GHR9002").uk("RUS9001"),
              new Link("US-1", "Dmitri VOLNAKOV", 1, "same name")),
          Listing.entry(person("Farouk Tariq QADDOURI").us(2)),
          Listing.entry(company("VOLNAKOV MARINE SUPPLY LLC").us(3)),
          Listing.entry(ship("QADDURA").us(4)));

  @ParameterizedTest
  @CsvSource({
    "Volnakov Dmitri, 4, 1, 0",
    "Dmitri Volnakuv, 4, 2, 1",
    "Dmitri Vxlnxkxv, 4, 3, 3",
    "Dimitriy Wolnackow, 2, 4, 5",
    "Volnakov, 4, 5, 7"
  })
  void everyTierFindsHits(String name, int threshold, int tier, int distance) {
    Hit hit = hit(Query.named(name).withThreshold(threshold), "US-1");
    assertThat(hit.matchScore()).isEqualTo(tier);
    assertThat(hit.editDistance()).isEqualTo(distance);
  }

  @Test
  void editDistanceAloneFindsAHitUpToTheThresholdAndRaisesNoAlert() {
    Query garbled = Query.named("Dxxtri Vxlnxkov");
    assertThat(hit(garbled, "US-1").isMatch()).isFalse();
    assertThat(SCREENER.screen(garbled.withThreshold(3)).totalHits()).isZero();
  }

  @Test
  void aPartyAppearsOnceUnderTheAliasThatFitsBest() {
    List<Hit> hits = SCREENER.screen(Query.named("Mitya Volnakov")).hits();
    assertThat(hits).extracting(Hit::partyId).doesNotHaveDuplicates();
    assertThat(hits).isSortedAccordingTo(Comparator.comparing(Hit::score).reversed());
    assertThat(hits.get(0))
        .extracting(Hit::primaryName, Hit::matchedName, Hit::score, Hit::alsoListedAs)
        .containsExactly("Dmitri VOLNAKOV", "Mitya VOLNAKOV", 1.0, List.of("UK-RUS9001"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.8})
  void aWeakAliasIsShownAsWeakAndRaisesNoAlertAlone(double threshold) {
    Screener screener = new Screener(List.of(SCREENER.entry("1").orElseThrow()), threshold);
    Hit hit = screener.screen(Query.named("Grey Heron")).hits().get(0);
    assertThat(hit.weakAlias()).isTrue();
    assertThat(hit.reason()).contains("weak");
    assertThat(hit.isMatch()).isFalse();
    assertThat(screener.alerts(Listing.query("Grey Heron", "birth_date", "1961-03-04"))).hasSize(1);
  }

  @Test
  void aSurnameAloneFindsItsBearerWithoutAnAlert() {
    assertThat(SCREENER.screen(Listing.query("Qaddouri", "type", "Individual")).hits().get(0))
        .extracting(Hit::partyId, Hit::isMatch)
        .containsExactly("US-2", false);
    assertThat(hit(Query.named("Kaduri"), "US-2").score()).isGreaterThan(0.5);
  }

  @Test
  void filtersApplyBeforeTheLimitAlsoAmongHundredsOfHits() {
    Party[] listings = new Party[301];
    Arrays.setAll(listings, i -> person("Anton BRELL").as("US-" + i));
    listings[300] = person("Anton Maria Josef BRELL").as("UK-TST0001");
    Screener screener = Listing.screener(listings);
    Results all = screener.screen(Query.named("Brell").withLimit(100));
    assertThat(all.totalHits()).isEqualTo(301);
    assertThat(all.hits())
        .hasSize(100)
        .startsWith(screener.screen(Query.named("Brell").withLimit(5)).hits().toArray(Hit[]::new));
    Results uk = screener.screen(Listing.query("Brell", "source", Party.UK).withLimit(1));
    assertThat(uk.totalHits()).isOne();
    assertThat(uk.hits()).extracting(Hit::partyId).containsExactly("UK-TST0001");
    assertThat(screener.alerts(Listing.query("Anton Brell", "source", Party.US))).hasSize(300);
  }

  @Test
  void aQueryWithoutATypeMayBeAnything() {
    assertThat(SCREENER.screen(Query.named("Volnakov")).hits())
        .extracting(Hit::sdnType)
        .contains(PartyType.INDIVIDUAL, PartyType.ENTITY);
    assertThat(SCREENER.alerts(Query.named("Qaddura")))
        .extracting(Hit::partyId)
        .containsExactly("US-4");
    assertThat(SCREENER.alerts(Listing.query("Qaddura", "type", "Aircraft"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1, US-1",
    "us-1, US-1",
    "RUS9001, UK-RUS9001",
    "UK-RUS9001, UK-RUS9001",
    "ghr9002, UK-RUS9001",
    "99,"
  })
  void findsAnEntryByAnyReference(String id, String partyId) {
    assertThat(SCREENER.entry(id).map(entry -> entry.party().partyId()).orElse(null))
        .isEqualTo(partyId);
  }

  @Property(tries = 300, seed = "1")
  void bothSearchesAlertOnTheSameParties(@ForAll("names") String name) {
    Query query = Query.named(name).withThreshold(10).withLimit(100);
    assertThat(SCREENER.alerts(query).stream().map(Hit::partyId))
        .containsExactlyInAnyOrderElementsOf(
            SCREENER.screen(query).hits().stream().filter(Hit::isMatch).map(Hit::partyId).toList());
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of(
            "Dmitri",
            "Volnakov",
            "Wolnakow",
            "al",
            "Qaddura",
            "Faruq",
            "Kadouri",
            "LLC",
            "D",
            "(Marine)",
            "Волнаков",
            "李",
            "7")
        .list()
        .ofMinSize(1)
        .ofMaxSize(30)
        .map(
            words ->
                String.join(
                    " ", words.size() > 25 ? words : words.subList(0, 1 + (words.size() - 1) % 3)));
  }

  private static Hit hit(Query query, String partyId) {
    return SCREENER.screen(query).hits().stream()
        .filter(hit -> hit.partyId().equals(partyId))
        .findFirst()
        .orElseThrow();
  }
}
