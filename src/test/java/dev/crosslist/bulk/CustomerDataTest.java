package dev.crosslist.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Inputs;
import dev.crosslist.monitor.ScreeningRecord;
import dev.crosslist.party.DateSpan;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as CRMs export them: a row is screened in full, or the output says what was left out. */
class CustomerDataTest {
  private Workplace place;

  @BeforeEach
  void publish(@TempDir Path folder) throws IOException {
    place = Workplace.in(folder);
  }

  @Test
  void recordsWhatAQualifierRulesOutAndSaysWhichColumnAlerted() throws IOException {
    ScreeningRecord record =
        place.screen(
            place.csv(
                """
                Name,Company,dob,type,IMO number,Introduced by
                Emily Thornton,Volnatek Marine Supply,1980-02-03,person,,Ann Lee
                NS Alder,,,,9222227,Tom Weller
                Ilya Dornov,N/A,,Business,,Sue Hart
                """));

    assertThat(place.read("hits.csv", "party_id", "reason"))
        .satisfiesExactly(
            hit -> assertThat(hit).startsWith("US-3|column Company: ").doesNotContain("person"),
            hit -> assertThat(hit).startsWith("US-1|column Name: ").contains("another type"));
    assertThat(place.read("discounted.csv", "row_number", "party_id", "is_match"))
        .containsExactly("2|US-4|false");
    assertThat(place.table("discounted").schema()).isEqualTo(place.table().schema());
    assertThat(place.table("discounted").first().<String>getAs("reason"))
        .contains("another number");
    assertThat(record.warnings())
        .singleElement()
        .asString()
        .contains("\"Introduced by\" looks like names");
  }

  @Test
  void aDateThatFillsTheColumnRulesOutNothing() throws IOException {
    ScreeningRecord record =
        place.screen(
            place.csv("name,dob\nIlya Dornov,1985-06-15\n" + "Ann Lee,1985-06-15\n".repeat(9)));

    assertThat(place.read("hits.csv", "score")).containsExactly("1.0");
    assertThat(record.warnings())
        .singleElement()
        .asString()
        .contains("placeholder in 10", "1985-06-15");
  }

  @Test
  void readsAColumnMonthFirstWhereItsDatesShowThat() {
    FieldColumns layout = FieldColumns.of("customers.csv", List.of("name", "dob"), Map.of());
    List<Row> rows = List.of(RowFactory.create("A", "3/4/62"), RowFactory.create("B", "11/23/70"));
    Batch batch = new Batch(new Batch.Origin("", 0, "", layout, null, Map.of(), List.of()), rows);

    InputProfile profile = InputProfile.of(List.of(batch).iterator());

    assertThat(profile.birthDates(Assertions::fail).read("3/4/62").map(DateSpan::iso))
        .contains("1962-03-04");
  }

  @Test
  void aCustomerNumberRaisesNoAlertOnAnUnlikeName() throws IOException {
    Path input = place.csv("Customer ID,name\n9111113,Emily Thornton\n");

    ScreeningRecord asNumber = place.screen(input, Map.of(Field.ID_NUMBER, List.of("Customer ID")));

    assertThat(asNumber.counts().alerts()).isZero();
    assertThat(asNumber.warnings()).singleElement().asString().contains("--key-column");
    ScreeningRecord asKey =
        place.screen(
            place.csv("id_number,name\n9111113,Emily Thornton\n"),
            Map.of(Field.KEY, List.of("id_number")));
    assertThat(asKey.counts().alerts()).isZero();
    assertThat(asKey.columns()).containsEntry("key", "id_number");
  }

  @Test
  void screensEverySheetOrSaysThatItDidNot() throws IOException {
    Path input = place.folder().resolve("customers.xlsx");
    Files.write(
        input,
        Inputs.workbook(
            List.of(
                List.of("First name", "Last name"),
                List.of("Ilya", "Dornov"),
                List.of("Pia", "Lind"),
                List.of("Udo", "Korn")),
            List.of(
                List.of("Company"), List.of("Ann Lee Ltd"), List.of("Volnatek Marine Supply"))));

    assertThat(place.screen(input).tables().values()).containsExactly(3L, 2L);
    assertThat(place.read("hits.csv", "row_number", "Last name", "Company"))
        .containsExactly("1|Dornov|", "5||Volnatek Marine Supply");
    assertThat(place.screen(input, Map.of(), List.of("notes"), null).warnings())
        .satisfiesExactly(
            sheet -> assertThat(sheet).contains("sheet \"List\" was not screened (rows: 2)"),
            rows -> assertThat(rows).contains("fewer rows than the previous one (3 against 5)"));
    assertThatThrownBy(() -> place.screen(input, Map.of(), List.of("Firms"), null))
        .hasMessageContaining("there are Notes and List");
  }

