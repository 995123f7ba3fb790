package dev.crosslist.screen;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static dev.crosslist.Invented.ship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberSearchTest {
  private static final String WALLET = "0x7F3a00c1B2d94e55aa0199bC4411de00Aa12bc34";
  private static final Screener SCREENER =
      Listing.screener(
          ship("NS ALDER").number(IdKind.IMO, "9111113").as("US-1"),
          person("Ilya DORNOV")
              .number(IdKind.PASSPORT, "KH 0481-5162")
              .number(IdKind.PASSPORT, "00734219")
              .number(IdKind.NATIONAL_ID, "48213")
              .as("UK-TST0002"),
          company("OAO Volnatek")
              .at("1 Larina Street", "Tver", "Russia")
              .number(IdKind.SWIFT, "VLNTRUM0")
              .number(IdKind.STATISTICAL, "0481726")
              .detail(Detail.WEBSITE, "www.volnatek.example; social.example/volnatek")
              .detail(Detail.EMAIL, "Sales@volnatek.example")
              .number(IdKind.TAX, "7701000001")
              .number(IdKind.SHARED_CODE, "770101001")
              .with(firm -> firm.remarks("KPP 770101001"))
              .as("US-3"),
          person("Farouk QADDOURI")
              .detail(
                  Detail.REASONS, "Listed 12/03/2019. Holds passport P5512907, and " + WALLET + ".")
              .as("UK-TST0004"));

  @ParameterizedTest
  @CsvSource({
    "9111113, US-1",
    "IMO 9111113, US-1",
    "kh04815162, UK-TST0002",
    "734219, UK-TST0002",
    "7701-000-001, US-3",
    "VLNTRUM0XXX, US-3",
    "vlntrum0 001, US-3",
    "sales@volnatek.example, US-3",
    "https://volnatek.example/products, US-3",
    "social.example/volnatek/, US-3",
    "P5512907, UK-TST0004",
    "0x7f3a00c1b2d94e55aa0199bc4411de00aa12bc34, UK-TST0004"
  })
  void findsANumberHoweverItIsWrittenAndAlsoInProse(String number, String partyId) {
    assertThat(SCREENER.alerts(Query.numbered(number)))
        .extracting(Hit::partyId)
        .containsExactly(partyId);
    assertThat(SCREENER.screen(Query.numbered(number)).totalHits()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"770101001", "12/03/2019", "0000", "9111114", "social.example/other"})
  void findsNothingByASharedCodeOrADate(String number) {
    assertThat(SCREENER.screen(Query.numbered(number)).hits()).isEmpty();
  }

  @Test
  void aNumberMayBeGivenAsTheName() {
    assertThat(SCREENER.alerts(Query.named(WALLET)))
        .extracting(Hit::partyId)
        .containsExactly("UK-TST0004");
  }

  /** None has a valid checksum, so each stays in the prose alone. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "TMhaZqKo3GKpnyxxeEPjLxocBcicBnbFBZ",
        "TExjyjAGqzHcWdrSnmYbeqZzcBJCCNqjdk",
        "inventedSoLanaAddressHasNoChecksumAtALLxyzw",
        "EQinvented-invented_invented-invented_invented00"
      })
  void findsAnyLongTokenInAnyProse(String token) {
    String prose = "Paid through " + token + "/another; see above.";
    Screener screener =
        Listing.screener(
            company("Halvex").with(firm -> firm.remarks(prose)).as("US-1"),
            company("Norvex").detail(Detail.REASONS, prose).as("US-2"),
            company("Torvex").detail(Detail.COMMENT, prose).as("US-3"));

    for (Query query : List.of(Query.numbered(token), Query.named(token))) {
      assertThat(screener.alerts(query))
          .extracting(Hit::partyId)
          .containsExactlyInAnyOrder("US-1", "US-2", "US-3");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"5817417", "Tekhnopromenergostroyavtomatika", "1.500.000", "14.03.2019"})
  void findsNothingByTheEndOfALinkALongWordOrAnAmount(String text) {
    String prose =
        "Paid Tekhnopromenergostroyavtomatika 1.500.000 on 14.03.2019: https://a.example/un/5817417";
    Screener screener =
        Listing.screener(company("Halvex").detail(Detail.REASONS, prose).as("US-1"));

    assertThat(screener.alerts(Query.numbered(text))).isEmpty();
  }

  @Test
  void aRenamedShipKeepsItsNumber() {
    assertThat(SCREENER.alerts(Listing.query("BELOMOR", "id", "9111113")))
        .singleElement()
        .satisfies(hit -> assertThat(hit.reason()).startsWith("the list gives IMO 9111113"));
    assertThat(SCREENER.alerts(Listing.query("BELOMOR", "id", "IMO 9111113")))
        .singleElement()
        .satisfies(hit -> assertThat(hit.reason()).startsWith("same number (IMO 9111113)"));
  }

  @ParameterizedTest
  @CsvSource({
    "NS ALDER, IMO 9222227, , , true",
    "NS ALDER, 9222227, IMO, , true",
    "NS ALDER, 9222227, , , false",
    "OOO Volnatek, 7702000002, Tax ID, Russia, true",
    "OOO Volnatek, INN 7702000002, , Russia, true",
    "OAO Volnatek, 7702000002, Tax ID, Cyprus, false",
    "OAO Volnatek, 7702000002, Tax ID, , false",
    "OAO Volnatek, 1000004217, , Russia, false",
    "OAO Volnatek, 7701000000, Tax ID, Russia, false",
    "OAO Volnatek, 7.70100E+09, Tax ID, Russia, false",
    "Ilya Dornov, 99887766, Passport, Russia, false"
  })
  void onlyAnotherNumberOfTheSameRegisterDiscountsAName(
      String name, String number, String kind, String country, boolean discounted) {
    Query query = Listing.query(name, "id", number, "id_type", kind, "country", country);

    assertThat(SCREENER.alertsAndDiscounted(query))
        .extracting(Hit::discounted)
        .containsExactly(discounted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"48213", "04815162", "734219"})
  void aShortOrPartialNumberNeedsTheName(String number) {
    assertThat(SCREENER.screen(Listing.query("Emily Thornton", "id", number)).hits())
        .hasSize(1)
        .noneMatch(Hit::isMatch);
    assertThat(SCREENER.alerts(Listing.query("Ilya Dornov", "id", number))).hasSize(1);
  }

  @Test
  void filtersApplyToNumbersToo() {
    assertThat(SCREENER.alerts(Listing.query(null, "id", "9111113", "source", Party.UK))).isEmpty();
  }
}
