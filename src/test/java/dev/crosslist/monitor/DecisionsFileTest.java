package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.Input;
import dev.crosslist.files.Inputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionsFileTest {
  @ParameterizedTest
  @CsvSource({"windows-1252, ;", "UTF-16, '\t'", "UTF-8, ','"})
  void readsAFileAsASpreadsheetSavesIt(String encoding, String separator) throws IOException {
    String text =
        """
        Status;Alert_ID;Decision;Note;Decided by;Revision
        new;A-00AB; Cleared ;'=née Ortega;Inés;r1-0a0a0a
        new;A-00ac;;not yet;;r1-0b0b0b
        """;

    DecisionsFile file = read(text.replace(";", separator), encoding);

    assertThat(file.decisions())
        .containsExactly(
            new Decision.Given(
                "alerts.csv, line 2",
                "A-00ab",
                "r1-0a0a0a",
                new Decision(AlertStatus.CLEARED, "=née Ortega", "Inés"),
                null,
                "new"));
    assertThat(file.rejections()).isEmpty();
    assertThat(file.warnings()).singleElement().asString().contains("no decision", "line 3");
  }

  @Test
  void reportsEachRowThatItLeavesOut() throws IOException {
    DecisionsFile file =
        read("alert_id,decision\nA-1,maybe\n,cleared\nA-2,confirmed\nA-2,cleared\n", "UTF-8");

    assertThat(file.decisions())
        .map(given -> given.decision().verdict())
        .containsExactly(AlertStatus.CONFIRMED);
    assertThat(file.rejections())
        .containsExactly(
            "alerts.csv, line 2: the decision on A-1 must be cleared or confirmed, not \"maybe\"",
            "alerts.csv, line 3: the alert_id is blank",
            "alerts.csv, line 5: A-2 is also confirmed in this file");
  }

  @Test
  void reportsAVerdictUnderStatus() throws IOException {
    DecisionsFile file =
        read(
            "status,alert_id,decision\nConfirmed,A-1,\nfalse alarm,A-2,\nopen,A-3,\nclosed,A-4,\n",
            "UTF-8");

    assertThat(file.decisions()).isEmpty();
    assertThat(file.rejections())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 2: A-1 has \"Confirmed\" under status"),
            line -> assertThat(line).contains("line 3: A-2 has \"false alarm\" under status"));
  }

  @Test
  void readsEverySheetOrSaysWhyNot() throws IOException {
    List<String> header = List.of("alert_id", "decision");
    List<List<String>> sheet = List.of(header, List.of("A-2", "confirmed"));

    DecisionsFile both =
        DecisionsFile.read(
            Inputs.of("a.xlsx", Inputs.workbook(List.of(header, List.of("A-1", "clear")), sheet)));
    DecisionsFile one =
        DecisionsFile.read(Inputs.of("a.xlsx", Inputs.workbook(List.of(List.of("To do")), sheet)));

    assertThat(both.decisions()).map(Decision.Given::alertId).containsExactly("A-1", "A-2");
    assertThat(one.decisions()).hasSize(1);
    assertThat(one.warnings()).singleElement().asString().contains("a.xlsx, sheet", "no header");
  }

  @Test
  void refusesAnotherKindOfFile() {
    assertThatThrownBy(() -> read("left_id,right_id,decision\nUK-1,US-1,same\n", "UTF-8"))
        .hasMessageContainingAll("alerts.csv", "alert_id");
  }

  private static DecisionsFile read(String text, String encoding) throws IOException {
    byte[] bytes = text.getBytes(Charset.forName(encoding));
    return DecisionsFile.read(new Input("alerts.csv", () -> new ByteArrayInputStream(bytes)));
  }
}
