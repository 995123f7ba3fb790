package dev.crosslist.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.Inputs;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as CRMs export them: a row is screened in full, or the output says what was left out. */
class CustomerDataTest {
  @TempDir Path folder;

  @Test
  void recordsWhatAQualifierRulesOutAndSaysWhichColumnAlerted() throws IOException {
    Screened result =
        Screened.of(
            csv(
                """
                Name,Company,dob,type,IMO number,Introduced by
                Emily Thornton,Volnatek Marine Supply,1980-02-03,person,,Ann Lee
                NS Alder,,,,9222227,Tom Weller
                Ilya Dornov,N/A,,Business,,Sue Hart
                """));

    assertThat(result.hits("party_id", "reason"))
        .satisfiesExactly(
            hit -> assertThat(hit).startsWith("US-3|column Company: ").doesNotContain("person"),
            hit -> assertThat(hit).startsWith("US-1|column Name: ").contains("another type"));
    assertThat(result.discounted("row_number", "party_id", "is_match"))
        .containsExactly("2|US-4|false");
    assertThat(result.discounted("reason")).singleElement().asString().contains("another number");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("\"Introduced by\" looks like names");
  }

  @Test
  void aDateThatFillsTheColumnRulesOutNothing() throws IOException {
    Screened result =
        Screened.of(csv("name,dob\nIlya Dornov,1985-06-15\n" + "Ann Lee,1985-06-15\n".repeat(9)));

    assertThat(result.hits("score")).containsExactly("1.0");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("placeholder in 10", "1985-06-15");
  }

  @Test
  void readsAColumnMonthFirstWhereItsDatesShowThat() throws IOException {
    Screened result = Screened.of(csv("name,dob\nIlya Dornov,3/4/62\nB,11/23/70\n"));

    assertThat(result.rows().get(0).customer().birthDates()).containsExactly("1962-03-04");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aCustomerNumberRaisesNoAlertOnAnUnlikeName() throws IOException {
    Path input = csv("Customer ID,name\n9111113,Emily Thornton\n");

    Screened asNumber = Screened.of(input, Map.of(Field.ID_NUMBER, List.of("Customer ID")));

    assertThat(asNumber.counts().alerts()).isZero();
    assertThat(asNumber.warnings()).singleElement().asString().contains("--key-column");
    Screened asKey =
        Screened.of(
            csv("id_number,name\n9111113,Emily Thornton\n"),
            Map.of(Field.KEY, List.of("id_number")));
    assertThat(asKey.counts().alerts()).isZero();
    assertThat(asKey.columns()).containsEntry("key", "id_number");
  }

  @Test
  void screensEverySheetOrSaysThatItDidNot() throws IOException {
    Path input = folder.resolve("customers.xlsx");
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

    Screened result = Screened.of(input);

    assertThat(result.tables().values()).containsExactly(3L, 2L);
    assertThat(result.hits("row_number", "Last name", "Company"))
        .containsExactly("1|Dornov|", "5||Volnatek Marine Supply");
    assertThat(Screened.of(input, List.of("notes"), null).warnings())
        .singleElement()
        .asString()
        .contains("sheet \"List\" was not screened (rows: 2)");
    assertThatThrownBy(() -> Screened.of(input, List.of("Firms"), null))
        .hasMessageContaining("there are Notes and List");
  }

  @Test
  void accountsForEveryFileOfAFolderAndEveryTableOfAFile() throws IOException {
    Path input = Files.createDirectory(folder.resolve("in"));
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

    Screened result = Screened.of(input);

    assertThat(result.hits("party_id")).containsExactly("US-1", "US-4", "US-3", "US-2");
    assertThat(result.unscreened("problem"))
        .anyMatch(problem -> problem.startsWith("line 3 is not one JSON"));
    assertThat(result.warnings())
        .anyMatch(
            warning -> warning.contains("pivot.xlsx, sheet \"List\" was not screened (rows: 1)"))
        .anyMatch(
            warning ->
                warning.contains("a.csv, line 4: a second table seems to start here (rows: 1)"));
  }

  @Test
  void aBadlyQuotedRowSpoilsNoOther() throws IOException {
    String plain = "0,\"Lee,\r\nAnn\",x\r\n".repeat(900);
    Screened result =
        Screened.of(
            csv(
                "id,name,note\r\n"
                    + plain
                    + "1,\"OOO \"Volnatek Marine Supply\"\",x\r\n2,\"NS Alder,x\r\n3,Ilya Dornov,x\r\n"
                    + plain
                    + "4,\"Lee, \"Ann\", Jr\",x\r\n5,\"Ilya Dornov,x\r\n6,NS Alder,x\r\n"));

    assertThat(result.hits("id", "party_id"))
        .containsExactly("1|US-3", "2|US-4", "3|US-1", "5|US-1", "6|US-4");
    assertThat(result.unscreened("id", "problem")).containsExactly("4|line 3605 is badly quoted");
  }

  @Test
  void warnsOfAGuessedEncodingAndTakesAGivenOne() throws IOException {
    Path input =
        Files.writeString(csv(""), "name\nAnn Lee\nИлья Дорнов\n", Charset.forName("KOI8-R"));

    assertThat(Screened.of(input).warnings()).anyMatch(warning -> warning.contains("--encoding"));
    Screened result = Screened.of(input, List.of(), "KOI8-R");
    assertThat(result.warnings()).isEmpty();
    assertThat(result.hits("name")).containsExactly("Илья Дорнов");
  }

  private Path csv(String text) throws IOException {
    return Files.writeString(folder.resolve("customers.csv"), text);
  }
}
