package dev.crosslist.lists.australia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Detail;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AustraliaTableTest {
  @TempDir Path folder;

  @Test
  void mergesTheRowsOfAReference() throws IOException {
    Read list = Samples.read(Samples.AUSTRALIA_CSV);
    Party party = list.party("AU-9001");

    assertThat(list.warnings()).isEmpty();
    assertThat(list.notes().publicationDate()).isEqualTo("2026-12-01");
    assertThat(Samples.names(party))
        .containsExactly("ABD AL-RAHMAN AL-ZAHRAWANI", "عبد الرحمن الزهراواني", "weak Abu Tayfur");
    assertThat(party.datesOfBirth()).containsExactly("1974/1976", "1975-04-02");
    assertThat(party.citizenships()).containsExactly("Trinidad and Tobago", "Iraq");
    assertThat(party.addresses()).isEmpty();
    assertThat(party.listedOn()).isEqualTo("2023-09-12");
    assertThat(list.party("AU-9003").vesselInfo().vesselImo()).isEqualTo("4103068");
    assertThat(list.party("AU-9003").details(Detail.SANCTION))
        .containsExactly("Maritime Restriction");
  }

  @Test
  void readsThePartysOwnFactsFromProse() throws IOException {
    Read list = Samples.read(Samples.AUSTRALIA_CSV);
    Party person = list.party("AU-9001");
    Party group = list.party("AU-9002");

    assertThat(Samples.numbers(person))
        .containsExactly(
            "Passport G9047712",
            "Passport N9900123",
            "National ID 99001234567",
            "UN Reference QDi.901");
    assertThat(person)
        .extracting(Party::title, Party::gender)
        .containsExactly("Haji; Sheikh", "Male");
    assertThat(person.details(Detail.POSITION)).containsExactly("Treasurer");
    assertThat(group.idDocuments()).isEmpty();
    assertThat(group.listedOn()).isNull();
    assertThat(group.details(Detail.WEBSITE)).containsExactly("sarab.example");
    assertThat(group.addresses()).map(Address::country).containsExactly("Iraq", null);
  }

  @Test
  void datesSavedMonthFirstAndRowsInAnyOrderChangeNothing() throws IOException {
    Read saved =
        Samples.edited(
            Samples.AUSTRALIA_CSV,
            folder,
            csv -> {
              List<String> lines =
                  new ArrayList<>(csv.replaceAll(",(\\d+)/(\\d+)/", ",$2/$1/").lines().toList());
              Collections.reverse(lines.subList(1, lines.size()));
              return String.join("\n", lines) + "\n";
            });

    assertThat(saved.parties()).isEqualTo(Samples.read(Samples.AUSTRALIA_CSV).parties());
    assertThat(saved.warnings()).contains("have the month first");
  }

  @Test
  void numberFormatsChangeNothing() throws IOException {
    Read saved =
        Samples.edited(
            Samples.AUSTRALIA_CSV,
            folder,
            csv ->
                csv.replace("9001,", "9.001,")
                    .replace("9003,", "9 003,")
                    .replace("4103068", "4.103068E+06"));

    assertThat(saved.parties()).isEqualTo(Samples.read(Samples.AUSTRALIA_CSV).parties());
  }

  @Test
  void aYearInADateCellIsStillAYear() throws IOException {
    Read saved =
        Samples.edited(
            Samples.AUSTRALIA_CSV, folder, csv -> csv.replace("2/04/1975", "16/05/1905"));

    assertThat(saved.party("AU-9001").datesOfBirth()).containsExactly("1974/1976", "1963");
  }

  @Test
  void readsTheNarrowLayout() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("regulation8.csv"),
            """
        Reference,Name of Individual or Entity,Type,Name Type,Date of Birth,Place of Birth,Citizenship,Address,Additional Information,Listing Information,Committees,Control Date,,,
        34 ,Dmitry Vetlugarov,individual,primary Name,a) Approximately 1966- 1969 b) 14 Mar. 1968,,Iran and Russia,n/a,,,Autonomous (Russia),2024-11-11,,,
        34c1,Dima Tverskoy,Individual,Formerly known as,na,,,,,,Autonomous (Russia),2024-11-11,,,
        """);
    Read list = Read.of(file, "AU");
    Party party = list.party("AU-34");

    assertThat(list.warnings()).isEmpty();
    assertThat(party.datesOfBirth()).containsExactly("1966/1969", "1968-03-14");
    assertThat(party.citizenships()).containsExactly("Iran", "Russia");
    assertThat(party.aliases()).map(Name::aliasType).containsExactly(AliasType.FORMERLY_KNOWN_AS);
  }

  @Test
  void aBlankTypeIsAShipByItsImoNumberAndElseAGuess() throws IOException {
    Read list =
        Samples.edited(
            Samples.AUSTRALIA_CSV,
            folder,
            csv -> csv.replaceAll(",(?:Individual|Entity|Vessel),", ",,"));

    assertThat(list.parties())
        .map(Party::entityType)
        .containsExactly(PartyType.INDIVIDUAL, PartyType.ENTITY, PartyType.VESSEL);
    assertThat(list.party("AU-9003"))
        .isEqualTo(Samples.read(Samples.AUSTRALIA_CSV).party("AU-9003"));
    assertThat(list.warnings()).contains("party without a type, guessed from its other fields (3)");
  }

  @ParameterizedTest
  @CsvSource({"9001, Individual, 1962", "9001b, Individual, 1962", "9001, Entity, ''"})
  void aReferenceReusedForAnUnrelatedPartyGivesTwo(String reference, String type, String born)
      throws IOException {
    String rest = ",," + born + ",,,,,,,Autonomous (Russia),25/11/2026,,TRUE,TRUE,FALSE,FALSE\n";
    String alias = "9001c,Ilse Korn," + type + ",Alias" + rest;
    String primary = reference + ",Ilse Varnholt," + type + ",Primary Name" + rest;

    Read list =
        Samples.edited(
            Samples.AUSTRALIA_CSV,
            folder,
            csv -> csv.replace("9001aa,", alias + "9001aa,") + primary);

    assertThat(list.party("AU-9001"))
        .isEqualTo(Samples.read(Samples.AUSTRALIA_CSV).party("AU-9001"));
    assertThat(Samples.names(list.party("AU-9001-repeat-2")))
        .containsExactly("Ilse Varnholt", "Ilse Korn");
    assertThat(list.warnings()).contains("id that stands for several parties", "AU-9001");
  }

  @Test
  void aSecondPrimaryNameOfTheSamePartySplitsNothing() throws IOException {
    Read list =
        Samples.edited(
            Samples.AUSTRALIA_CSV,
            folder,
            csv ->
                csv.replace(
                    "Abu Tayfur,Individual,Alias",
                    "Abdul Rahman al-Zahrawani,Individual,Primary Name"));

    assertThat(list.parties()).hasSize(3);
  }
}