  @Test
  void accountsForEveryFileOfAFolderAndEveryTableOfAFile() throws IOException {
    Path input = Files.createDirectory(place.folder().resolve("in"));
    Files.writeString(input.resolve("_SUCCESS"), "");
    Files.writeString(input.resolve("_late.csv"), "Name;Vorname\nDornov;Ilya\n");
    Files.writeString(
        input.resolve("a.csv"),
        "name,town\nNS Alder,Hull\n\nTown,Company\nTver,Volnatek Marine Supply\n");
    Files.writeString(
        input.resolve("b.jsonl"),
        "{\"id\":1}\n{\"name\":{\"first\":\"Andrés\",\"last\":\"Ortega Lujan\"}}\n{oops\n");
    Files.write(
        input.resolve("pivot.xlsx"),
        Inputs.workbook(List.of(List.of("Row Labels", "Count"), List.of("Peru", 3))));

    ScreeningRecord record = place.screen(input);

    assertThat(place.read("hits.csv", "party_id")).containsExactly("US-1", "US-4", "US-3", "US-2");
    assertThat(place.read("unscreened.csv", "problem"))
        .anyMatch(problem -> problem.startsWith("line 3 is not one JSON"));
    assertThat(record.warnings())
        .anyMatch(
            warning -> warning.contains("pivot.xlsx, sheet \"List\" was not screened (rows: 1)"))
        .anyMatch(
            warning ->
                warning.contains("a.csv, line 4: a second table seems to start here (rows: 1)"));
  }

  @Test
  void aBadlyQuotedRowSpoilsNoOther() throws IOException {
    String plain = "0,\"Lee,\r\nAnn\",x\r\n".repeat(900);
    place.screen(
        place.csv(
            "id,name,note\r\n"
                + plain
                + "1,\"OOO \"Volnatek Marine Supply\"\",x\r\n2,\"NS Alder,x\r\n3,Ilya Dornov,x\r\n"
                + plain
                + "4,\"Lee, \"Ann\", Jr\",x\r\n5,\"Ilya Dornov,x\r\n6,NS Alder,x\r\n"));

    assertThat(place.read("hits.csv", "id", "party_id"))
        .containsExactly("1|US-3", "2|US-4", "3|US-1", "5|US-1", "6|US-4");
    assertThat(place.read("unscreened.csv", "id", "problem"))
        .containsExactly("4|line 3605 is badly quoted");
  }

  @Test
  void warnsOfAGuessedEncodingAndTakesAGivenOne() throws IOException {
    Path input =
        Files.writeString(place.csv(""), "name\nAnn Lee\nИлья Дорнов\n", Charset.forName("KOI8-R"));

    assertThat(place.screen(input).warnings()).anyMatch(warning -> warning.contains("--encoding"));
    assertThat(place.screen(input, Map.of(), List.of(), "KOI8-R").warnings()).isEmpty();
    assertThat(place.read("hits.csv", "name")).containsExactly("Илья Дорнов");
  }

  @Test
  void failsWhereNoRowCanBeScreenedAndKeepsTheEarlierResult() throws IOException {
    Workplace old = Workplace.in(place.folder(), Workplace.PARTIES, Instant.EPOCH);
    assertThat(old.screen(old.csv("name\nIlya Dornov\n")).warnings())
        .singleElement()
        .asString()
        .contains("over 30 days old");

    assertThatThrownBy(() -> old.screen(old.csv("id,name\n1,NULL\n2,???\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("none of the 2 rows could be screened. The first: the name is empty");
    assertThat(old.read("hits.csv", "party_id")).containsExactly("US-1");
  }
}
