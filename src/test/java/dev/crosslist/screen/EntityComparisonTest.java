package dev.crosslist.screen;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A query's facts are judged against the whole entity. The name is a common one. */
class EntityComparisonTest {
  private static final String NAME = "Dmitry Ivanov";
  private static final Party UNDATED = person(NAME).as("CA-1");
  private static final Party DATED = person(NAME).born("1969-09-12").as("UK-RUS9001");

  @ParameterizedTest
  @ValueSource(doubles = {0.95, 1})
  void anotherListsDateDiscountsAnUndatedEntry(double link) {
    Hit hit = hit(chain(link, UNDATED, DATED), "CA-1", born("1957-03-02"));

    assertThat(hit.isMatch()).isFalse();
    assertThat(hit.discounted()).isTrue();
    assertThat(hit.reason())
        .endsWith("birth dates differ (the UK list gives 1969-09-12 in UK-RUS9001)");
  }

  @Test
  void theDateCarriesAlongAChainOfConfidentLinks() {
    Screener screener = chain(0.99, UNDATED, person(NAME).as("AU-1"), DATED);

    assertThat(screener.alerts(born("1957-03-02"))).isEmpty();
    assertThat(screener.alerts(born("1969-09-12"))).hasSize(3);
  }

  @Test
  void anUncertainLinkRulesOutNothing() {
    Hit hit = hit(chain(0.9, UNDATED, DATED), "CA-1", born("1957-03-02"));

    assertThat(hit.isMatch()).isTrue();
    assertThat(hit.reason())
        .endsWith(
            "this entry gives no birth year, and its link to UK-RUS9001, which does, is not certain");
  }

  @Test
  void anyEntrysDateKeepsTheAlertWhereTheListsDisagree() {
    Party other = person(NAME).born("1957-03-02").as("EU-1");

    Hit hit = hit(chain(1, DATED, other), "UK-RUS9001", born("1957-03-02"));

    assertThat(hit.isMatch()).isTrue();
    assertThat(hit.reason()).endsWith("same birth date (the EU list gives 1957-03-02 in EU-1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1969-09-12", "1969-12-09"})
  void theIndexOfDatesFindsAWeakNameByAnotherListsDate(String date) {
    Party named = person("Zorvan Ilyich DORNOV").as("CA-1");
    Screener screener = chain(1, named, DATED);
    String weak = "Sorwan Durnaf";
    Query dated = Listing.query(weak, "birth_date", date);
    double alone = screener.screen(Query.named(weak)).hits().get(0).score();

    assertThat(alone).isLessThan(CandidateSelection.CutOffs.of(0.8).usual());
    assertThat(screener.alerts(dated)).extracting(Hit::partyId).containsExactly("CA-1");
  }

  @Test
  void aListThatIsNotSearchedStillGivesItsDate() {
    Query query = Listing.query(NAME, "birth_date", "1957-03-02", "source", "CA");

    assertThat(chain(1, UNDATED, DATED).alertsAndDiscounted(query))
        .singleElement()
        .matches(hit -> hit.partyId().equals("CA-1") && hit.discounted());
  }

  @Test
  void aPlaceholderDateRulesOutNothing() {
    assertThat(chain(1, UNDATED, DATED).alerts(born("1900-01-01"))).hasSize(2);
  }

  @Test
  void aNumberIsJudgedAgainstEveryEntry() {
    Party bare = company("Marine Trading").as("CA-2");
    Party one = taxedInRussia("7701234567").as("US-2");
    Party two = taxedInRussia("7707654321").as("EU-2");
    Query query =
        Listing.query("Marine Trading", "id", "7707654321", "id_type", "Tax ID", "country", "RU");

    Hit ruledOut = hit(chain(1, bare, one), "CA-2", query);

    assertThat(ruledOut.discounted()).isTrue();
    assertThat(ruledOut.reason())
        .endsWith("the US list gives another number of this kind and country, in US-2");
    assertThat(chain(1, bare, one, two).alerts(query)).hasSize(3);
  }

  @Test
  void countriesDifferOnlyIfNoEntryGivesTheCustomers() {
    Screener screener =
        chain(1, person(NAME).from("Russia").as("US-3"), person(NAME).from("Cyprus").as("EU-3"));

    assertThat(hit(screener, "US-3", Listing.query(NAME, "country", "Cyprus")).reason())
        .endsWith("same country (the EU list gives it in EU-3)");
    assertThat(hit(screener, "US-3", Listing.query(NAME, "country", "Peru")).reason())
        .endsWith("countries differ");
  }

  @Test
  void theReasonNamesTheAliasThatMatched() {
    Screener screener = chain(1, person("Zorvan DORNOV").alias("Anton BRELL").as("US-4"));

    assertThat(hit(screener, "US-4", Query.named("Anton Brell")).reason())
        .isEqualTo("names have the same words; compared with the alias \"Anton BRELL\"");
    assertThat(hit(screener, "US-4", Query.named("Zorvan Dornov")).reason())
        .isEqualTo("names have the same words");
  }

  private static Invented taxedInRussia(String number) {
    return company("Marine Trading")
        .with(
            party -> party.identifier(Identifier.of(IdKind.TAX, number, null).issuedBy("Russia")));
  }

  private static Query born(String date) {
    return Listing.query(NAME, "birth_date", date);
  }

  /** One entity, in which each party is linked with this score to its neighbours in the row. */
  private static Screener chain(double score, Party... parties) {
    return Listing.screener(
        IntStream.range(0, parties.length)
            .mapToObj(
                i -> {
                  List<Link> links =
                      IntStream.of(i - 1, i + 1)
                          .filter(other -> other >= 0 && other < parties.length)
                          .mapToObj(other -> new Link(parties[other].partyId(), "", score, ""))
                          .toList();
                  return LinkedParty.of(parties[i], links, "E-1", Instant.EPOCH);
                })
            .toArray(LinkedParty[]::new));
  }

  private static Hit hit(Screener screener, String partyId, Query query) {
    return screener.alertsAndDiscounted(query).stream()
        .filter(hit -> hit.partyId().equals(partyId))
        .findFirst()
        .orElseThrow();
  }
}
