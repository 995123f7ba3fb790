package dev.crosslist.web;

import static dev.crosslist.AwkwardParties.ARABIC;
import static dev.crosslist.AwkwardParties.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.AwkwardParties;
import dev.crosslist.Browser;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class SearchPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  @TempDir static Path folder;

  private static TestServer server;

  @BeforeAll
  static void serve() throws IOException {
    Map<String, String> partners = Map.of("UK-SYR0001", "US-1", "US-1", "UK-SYR0001");
    TestServer.publishLinked(
        folder,
        AwkwardParties.ALL.stream()
            .map(party -> linked(party, partners.get(party.partyId())))
            .toList());
    server = TestServer.of(folder);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void itOpensWithTheListsAndSaysWhatToDo() {
    BROWSER.open(server.url());

    BROWSER.awaitText("#lists", "UK 4 entries, published 1 Mar 2025");
    assertThat(BROWSER.text("#name-answer h2")).startsWith("Type a name");
  }

  @Test
  void aNameIsSearchedAndOpenedByKeyboardAlone() {
    BROWSER.open(server.url());
    BROWSER.press("Andrés Ortega Luján", Keys.ENTER);
    BROWSER.awaitText("#name-answer h2", "1 alert for “Andrés Ortega Luján”");

    BROWSER.find(".hit.alert button").sendKeys(Keys.ENTER);
    BROWSER.awaitText("dialog .summary", "On the US list only");
    assertThat(BROWSER.texts("dialog tbody tr")).contains("Born 1971-01-30", "Passport X88");
  }

  @Test
  void aPartyOpensBesideItsEntryOnTheOtherList() {
    BROWSER.resize(360);
    BROWSER.open(server.url());
    search(ARABIC);
    BROWSER.awaitText(".hit.alert .listings", "UK SYR0001 Syria US 1");
    assertThat(BROWSER.text(".hit bdi:dir(rtl)")).isEqualTo(ARABIC);
    BROWSER.click(".hit button");

    BROWSER.awaitText("dialog .verdict", "Same passport");
    assertThat(BROWSER.texts("dialog thead strong"))
        .containsExactly("Hasan KARVAN", "Hassan KARVAN");
    assertThat(BROWSER.text("dialog .differs")).startsWith("Born");
    assertThat(BROWSER.scrollsSideways()).isFalse();
  }

  @Test
  void anEntityThatTwoListsHaveIsOneAlert() {
    BROWSER.open(server.url());
    search("Hasan Karvan");

    BROWSER.awaitText("#name-answer h2", "2 alerts for");
    assertThat(BROWSER.texts(".hit.alert .listings"))
        .containsExactly("UK SYR0001 Syria US 1 SDGT", "UK RUS0004 Russia");
  }

  @Test
  void theSearchKeepsToTheListsThatAreTickedAndNamesThem() {
    BROWSER.open(server.url());
    BROWSER.find("[name=source][value=UK]").sendKeys(Keys.SPACE);
    search("Andres Ortega Lujan");
    BROWSER.awaitText("#name-answer .notice.good", "No entry on the UK list");

    BROWSER.click("[name=source][value=US]");
    search("Andres Ortega Lujan");
    BROWSER.awaitText("#name-answer .notice.bad", "Searched the UK and US lists");
  }

  @Test
  void theTypeAndTheBirthDateReachTheSearch() {
    BROWSER.open(server.url());
    BROWSER.type("[name=birth_date]", "1964-04-12");
    search("Hasan Karvan");
    // The date is the US entry's. It confirms the linked UK entry too, whose name is the closer.
    assertThat(BROWSER.text(".hit"))
        .contains("Hasan KARVAN", "same birth date (the US list gives 1964-04-12 in US-1)");

    BROWSER.choose("[name=type]", "Vessel");
    search("Hasan Karvan");
    BROWSER.awaitText("#name-answer .notice.warn", "No entry of the type Vessel");
    assertThat(BROWSER.texts(".hit .score small")).containsOnly("discounted");
  }

  @Test
  void itSaysPlainlyWhenNothingMatched() {
    BROWSER.open(server.url());
    search("<b>Winifred</b> Oakapple");

    BROWSER.awaitText("#name-answer .notice.good", "No match for “<b>Winifred</b> Oakapple”");
    assertThat(BROWSER.texts(".hit.alert, b")).isEmpty();
  }

  @Test
  void aListedNameThatIsMarkupStaysText() {
    BROWSER.open(server.url());
    search(MARKUP);
    BROWSER.click(".hit button");

    assertThat(BROWSER.text("dialog thead strong")).isEqualTo(MARKUP);
    assertThat(BROWSER.texts("main img, dialog img")).isEmpty();
  }

  @Test
  void aDocumentsHitsAreHighlightedInItsOwnText() {
    String text = "😀𠮷 <b>Pay</b> Andres Ortega Lujan today, and copy Sergey Veltarov.";
    BROWSER.resize(360);
    check(text);

    BROWSER.awaitText("#document-answer h2", "2 names to check");
    assertThat(BROWSER.texts("mark")).containsExactly("Andres Ortega Lujan", "Sergey Veltarov");
    assertThat(BROWSER.text(".text")).isEqualTo(text);
    assertThat(BROWSER.scrollsSideways()).isFalse();
  }

  @Test
  void aDocumentWithoutHitsIsCalledClear() {
    check("Please send the invoice by Friday.");

    BROWSER.awaitText("#document-answer .notice.good", "No listed party found");
    assertThat(BROWSER.texts("mark")).isEmpty();
  }

  @Test
  void aRefusedSearchShowsTheCauseInPlaceOfTheLastAnswer() {
    BROWSER.open(server.url());
    search("Winifred Oakapple");
    BROWSER.find("#name-answer .notice.good");
    BROWSER.type("[name=birth_date]", "last spring");
    search("Hasan Karvan");

    BROWSER.awaitText("[role=alert]", "birth_date");
    assertThat(BROWSER.texts(".notice.good")).isEmpty();
    assertThat(BROWSER.takeConsoleErrors()).singleElement().asString().contains("422");
  }

  @Test
  void aSlowAnswerShowsAsWaitingAndNeverReplacesALaterOne() {
    BROWSER.open(server.url());
    BROWSER.script(
        """
        const real = fetch;
        const held = new Promise((resolve) => (window.release = resolve));
        window.fetch = (path, request) =>
          path.includes("Oakapple")
            ? held.then(() => ({ ok: true, json: async () => ({ results: [], total_hits: 0 }) }))
            : real(path, request);
        """);
    search("Winifred Oakapple");
    assertThat(BROWSER.text(".loading")).isEqualTo("Searching…");

    search("Andres Ortega Lujan");
    BROWSER.find(".hit.alert");
    BROWSER.script("release()");
    assertThat(BROWSER.text("#name-answer h2")).startsWith("1 alert");
  }

  @Test
  void aServerThatIsGoneIsAnErrorAndNotAClearResult() throws IOException {
    try (TestServer brief = TestServer.of(folder)) {
      BROWSER.open(brief.url());
      BROWSER.awaitText("#lists", "entries");
    }
    search("Hasan Karvan");

    BROWSER.awaitText("[role=alert]", "The server cannot be reached. Try again");
    BROWSER.awaitText("#lists", "not known");
    assertThat(BROWSER.takeConsoleErrors()).allMatch(error -> error.contains("ERR_CONNECTION"));
  }

  @Test
  void itAsksForTheKeyOfAServerThatNeedsOne() throws IOException {
    String key = "a-key-for-this-test-only";
    try (TestServer locked = TestServer.of(folder, key)) {
      BROWSER.open(locked.url());
      search("Andres Ortega Lujan");
      BROWSER.type("[name=key]", "wrong" + Keys.ENTER);
      BROWSER.awaitText("#name-answer h2", "did not accept");
      BROWSER.type("[name=key]", key + Keys.ENTER);

      BROWSER.awaitText("#name-answer h2", "1 alert");
      assertThat(BROWSER.takeConsoleErrors()).hasSize(2).allMatch(error -> error.contains("401"));
    }
  }

  private static LinkedParty linked(Party party, String partner) {
    return partner == null
        ? Listing.entry(party)
        : LinkedParty.of(
            party, List.of(new Link(partner, "", 0.97, "Same passport")), "E-1", Instant.EPOCH);
  }

  private static void search(String name) {
    BROWSER.type("[name=name]", name + Keys.ENTER);
  }

  /** ChromeDriver cannot type beyond the Basic Multilingual Plane, so the text is pasted. */
  private static void check(String text) {
    BROWSER.open(server.url() + "#document");
    BROWSER.script("document.querySelector('textarea').value = arguments[0]", text);
    BROWSER.click("#document-form button");
  }
}
