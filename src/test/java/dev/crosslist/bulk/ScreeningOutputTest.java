package dev.crosslist.bulk;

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
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole run on Spark shows of a CSV file: the tables and files that it writes. */
class ScreeningOutputTest {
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
    assertThat(RowCodec.of(HitRow.class).fromRow(place.table().first()))
        .isEqualTo(HitRow.ofCustomer(hit));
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

  @Test
  void writesDiscountedHitsInTheColumnsOfHitsAndWarnsOfFewerRows() throws IOException {
    String kept = "name,IMO number,note\nNS Alder,9222227,\"two\nlines\"\nAnn Lee,,\nBo Lee,,\n";
    place.screen(place.csv(kept + "Pia Lind,,\nUdo Korn,,\n"));

    ScreeningRecord record = place.screen(place.csv(kept));

    assertThat(place.read("discounted.csv", "row_number", "party_id", "is_match", "note"))
        .containsExactly("1|US-4|false|two\nlines");
    assertThat(place.table("discounted").schema()).isEqualTo(place.table().schema());
    assertThat(place.table("discounted").first().<String>getAs("reason"))
        .contains("another number");
    assertThat(record.warnings())
        .singleElement()
        .asString()
        .contains("fewer rows than the previous one (3 against 5)");
  }
}
