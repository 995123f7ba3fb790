package dev.crosslist.publish.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Browser;
import dev.crosslist.TestSpark;
import dev.crosslist.cli.Main;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** An analyst's week on the sample: run, decide in the report, and run again with the decisions. */
class ReviewLoopTest {
  @RegisterExtension static final Browser BROWSER = new Browser();
  @TempDir Path folder;

  @Test
  void theNextRunObeysTheDownloadedDecisions() throws IOException {
    Path out = folder.resolve("out");
    String report = out.resolve(Report.FILE).toUri().toString();
    run(out);

    BROWSER.open(report + "#review");
    String confirmed = shownPair();
    BROWSER.press("n", "Проверено, \"twice\"", Keys.ENTER, "s");
    String dismissed = shownPair();
    BROWSER.press("d");

    BROWSER.click("nav [href='#entities']");
    BROWSER.click(".rows tbody button");
    String overruled = shownPair();
    BROWSER.press("d", Keys.ESCAPE);
    Path decisions = BROWSER.download("#download-decisions", folder.resolve("decisions.csv"));
    assertThat(pairs(out.resolve("review.csv"))).contains(confirmed, dismissed);
    assertThat(pairs(out.resolve("matches.csv"))).contains(overruled);

    run(out, "--decisions", decisions.toString());
    assertThat(pairs(out.resolve("matches.csv")))
        .contains(confirmed)
        .doesNotContain(dismissed, overruled);
    assertThat(pairs(out.resolve("review.csv"))).doesNotContain(confirmed, dismissed, overruled);

    // The new report holds the decisions itself, as it would for a colleague who got it by mail.
    BROWSER.script("localStorage.clear()");
    BROWSER.open(report + "#entities?q=" + confirmed.replace(' ', '+'));
    assertThat(BROWSER.text("#download-decisions")).isEqualTo("Download 3 decisions");
    BROWSER.click(".rows tbody button");
    assertThat(BROWSER.text(".evidence")).contains("same: Проверено, \"twice\"");
    BROWSER.open(report + "#changes?change=Unlinked");
    assertThat(BROWSER.text(".rows tbody")).contains(overruled.split(" "));
  }

  /** The strict threshold leaves pairs to review, however sure of the sample the model is. */
  private static void run(Path out, String... flags) {
    TestSpark.session(); // Main neither stops nor exits a session that it finds running.
    Stream<String> sample =
        Stream.of(
            "run",
            "--us",
            "data/sdn.xml",
            "--uk",
            "data/UK-Sanctions-List.xml",
            "--threshold",
            "0.999",
            "--out",
            out.toString());
    Main.main(Stream.concat(sample, Stream.of(flags)).toArray(String[]::new));
  }

  /** The UK and US ids of the pair on screen. */
  private static String shownPair() {
    BROWSER.find(".record");
    return String.join(" ", BROWSER.texts(".record thead .reference"));
  }

  private static List<String> pairs(Path csv) throws IOException {
    List<String> pairs = new ArrayList<>();
    try (Table table =
        Table.open(
            new Input(csv.toString(), () -> Files.newInputStream(csv)),
            List.of("uk_id", "us_id"))) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        pairs.add(row.get("uk_id") + " " + row.get("us_id"));
      }
    }
    return pairs;
  }
}
