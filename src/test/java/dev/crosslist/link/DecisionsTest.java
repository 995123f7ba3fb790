package dev.crosslist.link;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.decisions.Decisions;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.tfidf.BirthYearBlocking;
import dev.crosslist.party.Party;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionsTest {
  private static final Party US_PERSON = person("Ilmar Brukhanov").born("1950-02-03").us(1);
  private static final Party US_COMPANY = company("Zentrale Holding").us(2);
  private static final Party UK_PERSON =
      person("Ilmar Brukhanov").born("1950-02-03").uk("RUS1", 71);
  private static final Party UK_COMPANY = company("Brightwater Mills").uk("RUS2", 72);
  private static final List<Party> PARTIES = List.of(US_PERSON, US_COMPANY, UK_PERSON, UK_COMPANY);

  @Test
  void winOverTheScoreBothWaysAndWarnOfDelistedParties() {
    Linked linked =
        Linked.after(
            List.of(),
            "RUS1,1,Different,\nrus2,2,same,Renamed in 2019\nRUS2,1,,\nRUS2,404,same,\n",
            PARTIES);

    assertThat(Linked.ids(linked.matches())).containsExactly("RUS2=2");
    assertThat(linked.review()).isEmpty();
    assertThat(linked.match("RUS2").score()).isEqualTo(1);
    assertThat(linked.match("RUS2").reason())
        .startsWith("Decided same by an analyst (Renamed in 2019)");
    assertThat(linked.warnings())
        .singleElement()
        .asString()
        .contains("decisions.csv", "US-404 (line 5)");
  }

  @Test
  void applyUnderTheTfIdfScorerToo() {
    LinkSettings settings =
        new LinkSettings(
            new TfIdfScorer(0.7, new BirthYearBlocking(0)),
            Linked.decisions("RUS1,1,different,\nRUS2,2,same,\n"));

    assertThat(Linked.ids(Linked.run(settings, List.of(), PARTIES, 1).matches()))
        .containsExactly("RUS2=2");
  }

  @Test
  void surviveARefThatChangesRunAfterRun() {
    String decisions = "RUS2,2,same,\n";
    Party renamed = company("Brightwater Mills").uk("GHR9", 72);
    Linked first = Linked.after(List.of(), decisions, PARTIES);
    Linked third = first.then(decisions, US_COMPANY, renamed).then(decisions, US_COMPANY, renamed);

    assertThat(Linked.ids(third.matches())).containsExactly("GHR9=2");
    assertThat(third.given().get(0).pair().leftId()).as("for the report").isEqualTo("UK-GHR9");
    assertThat(third.warnings()).isEmpty();
    assertThat(third.entityOf("UK-GHR9")).isEqualTo(first.entityOf("UK-RUS2"));
  }

  @Test
  void areRefusedWhereTheyContradictEachOther() {
    assertThatThrownBy(() -> Linked.after(List.of(), "RUS1,1,same,\n71,1,different,\n", PARTIES))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            "decisions.csv, line 3: UK-RUS1 and US-1 are decided different here, but same on line 2");
    assertThatThrownBy(
            () ->
                Linked.after(
                    List.of(),
                    "RUS1,1,same,\nRUS2,1,same,\nRUS2,2,same,\nRUS1,2,different,\n",
                    PARTIES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(
            "line 5: UK-RUS1 and US-2 are decided different, but other decisions");
  }

  @Test
  void areReadAsASpreadsheetSavesThem() throws IOException {
    byte[] saved =
        "UK_ID;US_ID;Decision;Note;uk_group_id\r\n\r\nRUS1;12.345;SAME ;Müller;71,0\r\n"
            .getBytes(java.nio.charset.StandardCharsets.UTF_16);

    assertThat(Decisions.read(new Input("saved.csv", () -> new ByteArrayInputStream(saved))).rows())
        .containsExactly(
            new Decision(
                new PairId("UK-RUS1", "US-12345"), 71L, Decision.Verdict.SAME, "Müller", 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RUS1,1,maybe,|decision must be same or different, not \"maybe\"",
        "RUS1,abc,same,|us_id is \"abc\", not a number",
        ",1,same,|uk_id is empty"
      })
  void nameTheLineOfAFault(String row, String cause) {
    assertThatThrownBy(() -> Linked.decisions(row + "\n"))
        .hasMessage("decisions.csv, line 2: " + cause);
  }
}
