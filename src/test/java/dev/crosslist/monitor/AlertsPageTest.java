package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Browser;
import dev.crosslist.bulk.Workplace;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class AlertsPageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
  private static final String NOTE = "=née \"Dorn\", a client; c & m";

  @Test
  void decisionsGoFromThePageToTheNextRun(@TempDir Path folder) throws IOException {
    Workplace place = Workplace.in(folder);
    Path input =
        place.csv(
            "key,name,dob,country,ubo_1,ubo_1_pct\n%s,Ilya Dornov,1962-11-23,Cyprus,,\n2,NS Alder,,,,\n3,Acme Ltd,,,Volnatek Marine Supplies,60\n"
                .formatted(MARKUP));
    place.monitor(input, place.out(), null);
    String page = place.out().resolve("alerts.html").toUri().toString();

    BROWSER.open(page);
    assertThat(BROWSER.text("h1")).isEqualTo("Alerts: 3 new, 0 reopened, 0 open");
    BROWSER.type("#analyst", "Inés");
    BROWSER.type("#search", "acme" + Keys.ENTER);
    BROWSER.awaitText(".desk header", "Alert 1 of 1");
    assertThat(BROWSER.text(".record thead"))
        .containsIgnoringCase("ubo_1, stake 60%")
        .contains("Volnatek Marine Supplies", "of Acme Ltd");
    assertThat(BROWSER.text(".choices")).contains("Acme Ltd", "ubo_1, stake 60%: VOLNATEK");
    BROWSER.type("#search", "dornov" + Keys.ENTER);
    BROWSER.awaitText(".desk header", "Alert 1 of 1");
    assertThat(BROWSER.text(".record thead")).contains(MARKUP, "Ilya DORNOV");
    assertThat(BROWSER.texts("main img")).isEmpty();
    assertThat(BROWSER.text(".verdict")).contains("same birth date", "countries differ");
    assertThat(BROWSER.texts("tr.agrees th")).containsExactly("Names ✓ Agrees", "Born ✓ Agrees");
    assertThat(BROWSER.texts("tr.differs")).singleElement().asString().contains("Cyprus", "Russia");
    BROWSER.press("n", NOTE, Keys.ENTER, "c");
    BROWSER.type("#search", "alder" + Keys.ENTER);
    BROWSER.press("c", "u");
    assertThat(BROWSER.text("#download-decisions")).isEqualTo("Download 1 decision");
    BROWSER.press("m");
    BROWSER.reload();
    BROWSER.resize(360);
    assertThat(BROWSER.scrollsSideways()).isFalse();
    Path decisions = BROWSER.download("#download-decisions", folder.resolve("alert-decisions.csv"));

    ScreeningRecord next = place.monitor(input, place.out(), decisions);

    assertThat(next.warnings()).isEmpty();
    assertThat(
            place
                .table("alerts")
                .select("customer_key", "status", "note", "decided_by")
                .collectAsList())
        .map(row -> row.mkString("|"))
        .containsExactly(
            "3|open|null|null", "2|confirmed|null|Inés", MARKUP + "|cleared|" + NOTE + "|Inés");
    BROWSER.open(page + "#cleared");
    assertThat(BROWSER.find("#note").getDomProperty("value")).isEqualTo(NOTE);
    assertThat(BROWSER.find("#download-decisions").isEnabled()).isFalse();
  }
}
