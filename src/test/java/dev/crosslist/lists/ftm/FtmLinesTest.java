package dev.crosslist.lists.ftm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Inputs;
import dev.crosslist.files.Limits;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Read;
import dev.crosslist.lists.Rejection;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Address;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.party.Relationship;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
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
  void rejectsABadLineByItsNumber(String line, String message) throws IOException {
    String whole = Files.readString(FLAT);
    Notes notes = new Notes();

    assertThat(entities(whole + line + "\n" + whole, notes)).hasSize(36);
    assertThat(notes.rejections().list())
        .singleElement()
        .returns(line, Rejection::text)
        .extracting(Rejection::describe)
        .asString()
        .startsWith("bad.json, " + message);
  }

  @Test
  void refusesAFileThatIsCutOrIndented() throws IOException {
    String cut = Files.readString(FLAT) + "{\"id\": \"z\", \"schema\": \"Person\", \"prop";

    assertThatThrownBy(() -> entities(cut, new Notes()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("bad.json, line 19: not one whole JSON object", "cut short");
    assertThat(entities(cut + "\n", new Notes())).hasSize(18);
    assertThatThrownBy(() -> entities("{\n \"schema\": \"Person\"\n}\n", new Notes()))
        .hasMessageContainingAll("line 1", "indented");
    assertThatThrownBy(() -> entities("x".repeat(Limits.ENTITY_LINE_CHARS + 1), new Notes()))
        .hasMessageContaining("line 1: the line is longer than the limit");
  }

  /** Only recognition checks the size. Reading that much is the benchmark FtmLinesBench. */
  @Test
  void mayExceedTheLimitOfOtherFiles(@TempDir Path folder) throws IOException {
    Path plain = Files.copy(FLAT, folder.resolve("large.json"));
    try (RandomAccessFile sparse = new RandomAccessFile(plain.toFile(), "rw")) {
      sparse.setLength(3 * Limits.FILE_BYTES);
    }
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.writeBytes(Inputs.gzip(Files.readAllBytes(FLAT)));
    Collections.nCopies(65, Inputs.gzip(new byte[1 << 24])).forEach(members::writeBytes);

    for (Path file :
        List.of(plain, Files.write(folder.resolve("large.gz"), members.toByteArray()))) {
      assertThat(Read.recognise(file, "OS").format()).isEqualTo(new FtmLines("OS"));
    }
  }

  private static List<EntityLines.Line> entities(String text, Notes notes) throws IOException {
    try (EntityLines lines = new EntityLines(Inputs.of("bad.json", text.getBytes(UTF_8)), notes)) {
      return lines.take(99);
    }
  }

  private static Map<String, Party> parties(SanctionsList list) {
    return Frames.collect(list.parties(), PartyRecord.class).stream()
        .map(PartyRecord::party)
        .collect(Collectors.toMap(Party::partyId, party -> party));
  }
}
