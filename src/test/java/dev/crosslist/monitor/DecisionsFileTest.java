package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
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
                new Decision(AlertStatus.CLEARED, "=née Ortega", "Inés")));
    assertThat(file.rejections()).isEmpty();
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
  void refusesAnotherKindOfFile() {
    assertThatThrownBy(() -> read("left_id,right_id,decision\nUK-1,US-1,same\n", "UTF-8"))
        .hasMessageContainingAll("alerts.csv", "alert_id");
  }

  private static DecisionsFile read(String text, String encoding) throws IOException {
    byte[] bytes = text.getBytes(Charset.forName(encoding));
    return DecisionsFile.read(new Input("alerts.csv", () -> new ByteArrayInputStream(bytes)));
  }
}
