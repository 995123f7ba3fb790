package dev.crosslist.lists.ofac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.Invented;
import dev.crosslist.TestSpark;
import dev.crosslist.engine.Progress;
import dev.crosslist.lists.ListFile;
import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.AircraftInfo;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.Relationship;
import dev.crosslist.party.VesselInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same invented parties in each of OFAC's four formats. */
class OfacFormatsTest {
  @TempDir Path folder;

  static List<Path> formats() {
    return List.of(Samples.SDN_XML, Samples.ADVANCED, Samples.ENHANCED, Samples.CSV_SET);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsAPerson(Path file) throws IOException {
    Party person = Read.us(file).party("US-90001");
    assertThat(person.primaryName().givenNames()).isEqualTo("Dmitriy Arkadyevich");
    assertThat(person.primaryName().lastName()).isEqualTo("VETLUGAROV");
    assertThat(person.programs()).containsExactly("RUSSIA-EO14024", "UKRAINE-EO13662");
    assertThat(person.datesOfBirth()).containsExactly("1968-03-14");
    assertThat(person.placesOfBirth()).containsExactly("Tver, Russia");
    assertThat(person.nationalities()).containsExactly("Russia");
    assertThat(person.gender()).isEqualTo("Male");
    assertThat(person.title()).isEqualTo("General Director of Volnatek");
    assertThat(person.idDocuments().get(0))
        .isEqualTo(
            new Identifier(
                IdKind.PASSPORT, "750041862", "Russia", "2016-05-12", "2026-05-12", "Passport"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void keepsRangesWeakAliasesWalletsAndCraft(Path file) throws IOException {
    Read list = Read.us(file);
    assertThat(list.party("US-90003").birthDates())
        .extracting(BirthDate::iso, BirthDate::approximate)
        .containsExactly(tuple("1974/1976", false), tuple("1975", true));
    assertThat(list.party("US-90013").datesOfBirth()).containsExactly("1965-03-21/1966-03-20");
    assertThat(list.party("US-90003").aliases())
        .extracting(Name::fullName, Name::isWeak)
        .containsExactly(tuple("Abdulrahman ALZAHRAWANI", false), tuple("Abu Tayfur", true));
    assertThat(list.party("US-90009").idDocuments())
        .extracting(Identifier::idType)
        .containsExactly(IdKind.WALLET);
    assertThat(list.party("US-90203").vesselInfo())
        .isEqualTo(
            new VesselInfo(
                "General Cargo", "North Korea", null, null, null, null, null, "4103068"));
    assertThat(list.party("US-90301").aircraftInfo())
        .isEqualTo(new AircraftInfo("Airbus A310-304", null, "9041", "EP-ZZQ", "Simorghan Air"));
    assertThat(list.party("US-90203").relationships())
        .extracting(Relationship::name)
        .containsExactly("UNBAEK TRADING CORPORATION");
    assertThat(list.warnings()).isEmpty();
  }

  @Test
  void theRichFormatsAgreeAndAddScriptsAuthoritiesAndDates() throws IOException {
    Read advanced = Read.us(Samples.ADVANCED);
    assertThat(advanced.parties())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("aliases.id", "asPublished")
        .isEqualTo(Read.us(Samples.ENHANCED).parties());
    Party person = advanced.party("US-90001");
    assertThat(person.aliases()).extracting(Name::fullName).contains("Дмитрий ВЕТЛУГАРОВ");
    assertThat(person.legalAuthorities()).containsExactly("Executive Order 14024 (Russia)");
    assertThat(person.listedOn()).isEqualTo("2022-03-04");
    assertThat(person.relationships())
        .containsExactly(
            new Relationship(
                "Acting for or on behalf of", "OPEN JOINT STOCK COMPANY VOLNATEK", "US-90101"));
    assertThat(person.asPublished()).contains(new Detail("name_part", "Vetlugarov"));
    assertThat(advanced.party("US-90006").details("Fraudulent document"))
        .containsExactly("472990815");
  }

  @Test
  void bothNamespacesAreRead() throws IOException {
    for (Path file : List.of(Samples.SDN_XML, Samples.ADVANCED)) {
      Read old =
          Samples.edited(
              file, folder, xml -> xml.replaceFirst("xmlns=\"[^\"]*", "xmlns=\"urn:older"));
      assertThat(old.parties()).isEqualTo(Read.us(file).parties());
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void anUnknownLabelIsKeptAndCounted(Path file) throws IOException {
    Path main = file.equals(Samples.CSV_SET) ? file.resolve("sdn.csv") : file;
    Read list =
        Samples.edited(main, folder, text -> text.replace("Registration Number", "Guild Number"));
    assertThat(list.notes().counts().get("unknown kind of identifier")).containsKey("Guild Number");
    assertThat(list.party("US-90101").idDocuments())
        .extracting(Identifier::asPublished)
        .contains("Guild Number");
  }

  @ParameterizedTest
  @CsvSource({
    "RSIN, TAX",
    "C.I.N., REGISTRATION",
    "Entity Code, OTHER",
    "Registration Certificate Number (Dubai), REGISTRATION",
    "Russian State Individual Business Registration Number Pattern (OGRNIP), REGISTRATION",
    "Global Intermediary Identification Number, OTHER",
    "Tarjeta Profesional, OTHER",
    "Federal ID Card, NATIONAL_ID",
    "Tarjeta de Identidad, NATIONAL_ID"
  })
  void knowsADocumentInAFieldAndInRemarks(String label, IdKind kind) {
    Party party =
        Invented.company("Halvex")
            .with(Feature.of(label, "99041701")::addTo)
            .with(firm -> Remarks.addPacked(firm, label + " 99041702 (India)."))
            .with(firm -> assertThat(firm.notes().counts()).isEmpty())
            .us(1);
    assertThat(party.idDocuments())
        .extracting(Identifier::idType, Identifier::idNumber)
        .containsExactly(tuple(kind, "99041701"), tuple(kind, "99041702"));
  }

  @Test
  void furtherProgrammesAndUnknownNoticesAreNoDocuments() {
    Party party =
        Invented.company("Halvex")
            .with(Feature.of("Additional Program Tags -", "[IRGC] [IFSR]")::addTo)
            .with(firm -> Remarks.addPacked(firm, "Additional Program Tags - [SDGT]."))
            .with(Feature.of("Wind-down period:", "30 days")::addTo)
            .us(1);
    assertThat(party.programs()).containsExactly("IFSR", "IRGC", "SDGT");
    assertThat(party.details("Wind-down period")).containsExactly("30 days");
    assertThat(party.idDocuments()).isEmpty();
  }

  @Test
  void theNonSdnListIsNamedAndWarnedOf() throws IOException {
    String xml = Files.readString(Samples.SDN_XML);
    assertThat(warningsInSpark(xml.replaceFirst("<program>[^<]*", "<program>NS-PLC")))
        .containsExactly("OFAC SDN XML");
    assertThat(warningsInSpark(xml.replaceAll("<program>[^<]*", "<program>CMIC-EO13959")))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("The SDN list is missing"),
            name -> assertThat(name).isEqualTo("OFAC non-SDN XML"));
  }

  @Test
  void everyFormatServesTheNonSdnListUnderItsOwnCode() throws IOException {
    for (Path sample :
        List.of(Samples.SDN_XML, Samples.ADVANCED, Samples.ENHANCED, Samples.CSV_SET)) {
      assertThat(Read.of(sample, "NONSDN").parties())
          .map(Party::partyId)
          .isEqualTo(
              Read.us(sample).parties().stream()
                  .map(party -> "NONSDN-" + party.sdnEntryId())
                  .toList());
    }
  }

  @Test
  void underItsOwnCodeTheNonSdnListGetsNoWarningAndTheSdnListIsRefused() throws IOException {
    String xml = Files.readString(Samples.SDN_XML).replaceAll("<program>[^<]*", "<program>NS-PLC");
    List<String> warnings = new ArrayList<>();
    ListFile file = Read.recognise(Files.writeString(folder.resolve("cons.xml"), xml), "NONSDN");
    file.read(TestSpark.session(), new Progress(warnings::add)).close();

    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> Read.inSpark(Samples.SDN_XML, "NONSDN"))
        .hasMessageContaining("this is OFAC's SDN list, but it was given as the NONSDN list");
  }

  /** The warnings, and then the format's name. */
  private List<String> warningsInSpark(String xml) throws IOException {
    List<String> said = new ArrayList<>();
    ListFile file = Read.recognise(Files.writeString(folder.resolve("us.xml"), xml), Party.US);
    try (SanctionsList list = file.read(TestSpark.session(), new Progress(said::add))) {
      said.add(list.info().format());
    }
    return said;
  }

  @Test
  void unknownElementsAndBrokenReferencesAreCounted() throws IOException {
    Read advanced =
        Samples.edited(
            Samples.ADVANCED,
            folder,
            xml ->
                xml.replaceFirst("</Profile>", "<Tattoo/>$0").replaceFirst("LocationID=\"", "$09"));
    assertThat(advanced.warnings())
        .contains("\"Profile/Tattoo\"", "reference to a missing location (1)");
    Read legacy =
        Samples.edited(
            Samples.SDN_XML, folder, xml -> xml.replace("</sdnEntry>", "<x>1</x></sdnEntry>"));
    assertThat(legacy.notes().counts())
        .isEqualTo(Map.of("unknown element", Map.of("sdnEntry/x", 30L)));
  }
}
