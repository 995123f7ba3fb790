package dev.crosslist.compare;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static dev.crosslist.Invented.ship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import dev.crosslist.party.Relationship;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final Comparison COMPARISON = new Comparison(NameMatcher.shipped());

  @ParameterizedTest
  @CsvSource({
    "1961-04-06, 1961-04-06, BIRTH_DAY_SAME",
    "1961-04-06, 1961-06-04, BIRTH_DAY_SWAPPED",
    "1961-04-06, 1971-04-06, BIRTH_DAY_NEAR",
    "1961-04-06, 1961, BIRTH_YEAR_SAME",
    "1961-04-06, 1961-01-01, BIRTH_YEAR_SAME",
    "1961-04-06, 1958 to 1962, BIRTH_YEAR_SAME",
    "1961-04-06, 1962, BIRTH_YEAR_NEAR",
    "1961-04-06, 1962-09-20, BIRTH_DATE_CONFLICT"
  })
  void gradesBirthDates(String uk, String us, Feature expected) {
    assertThat(beyondNames(person("A").born(uk).born("1900-07-27"), person("A").born(us)))
        .containsExactly(expected);
  }

  @Test
  void birthDatesThatAreDecadesApartWeighMore() {
    assertThat(beyondNames(person("A").born("1961-04-06"), person("A").born("1983-09-20")))
        .containsExactly(Feature.BIRTH_DATE_CONFLICT, Feature.BIRTH_DATE_FAR);
  }

  @Test
  void aDateWithoutAYearIsNoEvidence() {
    assertThat(beyondNames(person("A").born("15/08/19yy"), person("A").born("1961"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "TAX, 7701000001, Russia, TAX, 7701-000-001, Russia, same tax ID 7701-000-001",
    "TAX, 7701000001, Russia, TAX, 7702000002, Russia, tax IDs differ",
    "TAX, 7701000001, , TAX, 7702000002, Russia, ",
    "TAX, 7701000001, Russia, REGISTRATION, 7702000002, Russia, ",
    "TAX, 7701000001, Russia, REGISTRATION, 7701000001, Russia, both give the number 7701000001",
    "TAX, 7701000001, , TAX, 7701000001, Russia, both give the number 7701000001",
    "TAX, 7701000001, Cyprus, TAX, 7701000001, Russia, ",
    "PASSPORT, AB1234567, Belarus, PASSPORT, MP1234567, Belarus, ",
    "PASSPORT, AB1234567, , PASSPORT, 1234567, , both give a number with the digits 1234567",
    "SWIFT, VLNTRUM0XXX, , SWIFT, VLNTRUM0, , same SWIFT/BIC VLNTRUM0"
  })
  void onlyNumbersOfOneKindAndCountryAreTheSameOrConflict(
      IdKind kind,
      String number,
      String country,
      IdKind usKind,
      String usNumber,
      String usCountry,
      String phrase) {
    Profile uk = profile(numbered(kind, number, country).uk("R"));
    Profile us = profile(numbered(usKind, usNumber, usCountry).us(1));

    assertThat(
            NumberEvidence.shared(uk, us)
                .or(() -> NumberEvidence.conflicting(uk, us))
                .map(found -> found.phrase().get()))
        .isEqualTo(Optional.ofNullable(phrase));
  }

  @Test
  void aNumberWithoutAnIssuerIsOfItsHoldersOnlyCountry() {
    assertThat(
            beyondNames(
                numbered(IdKind.TAX, "7701000001", null).at("1 Larina Street", "Tver", "Russia"),
                numbered(IdKind.TAX, "7702000002", "Russia")))
        .containsExactly(Feature.IDENTIFIER_CONFLICT);
  }

  @Test
  void sharedCodesAndCompanyImoNumbersProveNothingOfAShip() {
    assertThat(
            beyondNames(
                company("A").number(IdKind.SHARED_CODE, "770101001"),
                company("A").number(IdKind.SHARED_CODE, "770101001")))
        .isEmpty();
    assertThat(
            beyondNames(
                ship("A").number(IdKind.IMO, "9000015"),
                company("A").number(IdKind.COMPANY_IMO, "9000015")))
        .containsExactly(Feature.IMO_MISSING, Feature.TYPE_CONFLICT);
  }

  @Test
  void addressesAgreeAcrossSpellingsButNotByTownAlone() {
    assertThat(
            beyondNames(
                company("A").at("21 Pushkin Street", "Veliky Ustyug", "Russia"),
                company("A").at("Ul. Pushkina D. 21", "Velikiy Ustyug 162390", "Russia")))
        .containsExactly(Feature.ADDRESS_SAME_STREET);
    assertThat(
            beyondNames(
                company("A").at("1 Larina Street", "Veliky Ustyug", "Russia"),
                company("A").at("1 Sadovaya Street", "Veliky Ustyug", "Russia")))
        .containsExactly(Feature.ADDRESS_SAME_TOWN);
  }

  @Test
  void webSitesAgreeByHostUnlessTheHostIsShared() {
    assertThat(
            beyondNames(
                company("A").detail(Detail.WEBSITE, "https://www.volna.example/en/"),
                company("A").detail(Detail.WEBSITE, "VOLNA.example")))
        .containsExactly(Feature.WEBSITE_SAME);
    assertThat(
            beyondNames(
                company("A").detail(Detail.WEBSITE, "vk.com/one"),
                company("A").detail(Detail.WEBSITE, "vk.com/other")))
        .isEmpty();
    assertThat(
            beyondNames(
                company("A").detail(Detail.WEBSITE, "https://social.example/group/1"),
                company("A").detail(Detail.WEBSITE, "https://social.example/group/2")))
        .isEmpty();
  }

  @Test
  void weighsGenderNationalityAndProgramme() {
    Invented uk =
        person("A")
            .with(
                party -> {
                  party.gender("Female");
                  party.nationality("Syrian");
                  party.program("Myanmar");
                });
    Invented us =
        person("A")
            .with(
                party -> {
                  party.gender("Male");
                  party.citizenship("Syria");
                  party.program("BURMA-EO14014");
                });

    assertThat(beyondNames(uk, us))
        .containsExactly(Feature.NATIONALITY_SAME, Feature.GENDER_CONFLICT, Feature.PROGRAMME_SAME);
  }

  @Test
  void neitherSideIsSpecial() {
    Party one =
        company("Volna Marine Works")
            .alias("VMW")
            .detail(Detail.REASONS, "Owned by Kestrin Holding Limassol")
            .uk("R");
    Party other =
        company("Volna Works of Tver")
            .with(
                party -> party.relationship(new Relationship("Linked To", "Kestrin Holding", null)))
            .us(1);

    assertThat(COMPARISON.between(profile(one), profile(other)).values())
        .isEqualTo(COMPARISON.between(profile(other), profile(one)).values())
        .satisfies(values -> assertThat(values[Feature.TIE_SAME.ordinal()]).isEqualTo(1));
  }

  private static List<Feature> beyondNames(Invented uk, Invented us) {
    double[] values = COMPARISON.between(profile(uk.uk("R")), profile(us.us(1))).values();
    return Arrays.stream(Feature.values())
        .filter(feature -> values[feature.ordinal()] > 0 && !feature.label().startsWith("name_"))
        .toList();
  }

  private static Invented numbered(IdKind kind, String number, String country) {
    return company("A")
        .with(party -> party.identifier(Identifier.of(kind, number, null).issuedBy(country)));
  }

  private static Profile profile(Party party) {
    return new Profile(party, NameKinds.parse(party.strongNames(), party.entityType()));
  }
}
