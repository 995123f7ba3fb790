package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.screen.document.InventedList;
import dev.crosslist.snapshot.Json;
import dev.crosslist.web.TestServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningMainTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void publish() throws IOException {
    TestServer.publish(folder, InventedList.PARTIES);
  }

  @Test
  void printsEachHitAndTheListsSearched() {
    assertThat(
            run(
                "screen",
                "Hasan",
                "Dorvash",
                "Karvan",
                "--from",
                folder.toString(),
                "--limit",
                "1"))
        .isZero();
    assertThat(out.toString())
        .startsWith("ALERT  1.00  Hasan Dorvash KARVAN")
        .contains(
            "US-1, Individual, born 1963-04-12",
            "1 alert for \"Hasan Dorvash Karvan\" in US (16 parties, 2025-03-01)");
  }

  @Test
  void searchesOnlyTheGivenListsWithoutTheExcludedIds() {
    run(
        "screen",
        "Hasan Dorvash Karvan",
        "--from=" + folder,
        "--source=us,uk",
        "--exclude=US-2,E-US-1");
    assertThat(out.toString()).contains("No alert");

    run("screen", "Hasan Dorvash Karvan", "--from=" + folder, "--source=UK");
    assertThat(out.toString())
        .contains("No alert for \"Hasan Dorvash Karvan\" in UK (0 parties, 2025-03-01).");
  }

  @Test
  void showsWeakHitsOnlyOnRequest() {
    run("screen", "Hasan Thornton", "--from", folder.toString());
    assertThat(out.toString()).doesNotContain("KARVAN").contains("--all shows weaker ones");

    run("screen", "Hasan Thornton", "--from", folder.toString(), "--all");
    assertThat(out.toString()).contains("KARVAN");
  }

  @Test
  void showsADiscountedHitWithItsReason() {
    run("screen", "Hasan Dorvash Karvan", "--from", folder.toString(), "--type", "Vessel");

    assertThat(out.toString())
        .containsSubsequence(
            "KARVAN",
            "discounted: ",
            "another type",
            "over 30 days old",
            "No alert and 1 discounted");
  }

  @Test
  void printsTheRoutesAnswerAsJson() throws IOException {
    assertThat(run("screen", "--id", "IMO 9074729", "--from", folder.toUri().toString(), "--json"))
        .isZero();
    assertThat(Json.MAPPER.readTree(out.toString()).at("/results/0/party_id").asText())
        .isEqualTo("US-20");
  }

  @Test
  void theAlertThresholdDecidesAlerts() {
    run("screen", "Hasan Karvan", "--from", folder.toString(), "--alert-threshold", "0.5");
    run("screen", "Hasan Karvan", "--from", folder.toString(), "--alert-threshold", "1");

    assertThat(out.toString()).containsSubsequence("1 alert for", "No alert for");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          screen Karvan                          | --from is missing
          screen --from DIR                      | name is missing
          screen Karvan --from DIR/none          | no such folder
          screen Karvan --from src               | no parties.jsonl.gz here
          screen Karvan --from gs://bucket/out   | only local folders
          screen Karvan --from DIR --type boat   | type must be
          serve --from DIR --port 70000          | the port must be
          """)
  void badUsageGetsOneMessage(String command, String message) {
    assertThat(run(command.replace("DIR", folder.toString()).split(" ", -1))).isEqualTo(2);
    assertThat(err.toString()).hasLineCount(1).contains(message);
  }

  @Test
  void saysWhenThePortIsTaken() throws IOException {
    try (TestServer other = TestServer.of(folder)) {
      String port = StringUtils.substringAfterLast(other.url(), ':');

      assertThat(run("serve", "--from", folder.toString(), "--port", port)).isEqualTo(2);
      assertThat(err.toString()).contains("cannot listen on port " + port);
    }
  }

  private int run(String... args) {
    return ScreeningMain.execute(args, new PrintWriter(out, true), new PrintWriter(err, true));
  }
}
