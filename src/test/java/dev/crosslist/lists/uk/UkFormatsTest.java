package dev.crosslist.lists.uk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same invented parties in each of the UK's formats. */
class UkFormatsTest {
  @TempDir Path folder;

  static List<Path> formats() {
    return List.of(
        Samples.UK_XML,
        Samples.UK_CSV,
        Samples.CONLIST_CSV,
        Samples.CONLIST_XML,
        Samples.CONLIST_OLD_XML);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void makesOnePersonOfSeveralRows(Path file) throws IOException {
    Party person = Read.uk(file).party("UK-AQD9001");
    assertThat(person.ukGroupId()).isEqualTo(99003);
    assertThat(person.primaryName().fullName()).isEqualTo("Abdul Rahman Mansour AL ZAHRAWANI");
    assertThat(person.aliases()).extracting(Name::fullName).containsOnlyOnce("Abu Tayfur");
    assertThat(person.datesOfBirth()).containsExactly("1975", "1976");
    assertThat(person.placesOfBirth()).containsExactly("Mosul, Iraq");
    assertThat(person.programs()).containsExactly("ISIL (Da'esh) and Al-Qaida");
    assertThat(person.remarks()).isEqualTo("Raised funds for Liwa al-Sarab al-Ahmar (QDe.902).");
    assertThat(person.idDocuments())
        .extracting(
            Identifier::idType, Identifier::idNumber, Identifier::country, Identifier::issueDate)
        .containsExactly(
            tuple(IdKind.PASSPORT, "G9047712", "Iraq", "2009-02-03"),
            tuple(IdKind.UN_REFERENCE, "QDi.901", null, null));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void findsNumbersInProseAndShipsParticulars(Path file) throws IOException {
    Read list = Read.uk(file);
    assertThat(kinds(list.party("UK-RUS9101"))).containsExactly(IdKind.TAX, IdKind.REGISTRATION);
    assertThat(kinds(list.party("UK-RUS9102"))).containsExactly(IdKind.TAX, IdKind.SHARED_CODE);
    assertThat(kinds(list.party("UK-CYB9001"))).containsExactly(IdKind.WALLET);
    Party ship = list.party("UK-DPR9201");
    assertThat(ship.entityType()).isEqualTo(PartyType.VESSEL);
    assertThat(ship.vesselInfo().vesselImo()).isEqualTo("4103068");
    assertThat(ship.vesselInfo().vesselFlag()).isEqualTo("North Korea");
    assertThat(list.notes().counts().keySet()).isSubsetOf("birth date kept as text");
    assertThat(list.warnings().contains("closed on 28 January 2026"))
        .isEqualTo(list.format().contains("ConList"));
  }

  @Test
  void theFcdosCsvAndXmlGiveEqualParties() throws IOException {
    Read csv = Read.uk(Samples.UK_CSV);
    assertThat(csv.parties()).hasSize(8);
    assertThat(Read.uk(Samples.UK_XML).parties()).containsAll(csv.parties());
    assertThat(csv.notes().publicationDate()).isEqualTo("2026-12-01");
  }

  @Test
  void readsTheOldestLayout() throws IOException {
    Read list = Read.uk(Samples.CONLIST_29);
    Party person = list.party("UK-99013");
    assertThat(person.names())
        .extracting(Name::fullName)
        .containsExactly("Célestine OKONDJAMBA", "Céleste OKONDJAMBA");
    assertThat(person.nationalities()).contains("France");
    assertThat(person.idDocuments())
        .extracting(Identifier::idNumber)
        .containsExactly("OB0990417", "QDi.901");
    assertThat(kinds(list.party("UK-99201"))).containsExactly(IdKind.IMO, IdKind.MMSI);
    assertThat(list.party("UK-99104").idDocuments())
        .extracting(Identifier::idType, Identifier::idNumber)
        .containsExactly(tuple(IdKind.COMPANY_IMO, "6904173"));
  }

  @Test
  void ofTwoReferencesTheFirstIsTheIdAndTheOtherStaysSearchable() throws IOException {
    Party party =
        Samples.edited(
                Samples.CONLIST_CSV, folder, csv -> csv.replace("BEL9001.", "BEL9001 and GHR9001."))
            .party("UK-BEL9001");
    assertThat(party.idDocuments())
        .containsExactly(Identifier.of(IdKind.LIST_REFERENCE, "GHR9001", null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Primary name", "AKA"})
  void twoPrimaryNamesOrNoneGiveOne(String type) throws IOException {
    Party party =
        Samples.edited(
                Samples.CONLIST_CSV,
                folder,
                csv -> csv.replaceAll(",Primary name( variation)?,", "," + type + ","))
            .party("UK-BEL9001");
    assertThat(party.names())
        .filteredOn(name -> name.aliasType() == AliasType.PRIMARY)
        .extracting(Name::fullName)
        .containsExactly("Syarhey Ihnatavich KAVALYONAK");
  }

  @Test
  void whatASpreadsheetDestroyedIsCountedAndLeftOut() throws IOException {
    Read list =
        Samples.edited(
            Samples.CONLIST_CSV,
            folder,
            csv -> csv.replaceAll("\\p{IsCyrillic}", "?").replace("750041862", "7.5E+08"));
    assertThat(list.party("UK-RUS9001").aliases()).isEmpty();
    assertThat(list.party("UK-RUS9001").idDocuments()).isEmpty();
    assertThat(list.warnings()).contains("name lost", "number lost");
  }

  @Test
  void aCellOfSeveralWebSitesGivesEach() throws IOException {
    Read list =
        Samples.edited(
            Samples.CONLIST_CSV,
            folder,
            csv ->
                csv.replace(
                    "https://volnatek.example/", "(1) a.example; b.example. (2) c.example."));
    assertThat(list.party("UK-RUS9101").details(Detail.WEBSITE))
        .containsExactly("a.example", "b.example", "c.example");
  }

  @Test
  void unknownValuesAndColumnsAreCounted() throws IOException {
    Read list =
        Samples.edited(
            Samples.CONLIST_CSV,
            folder,
            csv -> csv.replace(",Position,", ",Post,").replace(",Ship,", ",Barge,"));
    assertThat(list.notes().counts())
        .containsEntry("unknown column", Map.of("Post", 1L))
        .containsEntry("missing column", Map.of("Position", 1L))
        .containsEntry("unknown entity type", Map.of("Barge", 1L));
  }

  @Test
  void anIndicatorOfANewSanctionIsCounted() throws IOException {
    String indicators =
        "<SanctionsImposedIndicators><TravelBan>true</TravelBan><Curfew>true</Curfew>"
            + "</SanctionsImposedIndicators>";
    Read list =
        Samples.edited(
            Samples.UK_XML, folder, xml -> xml.replaceFirst("</UniqueID>", "$0" + indicators));
    assertThat(list.notes().counts())
        .containsEntry("unknown element", Map.of("SanctionsImposedIndicators/Curfew", 1L));
    assertThat(list.parties()).isEqualTo(Samples.read(Samples.UK_XML).parties());
  }

  /** In Spark too, since spark-xml parses the repeats. */
  @Test
  void readsAllThatTheFcdosSchemaAllows() throws IOException {
    String more =
        """
        <IndividualDetails><Individual>
          <DOBs><DOB>15/03/1968</DOB></DOBs>
          <DOBs><DOB>16/03/1968</DOB></DOBs>
          <NationalIdentifierDetails><NationalIdentifier>
            <NationalIdentifierNumber>990417001</NationalIdentifierNumber>
            <NationalIdentifierNumber>990417002</NationalIdentifierNumber>
            <NationalIdentifierAdditionalInformation>Kazakhstan</NationalIdentifierAdditionalInformation>
            <NationalIdentifierAdditionalInformation>Armenia</NationalIdentifierAdditionalInformation>
          </NationalIdentifier></NationalIdentifierDetails>
          <NationalIdentifierDetails><NationalIdentifier>
            <NationalIdentifierNumber>990417003</NationalIdentifierNumber>
            <NationalIdentifierNumber>990417004</NationalIdentifierNumber>
            <NationalIdentifierAdditionalInformation>Georgia</NationalIdentifierAdditionalInformation>
          </NationalIdentifier></NationalIdentifierDetails>
        </Individual></IndividualDetails>
        <CryptoWalletAddresses>
          <CryptoWalletAddress>inventedSoLanaAddressHasNoChecksumAtALLxyzw</CryptoWalletAddress>
          <CryptoWalletAddress>USDT: TMh1ZqKo3GKpny38eEPjLxocBcicBnbFBZ</CryptoWalletAddress>
        </CryptoWalletAddresses>
        """;
    Read list =
        Samples.edited(
            Samples.UK_XML,
            folder,
            xml ->
                xml.replaceFirst("</IndividualDetails>", "$0" + more)
                    .replaceAll("(?s)<(Entity|Ship)Details>.*?</\\1Details>", "$0$0"));

    Party person = list.party("UK-RUS9001");
    assertThat(person.datesOfBirth()).containsExactly("1968-03-14", "1968-03-15", "1968-03-16");
    assertThat(person.idDocuments())
        .extracting(Identifier::idType, Identifier::idNumber, Identifier::country)
        .contains(
            tuple(IdKind.NATIONAL_ID, "990417001", "Kazakhstan"),
            tuple(IdKind.NATIONAL_ID, "990417002", "Armenia"),
            tuple(IdKind.NATIONAL_ID, "990417003", null),
            tuple(IdKind.NATIONAL_ID, "990417004", null),
            tuple(IdKind.WALLET, "inventedSoLanaAddressHasNoChecksumAtALLxyzw", null),
            tuple(IdKind.WALLET, "TMh1ZqKo3GKpny38eEPjLxocBcicBnbFBZ", null));
    assertThat(person.details("National ID")).containsExactly("Georgia");
    Read sample = Read.uk(Samples.UK_XML);
    assertThat(list.parties()).contains(sample.party("UK-RUS9101"), sample.party("UK-DPR9201"));
    assertThat(list.warnings()).isEqualTo(sample.warnings());
    try (SanctionsList inSpark = Read.inSpark(folder.resolve("UK-Sanctions-List.xml"), Party.UK)) {
      assertThat(Frames.collect(inSpark.parties(), PartyRecord.class))
          .map(PartyRecord::party)
          .containsExactlyInAnyOrderElementsOf(list.parties());
    }
  }

  @Test
  void aGroupIdThatIsNoNumberIsKeptAndCounted() throws IOException {
    for (Path file : List.of(Samples.UK_XML, Samples.UK_CSV)) {
      Read list = Samples.edited(file, folder, text -> text.replace("99003", "99003/99903"));
      assertThat(list.party("UK-AQD9001").ukGroupId()).isNull();
      assertThat(list.party("UK-AQD9001").details("OFSI Group ID")).containsExactly("99003/99903");
      assertThat(list.warnings()).contains("Group ID that is not a number");
    }
  }

  private static List<IdKind> kinds(Party party) {
    return party.idDocuments().stream().map(Identifier::idType).toList();
  }
}
