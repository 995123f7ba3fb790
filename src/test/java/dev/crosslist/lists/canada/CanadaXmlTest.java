package dev.crosslist.lists.canada;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.VesselInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanadaXmlTest {
  @TempDir Path folder;

  @Test
  void infersTypesAndMakesIds() throws IOException {
    assertThat(Samples.read(Samples.CANADA_XML).parties())
        .noneMatch(Party::hasStableId)
        .map(party -> party.partyId() + " " + party.entityType().label())
        .containsExactly(
            "CA-myanmar-burma-9002 Entity",
            "CA-russia-1-1-9003 Vessel",
            "CA-russia-1-part-1-9001 Individual");
  }

  @Test
  void anAliasThatRespellsOnePartOfTheNameIsWeak() throws IOException {
    Party party = Samples.read(Samples.CANADA_XML).party("CA-russia-1-part-1-9001");

    assertThat(Samples.names(party))
        .containsExactly(
            "Dmitry Olegovich VETLUGAROV",
            "weak Vetlugaroff",
            "weak Dmitri Olegovich",
            "Dmitrii Vetlugarov",
            "Дмитрий Ветлугаров");
    assertThat(party.datesOfBirth()).containsExactly("1968-03-14", "1969");
    assertThat(party.programs()).containsExactly("Russia");
    assertThat(party.nationalities()).isEmpty();
  }

  @Test
  void sharedElementsAreReadByTheType() throws IOException {
    Read list = Samples.read(Samples.CANADA_XML);
    Party ship = list.party("CA-russia-1-1-9003");

    assertThat(ship.birthDates()).isEmpty();
    assertThat(ship.details(Detail.YEAR_BUILT)).containsExactly("1994");
    assertThat(ship.vesselInfo())
        .extracting(VesselInfo::vesselImo, VesselInfo::vesselType)
        .containsExactly("4103068", "General Cargo/Multi Purpose");
    assertThat(Samples.names(list.party("CA-myanmar-burma-9002")))
        .containsExactly("Irawan Gem Office (IGO)", "Office des gemmes Irawan");
  }

  @Test
  void allThreeSetsOfElementNamesAgree() throws IOException {
    List<Party> parties = Samples.read(Samples.CANADA_XML).parties();
    Read older =
        Samples.edited(
            Samples.CANADA_XML, folder, xml -> xml.replaceAll("OrShip(?:BuildDate)?>", ">"));
    Read bilingual =
        Samples.edited(
            Samples.CANADA_XML,
            folder,
            xml ->
                xml.replace("TitleOrShip", "TitleOrShipType")
                    .replaceAll("(</?[A-Z]\\w+)>", "$1-EnFrancais>"));

    assertThat(older.parties()).isEqualTo(parties);
    assertThat(bilingual.parties()).isEqualTo(parties);
  }

  @Test
  void aRepeatedItemLosesNoParty() throws IOException {
    Read list =
        Samples.edited(
            Samples.CANADA_XML,
            folder,
            xml -> xml.replace(">1.1<", ">1, Part 1<").replace("9003", "9001"));

    assertThat(list.party("CA-russia-1-part-1-9001-repeat-2").entityType())
        .isEqualTo(PartyType.VESSEL);
    assertThat(list.warnings()).contains("more than once");
  }

  @ParameterizedTest
  @CsvSource({"19575, 1953-08-04", "25000.0, 1968-06-11", "36526, 2000-01-01"})
  void aSpreadsheetsSerialNumberIsItsDay(String serial, String day) throws IOException {
    Read list =
        Samples.edited(
            Samples.CANADA_XML,
            folder,
            xml -> xml.replaceAll("(<DateOf\\w+>)[^<]+", "$1" + serial));

    assertThat(list.party("CA-russia-1-part-1-9001").datesOfBirth()).containsExactly(day);
    assertThat(list.party("CA-russia-1-part-1-9001").listedOn()).isEqualTo(day);
    assertThat(list.party("CA-russia-1-1-9003").details(Detail.YEAR_BUILT)).containsExactly(day);
  }
}
