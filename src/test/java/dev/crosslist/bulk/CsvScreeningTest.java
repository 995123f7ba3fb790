package dev.crosslist.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.BadInputException;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvScreeningTest {
  @TempDir Path folder;

  @Test
  void numbersRowsAcrossBatchesAndQuotedLineBreaks() throws IOException {
    StringBuilder text = new StringBuilder("id,name,note\n");
    for (int row = 1; row <= 5500; row++) {
      text.append(
          "%d,%s,\"two\nlines\"\n"
              .formatted(row, row % 500 == 0 ? "Ilya Dornov" : "Emily Thornton"));
    }
    Screened result = Screened.of(csv(text.toString()));
    assertThat(result.counts().rows()).isEqualTo(5500);
    assertThat(result.hits("id", "row_number", "note"))
        .isEqualTo(
            IntStream.rangeClosed(1, 11)
                .mapToObj(n -> 500 * n + "|" + 500 * n + "|two\nlines")
                .toList());
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, ;", "UTF-16, '\t'"})
  void readsAFileAsASpreadsheetSavesIt(String encoding, String separator) throws IOException {
    String text =
        "Customers of May\r\n\r\nFirst name;Last name\r\nEmily;Thornton\r\n;\r\nAndrés;Ortega\r\n";
    Path input =
        Files.writeString(csv(""), text.replace(";", separator), Charset.forName(encoding));
    assertThat(Screened.of(input).hits("First name", "row_number", "party_id"))
        .containsExactly("Andrés|2|US-2");
  }

  @Test
  void commasAreTextInAFileOfOneColumn() throws IOException {
    assertThat(Screened.of(csv("name\nDornov, Ilya\n")).hits("name", "party_id"))
        .containsExactly("Dornov, Ilya|US-1");
  }

  @Test
  void saysWhichColumnIsMissing() {
    assertThatThrownBy(() -> Screened.of(csv("client,dob\nIlya Dornov,1962\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("customers.csv", "\"client\"", "--name-column");
    assertThatThrownBy(() -> Screened.of(csv("name\nA\n"), Map.of(Field.COUNTRY, List.of("land"))))
        .hasMessageContaining("the column \"land\" of --country-column");
    assertThatThrownBy(() -> Screened.of(csv("name,name\nA,B\n")))
        .hasMessageEndingWith("two columns are named \"name\"");
    assertThatThrownBy(() -> Screened.of(csv(""))).hasMessageContaining("empty");
  }

  private Path csv(String text) throws IOException {
    return Files.writeString(folder.resolve("customers.csv"), text);
  }
}
