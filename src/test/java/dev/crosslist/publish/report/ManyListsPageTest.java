package dev.crosslist.publish.report;

import static dev.crosslist.link.decisions.Decision.Verdict.DIFFERENT;
import static dev.crosslist.publish.report.InventedRun.decision;
import static dev.crosslist.publish.report.ReportPageTest.NAMES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The report of {@link InventedRun#manyLists}. */
class ManyListsPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static Path report;

  @BeforeAll
  static void writeReport(@TempDir Path folder) throws IOException {
    report = InventedRun.manyLists().write(folder);
  }

  @Test
  void theOverviewCountsEntitiesForEachPairAndCombinationOfLists() {
    open(report, "overview");

    assertThat(BROWSER.texts(".figures a"))
        .containsExactly("2 On several lists", "4 On one list only");
    assertThat(BROWSER.texts(".matrix tbody tr"))
        .containsExactly(
            "CSL 1 0 0% 0 0% 0 0%",
            "EU 0 0% 3 2 67% 1 33%", "UK 0 0% 2 100% 2 1 50%", "US 0 0% 1 33% 1 33% 3");
    assertThat(BROWSER.texts(".combination"))
        .containsExactly("US 2", "CSL 1", "EU 1", "EU UK 1", "EU UK US 1");

    BROWSER.choose("[name=programmes-of]", "UK");
    BROWSER.choose("[name=compared-with]", "US");
    assertThat(BROWSER.texts(".bar-row")).containsExactly("Iran 0 of 1", "Russia 1 of 1");
  }

  @Test
  void itMarksAReusedListAndExportControlsAndSaysThatAWatchlistIsLeftOut() {
    open(report, "overview");

    assertThat(BROWSER.text(".stale")).contains("The EU list could not be updated", "14 Apr 2025");
    assertThat(BROWSER.texts("#lists li:has(.marked)"))
        .singleElement()
        .asString()
        .contains("CSL", "Export controls");
    assertThat(BROWSER.text("#lists")).contains("1 watchlist left out");
    open(report, "review");
    assertThat(BROWSER.text("#run")).startsWith("EU not updated");
  }

  @Test
  void theReaderPicksTheListsOfAGapByKeyboardAndTheAddressKeepsThem() {
    open(report, "gaps?on=EU&off=UK");
    assertThat(BROWSER.texts(NAMES)).containsExactly("Tarnwick LLC");

    BROWSER.find("[name=on][value=UK]").sendKeys(Keys.SPACE);
    assertThat(BROWSER.texts(NAMES)).containsExactly("DELMAR CORPS", "OAO ZORVEX");
    BROWSER.find("[name=off][value=US]").sendKeys(Keys.SPACE);
    BROWSER.reload();

    assertThat(BROWSER.text(".gap"))
        .isEqualTo("On the EU and UK lists but not the US one: 1 entity");
    assertThat(BROWSER.texts(NAMES)).containsExactly("DELMAR CORPS");
  }

  @Test
  void anEntityOpensWithAllItsRecordsAndEachOfItsLinksCanBeDecided(@TempDir Path downloads)
      throws IOException {
    open(report, "entities?q=zorvex");
    BROWSER.click(".rows tbody button");

    assertThat(BROWSER.text(".summary"))
        .startsWith("On the EU, UK and US lists, since 24 Feb 2022");
    assertThat(BROWSER.texts(".record thead th"))
        .containsExactly(
            "Zorvex Holding EU 1 RUS · since 15 Mar 2022",
            "ZORVEX HOLDING UK RUS0001 Russia · since 24 Feb 2022",
            "OAO ZORVEX US 1 SDGT · since 5 Jan 2023");
    assertThat(BROWSER.texts(".links > .chips button"))
        .containsExactly("UK ↔ US 0.90", "EU ↔ UK 0.99");
    assertThat(BROWSER.text(".links summary")).startsWith("1 further link");

    BROWSER.find(".links > .chips button:last-child").sendKeys(Keys.ENTER);
    assertThat(BROWSER.texts(".linked strong")).containsExactly("Zorvex Holding", "ZORVEX HOLDING");
    BROWSER.press("d", Keys.ESCAPE);
    assertThat(BROWSER.text(".rows tbody .badge.bad")).isEqualTo("Different");
    assertThat(download(downloads)).containsExactly("EU-1,UK-RUS0001,different,");
  }

  @Test
  void twoEntitiesAreOneQuestionAndNothingIsAskedThatFollowsFromOtherAnswers(
      @TempDir Path downloads) throws IOException {
    open(report, "review");
    assertThat(BROWSER.text(".progress")).isEqualTo("0 of 4 decided");
    assertThat(BROWSER.text(".hints")).startsWith("2 pairs of their entries");
    assertThat(BROWSER.text(".record thead th")).contains("EU 2", "UK IRN0002");

    BROWSER.press("s", "s", "d");
    assertThat(BROWSER.text(".progress")).isEqualTo("4 of 4 decided");
    BROWSER.press(Keys.ARROW_RIGHT);
    assertThat(BROWSER.text(".follows")).endsWith("these are different.");

    BROWSER.press("u", "s", Keys.ARROW_RIGHT);
    assertThat(BROWSER.text(".follows")).endsWith("these are the same.");
    assertThat(download(downloads))
        .containsExactly("EU-2,US-2,same,", "CSL-3,EU-3,same,", "EU-3,US-3,same,");
  }

  @Test
  void aDecisionThatTheRunWasGivenAnswersForTheWholeEntity(@TempDir Path folder)
      throws IOException {
    Path file =
        InventedRun.manyLists()
            .given(
                decision("UK-IRN0002", "US-2", DIFFERENT, "A unit"),
                decision("EU-2", "OURS-2", DIFFERENT, "Our case"))
            .write(folder);
    open(file, "review");

    assertThat(BROWSER.texts(".choices li")).hasSize(3).noneMatch(pair -> pair.contains("DELMAR"));
    assertThat(BROWSER.text(".omitted")).startsWith("The download lacks 1 decision");
  }

  @Test
  void everyViewFitsAPhone() {
    BROWSER.resize(360);
    for (String view : List.of("overview", "review", "gaps", "changes", "entities")) {
      open(report, view);
      assertThat(BROWSER.scrollsSideways()).as(view).isFalse();
    }
    BROWSER.click(".rows tbody button");
    BROWSER.find(".record.many");
    assertThat(BROWSER.scrollsSideways()).isFalse();
  }

  private static void open(Path file, String view) {
    BROWSER.open(file.toUri() + "#" + view);
    BROWSER.find("main h1");
  }

  private static List<String> download(Path folder) throws IOException {
    Path file = BROWSER.download("#download-decisions", folder.resolve("decisions.csv"));
    return Files.readAllLines(file).stream().skip(1).toList();
  }
}
