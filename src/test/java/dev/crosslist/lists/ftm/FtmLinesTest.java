package dev.crosslist.lists.ftm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.lists.Read;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Address;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.Relationship;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FtmLinesTest {
  private static final Path FLAT = Path.of("src/test/resources/lists/ftm/entities.ftm.json");
  private static SanctionsList flat;
  private static Map<String, Party> parties;

  @BeforeAll
  static void read() throws IOException {
    flat = Read.inSpark(FLAT, "OS");
    parties = parties(flat);
  }

  @Test
  void aPartyGetsWhatOtherLinesSayOfIt() {
    Party person = parties.get("OS-p1");

    assertThat(person.programs()).containsExactly("Sample regime");
    assertThat(person.listedOn()).isEqualTo("2022-03-15");
    assertThat(person.addresses())
        .map(Address::text)
        .containsExactly("4 Lipovaya Street, Tver, Russia");
    assertThat(person.idDocuments())
        .extracting(Identifier::idType, Identifier::idNumber, Identifier::country)
        .containsExactly(
            tuple(IdKind.PASSPORT, "483920", "Russia"),
            tuple(IdKind.UN_REFERENCE, "QDi.901", null));
    assertThat(person.relationships())
        .containsExactly(
            new Relationship("Owns", "Volnatek LLC", "OS-c1"),
            new Relationship("Relative", "Vera Dornova", null));
    assertThat(person.details(Detail.POSITION)).containsExactly("Minister of Ports");
    assertThat(parties.get("OS-c1").idDocuments())
        .map(Identifier::idType)
        .containsExactly(IdKind.TAX, IdKind.WALLET);
    assertThat(parties.get("OS-x1").primaryName().fullName()).isEqualTo("EP-QZX");
    assertThat(parties.get("OS-x1").aircraftInfo().aircraftOperator()).isEqualTo("Volnatek LLC");
    assertThat(parties.get("OS-l1").entityType()).isEqualTo(PartyType.INDIVIDUAL);
  }

  @Test
  void whatIsNoPartyIsCounted() {
    assertThat(parties).containsOnlyKeys("OS-p1", "OS-c1", "OS-x1", "OS-l1");
    assertThat(flat.info().publicationDate()).isEqualTo("2026-04-29");
    assertThat(flat.info().notes())
        .isEqualTo(
            Map.of(
                "entity of a schema that is not read", Map.of("Security", 1L),
                "entity that is no target, and so is not listed", Map.of("Person", 1L),
                "entity left out, as it has no name and no number", Map.of("n1", 1L),
                "reference to an entity that the file lacks", Map.of("gone", 1L)));
  }

  @Test
  void theNestedExportGivesTheSameParties() throws IOException {
    assertThat(parties(Read.inSpark(FLAT.resolveSibling("targets.nested.json"), "OS")))
        .isEqualTo(parties);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"id": "z", "schema": "Person", "prop  | line 19: not one whole JSON object
          {"schema": "Person", "properties": {}} | line 19: the entity has no id
          {"op": "DEL", "entity": {"id": "z"}}   | line 19: not a FollowTheMoney entity
          """)
  void refusesABadLineByItsNumber(String line, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), Files.readString(FLAT) + line);

    assertThatThrownBy(() -> Read.inSpark(file, "OS"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bad.json, " + message);
  }

  private static Map<String, Party> parties(SanctionsList list) {
    return Frames.collect(list.parties(), PartyRecord.class).stream()
        .map(PartyRecord::party)
        .collect(Collectors.toMap(Party::partyId, party -> party));
  }
}
