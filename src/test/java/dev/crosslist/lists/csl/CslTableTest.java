package dev.crosslist.lists.csl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Address;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CslTableTest {
  @TempDir Path folder;

  @Test
  void leavesOutOfacsRowsAndGuessesTypes() throws IOException {
    Read list = Samples.read(Samples.CSL_CSV);

    assertThat(list.warnings()).isEmpty();
    assertThat(list.parties())
        .allMatch(party -> party.mayBe(PartyType.INDIVIDUAL) && party.mayBe(PartyType.ENTITY))
        .noneMatch(party -> party.mayBe(PartyType.VESSEL))
        .map(party -> party.partyId() + " " + party.entityType().label())
        .containsExactly("CSL-a1 Entity", "CSL-b2 Individual");
    assertThat(Read.recognise(Samples.CSL_CSV, "CSL").kind()).isEqualTo(ListKind.EXPORT_CONTROLS);
  }

  @Test
  void splitsTheListsInCells() throws IOException {
    Party party = Samples.read(Samples.CSL_CSV).party("CSL-a1");

    assertThat(Samples.names(party))
        .containsExactly("Vetlugar Instruments LLC", "Vetlugar Pribor", "OOO Vetlugar");
    assertThat(party.addresses()).map(Address::country).containsExactly("Russia", "Belarus");
    assertThat(party.programs()).containsExactly("Entity List (EL)");
    assertThat(party.listedOn()).isEqualTo("2022-03-14");
  }

  @Test
  void datesThatASpreadsheetRespeltChangeNothing() throws IOException {
    Read saved =
        Samples.edited(
            Samples.CSL_CSV,
            folder,
            csv -> csv.replaceAll("20(\\d\\d)-0?(\\d+)-0?(\\d+)", "$2/$3/$1"));

    assertThat(saved.parties()).isEqualTo(Samples.read(Samples.CSL_CSV).parties());
  }

  @Test
  void aGuessedTypeRulesOutNoHit() throws IOException {
    Party guessedFirm = Samples.read(Samples.CSL_CSV).party("CSL-a1");
    Screener screener =
        new Screener(
            List.of(LinkedParty.of(guessedFirm, List.of(), "E-1", Instant.EPOCH)),
            NameMatcher.ALERT_THRESHOLD);

    assertThat(
            screener.alerts(
                Query.parse(Map.of("name", "Vetlugar Pribor", "type", "Individual")::get)))
        .hasSize(1);
    assertThat(
            screener.alerts(Query.parse(Map.of("name", "Vetlugar Pribor", "type", "Vessel")::get)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Address 01", "ADDRESS 17", "Address No. 3"})
  void anAddressOnlyEntryIsKeptAsAnAddressAndNotAsAName(String label) throws IOException {
    Read list =
        Samples.edited(
            Samples.CSL_CSV,
            folder,
            csv ->
                csv.replace(
                    "THOMAS ALBERT QUENNERLY,,",
                    label + ",,\"Unit 9, Quellmark Tower, Kowloon, HK\""));
    Party entry = list.party("CSL-b2");
    Screener screener =
        new Screener(
            List.of(LinkedParty.of(entry, List.of(), "E-1", Instant.EPOCH)),
            NameMatcher.ALERT_THRESHOLD);

    assertThat(entry.addresses()).map(Address::country).containsExactly("Hong Kong");
    assertThat(entry.strongNames()).isEmpty();
    assertThat(entry.details("Address-only entry")).containsExactly(label);
    assertThat(list.warnings()).contains("lists only an address");
    for (String name : List.of(label, "Address Ltd", "Quellmark", "Kowloon Tower Ltd")) {
      assertThat(screener.alerts(Query.parse(Map.of("name", name)::get))).as(name).isEmpty();
    }
  }
}
