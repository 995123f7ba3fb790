package dev.crosslist.lists.watchlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Folders;
import dev.crosslist.TestSpark;
import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Inputs;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.Read;
import dev.crosslist.lists.Rejection;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Address;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchlistTest {
  @TempDir Path folder;
  private final Progress progress = new Progress(line -> {});

  private record Result(ListInfo info, Map<String, Party> parties) {
    Set<String> noted(String kind) {
      return info.notes().entrySet().stream()
          .filter(note -> note.getKey().startsWith(kind))
          .findFirst()
          .orElseThrow()
          .getValue()
          .keySet();
    }
  }

  @Test
  void readsEveryColumnAndReportsEveryOddRow() throws IOException {
    Result list =
        read(
            csv(
                """
                Our watchlist
                Ref;Vorname;Nachname;Company;Alias 1;Alias 2;DOB;Nationality;Country;Passport;Category;Spouse name
                1;Ilse;Varnholt;Quellmark AG;"Ilse Korn; I. Varn";Ilsa Varnholt;03/04/1962;DE, AT;Cyprus;C01X00T47;fraud;Udo Varnholt
                2;;;Quellmark AG;['Quellmark', 'QM Holding'];;;;;;;
                3;Osk;Tarvainen;;;;11/23/1970;;;7.70100E+09;;
                3;Oskari;Tarvainen;;;;1900-01-01;;;;;
                ;Pia;Lindqvarn;;;;last spring;;Atlantis;;;
                5;;NULL;;;;1980;;;;;
                """));

    assertThat(list.info.kind()).isEqualTo(ListKind.WATCHLIST);
    assertThat(list.parties).hasSize(4);
    Party ilse = list.parties.get("OWN-1");
    assertThat(ilse.entityType()).isEqualTo(PartyType.INDIVIDUAL);
    assertThat(ilse.primaryName().lastName()).isEqualTo("Varnholt");
    assertThat(names(ilse))
        .containsExactly("Ilse Varnholt", "Ilse Korn", "I. Varn", "Ilsa Varnholt");
    assertThat(ilse.datesOfBirth()).as("month first, as row 3 shows").containsExactly("1962-03-04");
    assertThat(ilse.nationalities()).containsExactly("Germany", "Austria");
    assertThat(ilse.addresses()).map(Address::country).containsExactly("Cyprus");
    assertThat(ilse.idDocuments())
        .containsExactly(Identifier.of(IdKind.PASSPORT, "C01X00T47", "Passport"));
    assertThat(ilse.programs()).containsExactly("fraud");
    assertThat(ilse.details())
        .containsExactly(
            new Detail("Company", "Quellmark AG"), new Detail("Spouse name", "Udo Varnholt"));
    assertThat(list.parties.get("OWN-2").entityType()).isEqualTo(PartyType.ENTITY);
    assertThat(names(list.parties.get("OWN-2")))
        .containsExactly("Quellmark AG", "Quellmark", "QM Holding");
    Party osk = list.parties.get("OWN-3");
    assertThat(names(osk)).containsExactly("Oskari Tarvainen", "Osk Tarvainen");
    assertThat(osk.datesOfBirth()).containsExactly("1970-11-23");
    assertThat(osk.idDocuments()).isEmpty();

    assertThat(list.noted("repeated id")).containsExactly("line 6, id 3");
    assertThat(list.noted("placeholder birth date")).containsExactly("line 5, id 3");
    assertThat(list.noted("number rounded")).containsExactly("line 5, id 3");
    assertThat(list.noted("row without an id")).containsExactly("line 7");
    assertThat(list.noted("birth date kept as text")).containsExactly("line 7");
    assertThat(list.noted("unknown country")).containsExactly("line 7");
    assertThat(list.noted("row without a name")).containsExactly("line 8, id 5");
    assertThat(list.noted("company beside a person")).containsExactly("line 3, id 1");
    assertThat(String.join("\n", progress.warnings()))
        .contains("the column \"Spouse name\" is kept as a detail")
        .doesNotContain("Varnholt", "Quellmark", "Atlantis", "spring");
  }

  @Test
  void aRowWithoutAnIdKeepsItsIdWhereverItStandsAndGetsATypeFromItsName() throws IOException {
    Result first = read(csv("name\nIvan Petrovich Zorkaltsev\nQuellmark Trading, Ltd\n"));
    Result second =
        read(csv("name\nPia Lind\nQuellmark Trading, Ltd\nIvan Petrovich Zorkaltsev\n"));

    assertThat(second.parties).containsAllEntriesOf(first.parties).hasSize(3);
    assertThat(first.parties.values())
        .map(party -> party.primaryName().fullName() + ": " + party.entityType().label())
        .containsExactlyInAnyOrder(
            "Ivan Petrovich Zorkaltsev: Individual", "Quellmark Trading, Ltd: Entity");
  }

  @Test
  void everyStorageGivesTheSameParties() throws IOException {
    Dataset<Row> table =
        TestSpark.session()
            .sql(
                """
                SELECT * FROM VALUES
                  (7, 'Ilse Varnholt', 'person', array('Ilse Korn', 'I. Varn'), DATE '1962-03-04'),
                  (8, 'Grey Halcyon', 'ship', NULL, NULL) AS t(id, name, type, aliases, `birth_date`)
                """);
    Path parquet = folder.resolve("parquet");
    table.write().parquet(parquet.toString());
    Path delta = folder.resolve("delta");
    table.write().format("delta").save(delta.toString());
    byte[] workbook =
        Inputs.workbook(
            List.of(List.of("Kept by the fraud team")),
            List.of(
                List.of("ID", "Name", "Type", "Aliases", "Date of birth"),
                List.of(7, "Ilse Varnholt", "person", "Ilse Korn|I. Varn", "4 March 1962"),
                List.of(8, "Grey Halcyon", "ship")));

    Map<String, Party> expected = result(Watchlist.read("OWN", table, progress)).parties;

    assertThat(names(expected.get("OWN-7")))
        .containsExactly("Ilse Varnholt", "Ilse Korn", "I. Varn");
    assertThat(expected.get("OWN-8").entityType()).isEqualTo(PartyType.VESSEL);
    assertThat(read(parquet).parties).isEqualTo(expected);
    assertThat(read(delta).parties).isEqualTo(expected);
    assertThat(progress.warnings()).isEmpty();
    assertThat(read(Files.write(folder.resolve("own.xlsx"), workbook)).parties).isEqualTo(expected);
    assertThat(progress.warnings()).singleElement().asString().contains("\"Notes\" was not read");

    String before = Read.recognise(delta, "OWN").sha256();
    Folders.write(delta.resolve("_delta_log/00000000000000000001.json"), "{}");
    assertThat(Read.recognise(delta, "OWN").sha256()).as("after a commit").isNotEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,source,type,programs,name,title,addresses,remarks,alt_names,dates_of_birth",
        "Reference,Name,Type,Date of Birth,Place of Birth,Citizenship,Address,Additional Information",
        "Unique ID,Name,Alias Type,DOB,Nationality,Passport Number,Position,Country,Listed On"
      })
  void headersThatPublishersUseTooStillMakeAWatchlist(String header) throws IOException {
    assertThat(Read.recognise(csv(header + "\n1,Pia Lind\n"), "OWN").kind())
        .isEqualTo(ListKind.WATCHLIST);
  }

  @Test
  void refusesWhatIsNoWatchlistByItsCause() throws IOException {
    assertRefused(csv("id,town\n1,Tver\n"), "found no column \"name\"");
    assertRefused(csv(""), "the file is empty");
    assertRefused(csv("id,name\n"), "the list holds no parties");
    assertRefused(csv("id,name\n1,Pia Lind\n2,\"Varnholt, Il"), "cut short");
    assertRefused(Path.of("data/sdn.xml"), "this is the US list");
  }

  @Test
  void rejectsABrokenRowAndAnIdThatTwoFilesGiveToPartiesOfDifferentTypes() throws IOException {
    Path files = Files.createDirectory(folder.resolve("own"));
    Folders.write(files.resolve("people.csv"), "id,first_name,last_name\n1,Pia,Lind\n");
    Folders.write(files.resolve("firms.csv"), "id,company\n1,Quellmark AG\n");
    Folders.write(files.resolve("more.csv"), "id,name\n2,Osk Tarvainen\n3,Varnholt, Ilse\n4,\n");

    try (SanctionsList list = Read.inSpark(files, "OWN")) {
      String conflict = ", line 2: the id 1 is also that of a party of another type";
      assertThat(list.info()).returns(1L, ListInfo::parties).returns(3L, ListInfo::rejected);
      assertThat(list.rejected())
          .map(Rejection::describe)
          .satisfiesExactly(
              row -> assertThat(row).startsWith("firms.csv" + conflict),
              row -> assertThat(row).startsWith("more.csv, line 3: the row has 3 cells"),
              row -> assertThat(row).isEqualTo("more.csv, line 4: the row has no name"),
              row -> assertThat(row).startsWith("people.csv" + conflict));
    }
  }

  private void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), cause)
        .hasMessageNotContaining("--name-column");
  }

  private Path csv(String text) throws IOException {
    return Folders.write(folder.resolve("own.csv"), text);
  }

  private Result read(Path path) throws IOException {
    return result(Read.recognise(path, "own").read(TestSpark.session(), progress));
  }

  private static Result result(SanctionsList list) {
    try (list) {
      Map<String, Party> parties = new TreeMap<>();
      Frames.collect(list.parties(), PartyRecord.class)
          .forEach(row -> parties.put(row.partyId(), row.party()));
      return new Result(list.info(), parties);
    }
  }

  private static List<String> names(Party party) {
    return party.names().stream().map(Name::fullName).toList();
  }
}
