package dev.crosslist.publish.report;

import static dev.crosslist.AwkwardParties.ARABIC;
import static dev.crosslist.AwkwardParties.CYRILLIC;
import static dev.crosslist.AwkwardParties.FORMULA;
import static dev.crosslist.AwkwardParties.MARKUP;
import static dev.crosslist.link.decisions.Decision.Verdict.DIFFERENT;
import static dev.crosslist.link.decisions.Decision.Verdict.SAME;
import static dev.crosslist.publish.report.InventedRun.decision;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crosslist.Browser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ReportPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  static final String NAMES = ".rows td:first-child > :is(bdi, button)";

  private static String report;

  @BeforeAll
  static void writeReport(@TempDir Path folder) throws IOException {
    report = InventedRun.awkward().write(folder).toUri().toString();
  }

  @Test
  void theFirstScreenTellsOfTheListsTheirOverlapAndWhatChanged() {
    open(report);

    assertThat(BROWSER.texts("#lists li"))
        .containsExactly("UK 4 entries published 14 Apr 2025", "US 5 entries no date in the file");
    assertThat(BROWSER.texts(".figures a"))
        .containsExactly("2 UK only", "2 On both lists", "3 US only");
    assertThat(BROWSER.texts(".tally a")).contains("1 added", "0 removed", "1 amended");
    assertThat(BROWSER.texts(".warnings li"))
        .containsExactly("lists/uk.xml: unknown country " + MARKUP);
    assertThat(BROWSER.texts(".bar-row"))
        .containsExactly("Russia 1 of 3", "Syria 1 of 1", "SDGT 2 of 5");
    assertThat(BROWSER.texts(".threshold")).containsExactly("Review 0.1", "Match 0.8");
    assertThat(BROWSER.texts(".matrix, .stale")).isEmpty();
  }

  @Test
  void theHistogramColoursAsReviewOnlyThePairsInReview() {
    open(report);

    assertThat(BROWSER.texts(".plot:has(.histogram) .legend span"))
        .containsExactly("No match 60", "Review 2", "Match 2");
    assertThat(
            BROWSER.script(
                "return [...document.querySelectorAll('.column .doubtful')].map(e => e.title)"))
        .isEqualTo(List.of("Review, 0.30 to 0.35: 1 pair", "Review, 0.60 to 0.65: 1 pair"));
  }

  @Test
  void matchesAreFoundByAnyAliasOrNumberAndFiltersSurviveAReload() {
    open(report + "#entities");
    assertThat(BROWSER.texts(NAMES)).containsExactly("<b>Zorvex</b>", "Hassan KARVAN");

    for (String search : List.of("karvan hassan", ARABIC, "n592667")) {
      BROWSER.type("input[type=search]", search);
      assertThat(BROWSER.texts(NAMES)).as(search).containsExactly("Hassan KARVAN");
    }
    BROWSER.choose("select[name=type]", "Entity");
    reload();
    assertThat(BROWSER.text(".empty h2")).isEqualTo("Nothing matches");

    BROWSER.type("input[type=search]", "");
    assertThat(BROWSER.texts(NAMES)).containsExactly("<b>Zorvex</b>");
  }

  @Test
  void aSearchThatFindsNoSharedEntityLeadsToAllOfThem() {
    open(report + "#entities?q=ortega");
    BROWSER.click(".empty button");

    BROWSER.awaitText(NAMES, "Andres ORTEGA LUJAN");
  }

  @Test
  void aMatchOpensByKeyboardWithItsAgreementsConflictsAndEvidence() {
    open(report + "#entities?q=karvan");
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
    assertThat(BROWSER.text(":focus")).isEqualTo("Hassan KARVAN");
  }

  @Test
  void aYearDoesNotConflictWithADayInIt() {
    open(report + "#review");

    assertThat(BROWSER.texts(".record .close")).containsExactly("Born ≈ Close 1958 1958-03-01");
  }

  @Test
  void markupStaysText() {
    open(report + "#entities?q=zorvex");
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.texts(".record thead strong")).containsExactly(MARKUP, "<b>Zorvex</b>");
    assertThat(BROWSER.texts("main img, dialog img, b")).isEmpty();

    open(report + "#changes");
    assertThat(BROWSER.texts(".rows tbody tr"))
        .containsExactly(
            "Added " + MARKUP + " UK-RUS0002", "Amended Andres ORTEGA LUJAN US-5 Birth dates");
  }

  @Test
  void aProgrammesBarLeadsToItsGapsWhichDownloadForASpreadsheet(@TempDir Path downloads) {
    open(report);
    BROWSER.click(".bar-row");
    BROWSER.awaitText(".choices [aria-current]", "Russia");
    assertThat(BROWSER.texts(NAMES)).containsExactly(FORMULA, "Sergéi VELTAROV");

    BROWSER.type("input[type=search]", "quillon");
    assertThat(BROWSER.download(".tools button", downloads.resolve("on-uk-not-us.csv")))
        .usingCharset(UTF_8)
        .hasContent(
            """
            \uFEFFentity_id,name,entity_type,sources,party_ids,programs,first_listed_on,dates_of_birth,names
            E-UK-RUS0004,"'=SUM(A1), ""Quillon\"\"",Entity,UK,UK-RUS0004,UK: Russia,,,"'=SUM(A1), ""Quillon""; %s; %s"
            """
                .formatted(ARABIC, CYRILLIC));

    BROWSER.click(".switch a:last-child");
    BROWSER.awaitText(".gap", "On the US list but not the UK one: 3 entities");
    assertThat(BROWSER.texts(NAMES))
        .containsExactly("Andres ORTEGA LUJAN", "QUILLON MARINE", "Sergey VELTAROV");
  }

  @Test
  void oneKeyDecidesAPairAndProgressSurvivesAReload(@TempDir Path downloads) {
    open(report + "#review");
    BROWSER.press("d", "u", "n", "=sd " + CYRILLIC, Keys.ENTER, "s");
    reload();
    assertThat(BROWSER.text(".progress")).isEqualTo("1 of 2 decided");
    assertThat(BROWSER.text(".verdict h2")).startsWith(FORMULA);

    BROWSER.press("d");
    assertThat(BROWSER.find(".notice.good").isDisplayed()).isTrue();
    assertThat(BROWSER.download("#download-decisions", downloads.resolve("decisions.csv")))
        .usingCharset(UTF_8)
        .hasContent(
            """
            \uFEFFleft_id,right_id,decision,note
            UK-RUS0003,US-3,same,'=sd %s
            UK-RUS0004,US-4,different,
            """
                .formatted(CYRILLIC));
  }

  @Test
  void theDownloadRepeatsTheRunsOwnDecisions(@TempDir Path folder) throws IOException {
    Path file =
        InventedRun.awkward()
            .given(
                decision("UK-RUS0777", "US-77", DIFFERENT, "Delisted since"),
                decision("UK-SYR0001", "US-1", SAME, "Checked"))
            .write(folder);
    open(file.toUri() + "#entities?q=karvan");
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.text(".decide [aria-pressed=true]")).startsWith("Same");

    BROWSER.press("d", Keys.ESCAPE);
    assertThat(BROWSER.download("#download-decisions", folder.resolve("decisions.csv")))
        .usingCharset(UTF_8)
        .hasContent(
            """
            \uFEFFleft_id,right_id,decision,note
            UK-RUS0777,US-77,different,Delisted since
            UK-SYR0001,US-1,different,Checked
            """);
  }

  @Test
  void aDecisionThatTheFirstReleaseStoredInTheBrowserStillStands() {
    open(report);
    BROWSER.script(
        "localStorage['crosslist.decision RUS0003 3'] = '{\"decision\":\"same\",\"note\":\"\"}'");
    open(report + "#review");

    assertThat(BROWSER.texts(".choices .badge")).containsExactly("Same");
  }

  @Test
  void aBrowserThatCannotStoreDecisionsSaysSo() {
    open(report + "#review");
    BROWSER.script("Storage.prototype.setItem = () => { throw new Error('full') }");
    BROWSER.press("s");

    assertThat(BROWSER.find(".decide .notice").getText()).contains("not keeping your decisions");
    assertThat(BROWSER.text("#download-decisions")).isEqualTo("Download 1 decision");
  }

  @Test
  void everyViewFitsAPhone() {
    BROWSER.resize(360);
    for (String view : List.of("overview", "review", "gaps", "changes", "entities")) {
      open(report + "#" + view);
      assertThat(BROWSER.scrollsSideways()).as(view).isFalse();
    }
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.scrollsSideways()).isFalse();
  }

  @Test
  void itsPolicyStopsScriptsAndRequestsThatAreNotItsOwn() {
    open(report);
    BROWSER.script("document.body.append(Object.assign(new Image(), {src: 'beside.png'}))");

    assertThatThrownBy(() -> BROWSER.script("document.body.innerHTML = '<b>'"))
        .hasMessageContaining("TrustedHTML");
    assertThat(BROWSER.takeConsoleErrors()).anyMatch(error -> error.contains("img-src"));
  }

  private static void open(String url) {
    BROWSER.open(url);
    BROWSER.find("main h1");
  }

  private static void reload() {
    BROWSER.reload();
    BROWSER.find("main h1");
  }
}
