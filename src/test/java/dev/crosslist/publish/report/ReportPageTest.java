package dev.crosslist.publish.report;

import static dev.crosslist.AwkwardParties.ARABIC;
import static dev.crosslist.AwkwardParties.CYRILLIC;
import static dev.crosslist.AwkwardParties.FORMULA;
import static dev.crosslist.AwkwardParties.MARKUP;
import static dev.crosslist.AwkwardParties.company;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crosslist.Browser;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ReportPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  private static final String NAMES = ".rows td:first-child > :is(bdi, button)";

  private static String report;

  @BeforeAll
  static void writeReport(@TempDir Path folder) throws IOException {
    report = InventedRun.awkward().write(folder).toUri().toString();
  }

  @Test
  void theFirstScreenTellsOfTheListsTheirOverlapAndWhatChanged() {
    BROWSER.open(report);

    assertThat(BROWSER.texts("#lists p"))
        .containsExactly(
            "UK 4 entries, published 14 Apr 2025", "US 5 entries, no date in the file");
    assertThat(BROWSER.texts(".figures a"))
        .containsExactly("2 UK list only", "2 On both lists", "3 US list only");
    assertThat(BROWSER.texts(".tally a")).contains("1 added", "0 removed", "1 amended");
    assertThat(BROWSER.texts(".warnings li")).containsExactly("Unknown country " + MARKUP);
    assertThat(BROWSER.texts(".bar-row"))
        .containsExactly("Russia 1 of 3", "Syria 1 of 1", "SDGT 2 of 5");
    assertThat(BROWSER.texts(".threshold")).containsExactly("Review 0.1", "Match 0.8");
  }

  @Test
  void matchesAreFoundByAnyAliasOrNumberAndFiltersSurviveAReload() {
    BROWSER.open(report + "#matches");
    assertThat(BROWSER.texts(NAMES)).containsExactly(MARKUP, "Hasan KARVAN");

    for (String search : List.of("karvan hassan", ARABIC, "n592667")) {
      BROWSER.type("input[type=search]", search);
      assertThat(BROWSER.texts(NAMES)).as(search).containsExactly("Hasan KARVAN");
    }
    BROWSER.choose("select[name=type]", "Entity");
    BROWSER.reload();
    assertThat(BROWSER.text(".empty h2")).isEqualTo("Nothing matches");

    BROWSER.type("input[type=search]", "");
    assertThat(BROWSER.texts(NAMES)).containsExactly(MARKUP);
  }

  @Test
  void aMatchOpensByKeyboardWithItsAgreementsConflictsAndEvidence() {
    BROWSER.open(report + "#matches?q=karvan");
    BROWSER.find(".rows tbody button").sendKeys(Keys.ENTER);

    assertThat(BROWSER.texts("dialog .agrees")).contains("Passport ✓ Agrees N592667 N-592 667");
    assertThat(BROWSER.texts("dialog .differs"))
        .containsExactly("Born ✕ Differs 1963-04-12 1964-04-12");
    assertThat(BROWSER.texts(".evidence > div:has(.weight)"))
        .containsExactly(
            "Identifier N592667 ↔ N-592 667 +8.0",
            "Shoe size <i>44</i> +2.5",
            "Birth date 1963-04-12 ↔ 1964-04-12 −2.0",
            "Starting odds −5.0");
    assertThat(BROWSER.find(".weight .for").getRect().width)
        .isCloseTo(4 * BROWSER.find(".weight .against").getRect().width, within(3));
    assertThat(BROWSER.text("dialog bdi:dir(rtl)")).isEqualTo(ARABIC);

    BROWSER.press(Keys.ESCAPE);
    assertThat(BROWSER.texts("dialog[open]")).isEmpty();
    assertThat(BROWSER.text(":focus")).isEqualTo("Hasan KARVAN");
  }

  @Test
  void aYearDoesNotConflictWithADayInIt() {
    BROWSER.open(report + "#review");

    assertThat(BROWSER.texts(".record .close")).containsExactly("Born ≈ Close 1958 1958-03-01");
  }

  @Test
  void markupStaysText() {
    BROWSER.open(report + "#matches?q=zorvex");
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.texts(".record thead strong")).containsExactly(MARKUP, "<b>Zorvex</b>");
    assertThat(BROWSER.texts("main img, dialog img, b")).isEmpty();

    BROWSER.open(report + "#changes");
    assertThat(BROWSER.texts(".rows tbody tr"))
        .containsExactly(
            "Added " + MARKUP + " UK-RUS0002", "Amended Andres ORTEGA LUJAN US-5 Birth dates");
  }

  @Test
  void aProgrammesBarLeadsToItsGapsWhichDownloadForASpreadsheet(@TempDir Path downloads) {
    BROWSER.open(report);
    BROWSER.click(".bar-row");
    BROWSER.awaitText(".choices [aria-current]", "Russia");
    assertThat(BROWSER.texts(NAMES)).containsExactly(FORMULA, "Sergéi VELTAROV");

    BROWSER.type("input[type=search]", "quillon");
    assertThat(BROWSER.download(".tools button", downloads.resolve("uk-only.csv")))
        .usingCharset(UTF_8)
        .hasContent(
            """
            \uFEFFparty_id,name,entity_type,programs,dates_of_birth,listed_on,aliases
            UK-RUS0004,"'=SUM(A1), ""Quillon\"\"",Entity,Russia,,,"%s; %s"
            """
                .formatted(ARABIC, CYRILLIC));

    BROWSER.click(".switch a:last-child");
    BROWSER.awaitText("main p", "Parties on the US list");
    assertThat(BROWSER.texts(NAMES))
        .containsExactly("Andres ORTEGA LUJAN", "QUILLON MARINE", "Sergey VELTAROV");
  }

  @Test
  void oneKeyDecidesAPairAndProgressSurvivesAReload(@TempDir Path downloads) {
    BROWSER.open(report + "#review");
    BROWSER.press("d", "u", "n", "=sd " + CYRILLIC, Keys.ENTER, "s");
    BROWSER.reload();
    assertThat(BROWSER.text(".progress")).isEqualTo("1 of 2 decided");
    assertThat(BROWSER.text(".verdict h2")).startsWith(FORMULA);

    BROWSER.press("d");
    assertThat(BROWSER.find(".notice.good").isDisplayed()).isTrue();
    assertThat(BROWSER.download("#download-decisions", downloads.resolve("decisions.csv")))
        .usingCharset(UTF_8)
        .hasContent(
            """
            \uFEFFuk_id,us_id,decision,note,uk_group_id
            RUS0003,3,same,'=sd %s,9003
            RUS0004,4,different,,9004
            """
                .formatted(CYRILLIC));
  }

  @Test
  void theDownloadRepeatsTheRunsOwnDecisionsAlsoUnderAChangedRef(@TempDir Path folder)
      throws IOException {
    Path file =
        InventedRun.awkward()
            .given(
                new Decision(
                    new PairId("UK-RUS0777", "US-77"),
                    null,
                    Decision.Verdict.DIFFERENT,
                    "Delisted since",
                    2),
                new Decision(
                    new PairId("UK-OLD0001", "US-1"), 9001L, Decision.Verdict.SAME, "Checked", 3))
            .write(folder);
    BROWSER.open(file.toUri() + "#matches?q=karvan");
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.text(".decide [aria-pressed=true]")).startsWith("Same");

    BROWSER.press("d", Keys.ESCAPE);
    assertThat(BROWSER.download("#download-decisions", folder.resolve("decisions.csv")))
        .usingCharset(UTF_8)
        .hasContent(
            """
            \uFEFFuk_id,us_id,decision,note,uk_group_id
            RUS0777,77,different,Delisted since,
            SYR0001,1,different,Checked,9001
            """);
  }

  @Test
  void aBrowserThatCannotStoreDecisionsSaysSo() {
    BROWSER.open(report + "#review");
    BROWSER.script("Storage.prototype.setItem = () => { throw new Error('full') }");
    BROWSER.press("s");

    assertThat(BROWSER.find(".decide .notice").getText()).contains("not keeping your decisions");
    assertThat(BROWSER.text("#download-decisions")).isEqualTo("Download 1 decision");
  }

  @Test
  void everyViewFitsAPhone() {
    BROWSER.resize(360);
    for (String view : List.of("overview", "review", "gaps", "changes", "matches")) {
      BROWSER.open(report + "#" + view);
      assertThat(BROWSER.scrollsSideways()).as(view).isFalse();
    }
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.scrollsSideways()).isFalse();
  }

  @Test
  void itsPolicyStopsScriptsAndRequestsThatAreNotItsOwn() {
    BROWSER.open(report);
    BROWSER.script("document.body.append(Object.assign(new Image(), {src: 'beside.png'}))");

    assertThatThrownBy(() -> BROWSER.script("document.body.innerHTML = '<b>'"))
        .hasMessageContaining("TrustedHTML");
    assertThat(BROWSER.takeConsoleErrors()).anyMatch(error -> error.contains("img-src"));
  }

  @Test
  void aRunBeyondTheCapsKeepsItsLeastCertainMatchesAndSaysSo(@TempDir Path folder)
      throws IOException {
    int count = Section.MATCHES.cap() + 7;
    List<Party> parties = new ArrayList<>();
    List<ScoredPair> matches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parties.addAll(List.of(company("UK-RUS" + i, "Firm " + i), company("US-" + i, "Firm " + i)));
      matches.add(InventedRun.pair(parties.get(2 * i), parties.get(2 * i + 1), 1 - i / 100_000.0));
    }
    BROWSER.open(InventedRun.of(parties, matches).write(folder).toUri() + "#matches");

    assertThat(BROWSER.text("main .notice")).contains("5,000 of 5,007 matches");
    assertThat(BROWSER.texts(NAMES)).hasSize(50).startsWith("Firm 5006");
    BROWSER.click(".pager button:last-child");
    assertThat(BROWSER.text(".pager [role=status]")).isEqualTo("51–100 of 5,000");
    BROWSER.click("th:first-child button");
    assertThat(BROWSER.texts(NAMES)).startsWith("Firm 7", "Firm 8", "Firm 9", "Firm 10");
  }

  @Test
  void aRunWithNothingToShowSaysSoInEveryView(@TempDir Path folder) throws IOException {
    Path empty = InventedRun.of(List.of(), List.of()).write(folder);

    Map.of(
            "matches",
            "No matches",
            "review",
            "Nothing to review",
            "gaps",
            "No gaps",
            "changes",
            "No changes")
        .forEach(
            (view, title) -> {
              BROWSER.open(empty.toUri() + "#" + view);
              assertThat(BROWSER.text(".empty h2")).isEqualTo(title);
            });
    BROWSER.open(empty.toUri().toString());
    assertThat(BROWSER.texts(".figures strong")).containsExactly("0", "0", "0");
  }
}
