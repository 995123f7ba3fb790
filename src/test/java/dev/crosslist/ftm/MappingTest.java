package dev.crosslist.ftm;

import static dev.crosslist.Invented.company;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.Invented;
import dev.crosslist.party.Address;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingTest {
  @Test
  void aPersonComesBackWithTheFactsThatWereWritten() {
    Party person = FullParties.of(PartyType.INDIVIDUAL).as("AA-1");

    Party back = read(EntityWriter.flat(FullParties.entity(person), FullParties.EDITION));

    assertThat(back)
        .usingRecursiveComparison()
        .ignoringCollectionOrder()
        .comparingOnlyFields(
            "primaryName",
            "aliases",
            "programs",
            "placesOfBirth",
            "nationalities",
            "citizenships",
            "title",
            "gender",
            "listedOn")
        .isEqualTo(person);
    assertThat(back.datesOfBirth()).containsExactly("1961-03-04", "1962", "1963", "1964");
    assertThat(back.addresses())
        .containsExactly(
            new Address("4 Lipovaya Street, Tver", null, null, null, "North Korea", null));
    assertThat(back.details(Detail.POSITION)).containsExactly("Director");
  }

  @ParameterizedTest
  @CsvSource({
    "INDIVIDUAL, PASSPORT, AB 483920",
    "INDIVIDUAL, NATIONAL_ID, 34102-3824341-7",
    "INDIVIDUAL, UN_REFERENCE, QDi.901",
    "INDIVIDUAL, WALLET, 1Hn9ErTCPRP6j5UDBeuXPGuq5RtRjFJxJQ",
    "ENTITY, TAX, 123456789",
    "ENTITY, REGISTRATION, HE 234000",
    "ENTITY, REGISTRATION, HRB 26000",
    "ENTITY, COMPANY_IMO, 5342000",
    "ENTITY, SWIFT, DLMRIRTH",
    "VESSEL, IMO, 9074729",
    "VESSEL, MMSI, 273000000",
    "AIRCRAFT, AIRCRAFT_TAIL, EP-QZX",
    "AIRCRAFT, AIRCRAFT_SERIAL, 20999"
  })
  void aNumberComesBackAsItsKind(PartyType type, IdKind kind, String number) {
    List<LinkedParty> entity =
        FullParties.entity(Invented.of(type, "Dornov").number(kind, number).as("AA-1"));

    for (FtmEntity written :
        List.of(
            EntityWriter.flat(entity, FullParties.EDITION),
            EntityWriter.nested(entity, FullParties.EDITION))) {
      assertThat(read(written).idDocuments())
          .extracting(Identifier::idType, Identifier::idNumber)
          .containsExactly(tuple(kind, number));
    }
  }

  @Test
  void anEntityHoldsAllItsListingsAndIsNamedByTheFirstList() {
    FtmEntity entity =
        EntityWriter.flat(
            FullParties.entity(
                company("Volnatek JSC").as("BB-1"), company("OAO Volnatek").as("AA-9")),
            FullParties.EDITION);

    assertThat(entity.json().toString())
        .isEqualTo(
            """
            {"id":"E-1","caption":"OAO Volnatek","schema":"Organization","properties":{\
            "name":["OAO Volnatek","Volnatek JSC"],"topics":["sanction","export.control"]},\
            "datasets":["AA","BB"],"referents":["AA-9","BB-1"],"target":true,\
            "first_seen":"1970-01-01T00:00:00","last_seen":"1970-01-01T00:00:00"}""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "name": ["Илья Дорнов", "Ilya Dornov"]                                     | Ilya Dornov; Илья Дорнов
          "firstName": "Ilya", "fatherName": "Zakharovich", "lastName": "Dornov"     | Ilya Zakharovich Dornov
          "firstName": "Ilya", "lastName": ["Dornov", "Brell"]                       | Ilya Dornov; Ilya Brell
          "name": "DORNOV, Ilya Z.", "firstName": "Ilya", "lastName": "Dornov"       | DORNOV, Ilya Z.
          "name": "Ilya Dornov", "firstName": "Ilya", "lastName": "Brell"            | Ilya Dornov; Ilya Brell
          "name": "Ilya Dornov", "firstName": ["Ilya", "Илья"], "lastName": "Dornov" | Ilya Dornov
          "name": [null, " ", "?"], "alias": "Ilya Dornov"                           | Ilya Dornov
          """)
  void readsNames(String properties, String names) {
    assertThat(person(properties).names())
        .map(Name::fullName)
        .containsExactly(names.split("; ", -1));
  }

  @Test
  void readsLabelledNumbersAndRegionsAndKeepsOtherProperties() {
    Party party =
        person(
            """
        "name": "Ilya Dornov", "idNumber": "TIN: 123456789012", "nationality": ["ua-cri", "Cyprus"],
        "topics": "role.pep", "eyeColor": "grey", "birthDate": 1961""");

    assertThat(party.idDocuments())
        .containsExactly(Identifier.of(IdKind.TAX, "123456789012", "idNumber"));
    assertThat(party.nationalities()).containsExactly("Ukraine", "Cyprus");
    assertThat(party.datesOfBirth()).containsExactly("1961");
    assertThat(party.details("eyeColor")).containsExactly("grey");
    assertThat(EntityWriter.flat(FullParties.entity(party), FullParties.EDITION).values("topics"))
        .containsExactly("role.pep");
  }

  @Test
  void aGuessedTypeStaysAGuess() {
    Party guessed =
        company("Quillmark")
            .detail(Detail.TYPE_GUESSED_FROM, "name")
            .number(IdKind.LIST_REFERENCE, "X.1")
            .as("BB-1");

    FtmEntity entity = EntityWriter.flat(FullParties.entity(guessed), FullParties.EDITION);

    assertThat(entity.schema()).isEqualTo("LegalEntity");
    assertThat(entity.values("notes")).containsExactly("List Reference: X.1");
    assertThat(read(entity).mayBe(PartyType.INDIVIDUAL)).isTrue();
  }

  private static Party person(String properties) {
    return read(
        FtmEntity.parse(
            "{\"id\": \"1\", \"schema\": \"Person\", \"properties\": {" + properties + "}}"));
  }

  private static Party read(FtmEntity entity) {
    PartyType type = PartySchema.of(entity).flatMap(PartySchema::type).orElse(PartyType.ENTITY);
    return PartyReader.read(
        entity, type, "AA", (kind, value) -> Assertions.fail(kind + ": " + value));
  }
}
