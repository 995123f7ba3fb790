package dev.crosslist.screen;

import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CluesTest {
  @Test
  void aConfirmedNameRanksAboveTheSameNameUnconfirmed() {
    Screener screener =
        Listing.screener(
            person("Ilya DORNOV").born("1980-05-06").as("US-1"),
            person("Ilya DORNOV").as("US-2"),
            person("Ilya DORNOV").born("1962").as("US-3"),
            person("Ilya DORNOV").born("1950-01-02").born("1962-11-23").as("US-4"));
    List<Hit> hits = screener.screen(born("Ilya Dornov", "1962-11-23")).hits();
    assertThat(hits).extracting(Hit::partyId).containsExactly("US-4", "US-3", "US-2", "US-1");
    assertThat(hits).extracting(Hit::score).doesNotHaveDuplicates();
    assertThat(hits).extracting(Hit::isMatch).containsExactly(true, true, true, false);
  }

  @ParameterizedTest
  @CsvSource({
    "1958-04-09, 1958-04-09, same birth date, true",
    "1958, 1958-01-01, same birth year, true",
    "1958-01-01, 1958-07-20, same birth year, true",
    "1958-04-09, 1958-09-04, same birth year, true",
    "1955 to 1960, 1958, same birth year, true",
    "1958, 1959, birth dates differ slightly, true",
    "circa 1958, 1961, birth dates differ slightly, true",
    "1958-04-19, 1968-04-19, birth dates differ slightly, true",
    "15/08/19yy, 1958, the list gives no birth date, true",
    "1958, 1961, birth dates differ, false"
  })
  void birthDatesCompareAsIntervals(String listed, String sought, String reason, boolean alert) {
    Hit hit =
        Listing.screener(person("Ilya DORNOV").born(listed).as("US-1"))
            .screen(born("Ilya Dornov", sought))
            .hits()
            .get(0);
    assertThat(hit.reason()).endsWith(reason);
    assertThat(hit.isMatch()).isEqualTo(alert);
  }

  @Test
  void cluesRaiseAndLowerTheScore() {
    Screener screener =
        Listing.screener(person("Ilya DORNOV").born("1962-11-23").from("Russia").as("US-1"));
    ToDoubleFunction<Query> score = query -> screener.screen(query).hits().get(0).score();
    Query name = Query.named("Ilia Dornow");
    double alone = score.applyAsDouble(name);
    assertThat(score.applyAsDouble(born("Ilia Dornow", "1962-11-23"))).isGreaterThan(alone);
    assertThat(score.applyAsDouble(born("Ilia Dornow", "1962"))).isGreaterThan(alone);
    assertThat(score.applyAsDouble(Listing.query("Ilia Dornow", "country", "Russia")))
        .isGreaterThan(alone);
    assertThat(score.applyAsDouble(Listing.query("Ilia Dornow", "country", "Peru")))
        .isLessThan(alone);
    assertThat(screener.alerts(Listing.query("Ilya Dornov", "country", "Peru"))).hasSize(1);
  }

  private static Query born(String name, String date) {
    return Listing.query(name, "birth_date", date);
  }
}
