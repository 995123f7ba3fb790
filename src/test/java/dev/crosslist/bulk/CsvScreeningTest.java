package dev.crosslist.bulk;

import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.files.BadInputException;
import dev.crosslist.monitor.ScreeningRecord;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvScreeningTest {
  private Workplace place;

  @BeforeEach
  void publish(@TempDir Path folder) throws IOException {
    place = Workplace.in(folder);
  }

  @Test
  void raisesTheAlertsOfTheApiAndAccountsForEveryRow() throws IOException {
    ScreeningRecord record =
        place.screen(
            place.csv(
                """
                customer,Name,Birth Date,country,type,id_number
                1,Ilia Dornow,23/11/1962,RU,person,
                2,Ilya Dornov,1900-01-01,,,
                3,Emily Thornton,,,,
                4,,1970,,,
                5,,,,,IMO 9111113
                6,Ortega, Andres,1970,MX,person,X1
                7,Volnatek Marine Supply,yesterday,,retail
                8,???,,,,
                """));

    assertThat(record.counts()).isEqualTo(new ScreenedRows.Counts(8, 3, 4, 4, 0));
    assertThat(place.read("hits.csv", "customer", "row_number", "party_id"))
        .containsExactly("1|1|US-1", "2|2|US-1", "5|5|US-4", "7|7|US-3");
    assertThat(place.read("unscreened.csv", "row_number", "problem"))
        .containsExactly(
            "4|the name is empty",
            "6|line 7 has 7 cells instead of 6, so a text lacks its quotes",
            "8|name has no letter or digit");
    assertThat(record.warnings())
        .hasSize(4)
        .anyMatch(w -> w.contains("birth date") && w.contains("yesterday"));
    Hit hit =
        new Screener(Workplace.PARTIES, NameMatcher.ALERT_THRESHOLD)
            .screen(
                Query.parse(
                    Map.of("name", "Ilia Dornow", "birth_date", "1962-11-23", "country", "RU")
                        ::get))
            .hits()
            .get(0);
    assertThat(
            RowCodec.of(HitRow.class)
                .fromRow(place.table().withColumn("entity_id", lit(hit.entityId())).first()))
        .isEqualTo(HitRow.of(hit, null));
  }

  @Test
  void numbersRowsAcrossBatchesAndQuotedLineBreaks() throws IOException {
    StringBuilder text = new StringBuilder("id,name,note\n");
    for (int row = 1; row <= 5500; row++) {
      text.append(
          "%d,%s,\"two\nlines\"\n"
              .formatted(row, row % 500 == 0 ? "Ilya Dornov" : "Emily Thornton"));
    }
    assertThat(place.screen(place.csv(text.toString())).counts().rows()).isEqualTo(5500);
    assertThat(place.read("hits.csv", "id", "row_number", "note"))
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
    place.screen(
        Files.writeString(place.csv(""), text.replace(";", separator), Charset.forName(encoding)));
    assertThat(place.read("hits.csv", "First name", "row_number", "party_id"))
        .containsExactly("Andrés|2|US-2");
  }

  @Test
  void commasAreTextInAFileOfOneColumn() throws IOException {
    place.screen(place.csv("name\nDornov, Ilya\n"));
    assertThat(place.read("hits.csv", "name", "party_id")).containsExactly("Dornov, Ilya|US-1");
  }

  @Test
  void keepsCollidingColumnsAndDisarmsFormulas() throws IOException {
    place.screen(
        place.csv("Kunde,Score,input_score,row_number,x,X\nIlya Dornov,=1+1,b,c,d,e\n"),
        Map.of(Field.NAME, List.of("kunde")));
    assertThat(
            place.read(
                "hits.csv",
                "input_input_Score",
                "input_score",
                "input_row_number",
                "input_X",
                "score"))
        .containsExactly("'=1+1|b|c|e|1.0");
    assertThat(place.table().first().<String>getAs("input_input_Score")).isEqualTo("=1+1");
  }

  @Test
  void aFileWithoutAlertsGivesEmptyOutputsWithTheirColumns() throws IOException {
    assertThat(place.screen(place.csv("name\n")).warnings())
        .singleElement()
        .asString()
        .contains("no rows");
    assertThat(place.read("hits.csv", "party_id")).isEmpty();
    assertThat(place.table().columns()).startsWith("name", "row_number", "party_id");
  }

  @Test
  void saysWhichColumnIsMissing() {
    assertThatThrownBy(() -> place.screen(place.csv("client,dob\nIlya Dornov,1962\n")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("customers.csv", "\"client\"", "--name-column");
    assertThatThrownBy(
            () -> place.screen(place.csv("name\nA\n"), Map.of(Field.COUNTRY, List.of("land"))))
        .hasMessageContaining("the column \"land\" of --country-column");
    assertThatThrownBy(() -> place.screen(place.csv("name,name\nA,B\n")))
        .hasMessageEndingWith("two columns are named \"name\"");
    assertThatThrownBy(() -> place.screen(place.csv(""))).hasMessageContaining("empty");
  }
}
