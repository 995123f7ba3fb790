package dev.crosslist.publish.report;

import static dev.crosslist.AwkwardParties.UK_VELTAROV;
import static dev.crosslist.AwkwardParties.US_QUILLON;
import static dev.crosslist.AwkwardParties.US_VELTAROV;
import static dev.crosslist.AwkwardParties.company;
import static dev.crosslist.publish.report.ReportPageTest.NAMES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Browser;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The report of a run that is too large, has one list, or has nothing to show. */
class UnusualRunsPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @Test
  void aRunBeyondTheSizeLimitKeepsWhatMattersMostAndSaysSo(@TempDir Path folder)
      throws IOException {
    Random random = new Random(1);
    List<Party> parties = new ArrayList<>(List.of(UK_VELTAROV, US_VELTAROV));
    List<ScoredPair> matches = new ArrayList<>();
    for (int i = 100; i < 1_100; i++) {
      String alias = new BigInteger(2_000, random).toString(36);
      Party left = company("UK-RUS" + i, "Firm " + i, alias);
      Party right = company("US-" + i, "Firm " + i);
      parties.addAll(List.of(left, right, company("US-9" + i, "Alone " + i)));
      matches.add(InventedRun.pair(left, right, 1 - i / 10_000.0));
    }
    List<ScoredPair> review = List.of(InventedRun.pair(UK_VELTAROV, US_VELTAROV, 0.6));
    Path file =
        new InventedRun(parties, matches, review, List.of(), List.of())
            .write(folder, false, 400_000);
    assertThat(Files.size(file)).isBetween(380_000L, 400_000L);

    open(file, "overview");
    assertThat(BROWSER.texts(".figures strong")).containsExactly("1", "1,000", "1,001");

    open(file, "entities");
    assertThat(BROWSER.text(".omitted")).contains("of 2,002 entities:", "whole records");
    assertThat(BROWSER.texts(NAMES)).hasSize(50).startsWith("Firm 1099");
    BROWSER.click(".pager button:last-child");
    assertThat(BROWSER.text(".pager [role=status]")).matches("51–100 of [0-9,]+");
    BROWSER.click("th:first-child button");
    assertThat(BROWSER.texts(NAMES)).startsWith("Firm 100", "Firm 101");

    BROWSER.type("input[type=search]", "firm 799");
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.text("dialog .omitted")).contains("whole records");
    open(file, "review");
    assertThat(BROWSER.text(".desk .record")).contains("700100", "700200");
  }

  @Test
  void oneListAloneIsCountedAndSearched(@TempDir Path folder) throws IOException {
    open(InventedRun.of(List.of(US_QUILLON, US_VELTAROV), List.of()).write(folder), "overview");

    assertThat(BROWSER.text("h1")).isEqualTo("The US list");
    assertThat(BROWSER.texts("nav a")).containsExactly("Overview", "Entities 2", "Changes");
    assertThat(BROWSER.texts(".bar-row")).containsExactly("SDGT 2", "Entity 1", "Individual 1");
    BROWSER.click(".bar-row:last-child[href*=Individual]");
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.text("dialog")).contains("Sergey VELTAROV", "On the US list only", "700200");
  }

  @Test
  void aRunWithNothingToShowSaysSoInEveryView(@TempDir Path folder) throws IOException {
    List<ScoredPair> match = List.of(InventedRun.pair(UK_VELTAROV, US_VELTAROV, 1));
    Path file = InventedRun.of(List.of(UK_VELTAROV, US_VELTAROV), match).write(folder);

    Map.of("review", "Nothing to review", "gaps", "No gaps", "changes", "No changes")
        .forEach(
            (view, title) -> {
              open(file, view);
              assertThat(BROWSER.text(".empty h2")).isEqualTo(title);
            });
  }

  private static void open(Path file, String view) {
    BROWSER.open(file.toUri() + "#" + view);
    BROWSER.find("main h1");
  }
}
