package dev.crosslist.cli;

import static dev.crosslist.cli.Runs.UK;
import static dev.crosslist.cli.Runs.US;
import static dev.crosslist.cli.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Folders;
import dev.crosslist.Script;
import dev.crosslist.publish.Published;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second run, on a folder that holds the sample's. */
class RunCommandTest {
  @TempDir static Path firstRun;
  @TempDir Path temp;
  private Path out;
  private Map<String, String> before;

  @BeforeAll
  static void runOnce() throws IOException {
    Runs.publishSample(firstRun);
  }

  @BeforeEach
  void copyTheFirstRun() throws IOException {
    out = temp.resolve("out");
    PathUtils.copyDirectory(firstRun, out);
    before = Folders.checksums(out);
  }

  @Test
  void badInputIsRefusedByNameBeforeAnythingIsWritten() throws IOException {
    for (Path bad :
        List.of(
            temp.resolve("missing.xml"),
            Folders.write(temp.resolve("empty.xml"), ""),
            Folders.write(temp.resolve("letter.txt"), "Dear reader"),
            Folders.write(temp.resolve("cut.xml"), Files.readString(US).substring(0, 20_000)))) {
      for (Path folder : List.of(out, temp.resolve("new/out"))) {
        Script.Result result = run(bad, UK, folder);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Error: " + bad).doesNotContain("\tat ");
      }
    }
    assertThat(temp.resolve("new")).doesNotExist();
    assertThat(Folders.checksums(out)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "guards.max-shrink = 5, guards.max-shrink must be from 0 to 1",
    "guards.max-shrunk = 0, unknown key guards.max-shrunk",
    "fetch.usa-url = x, unknown key fetch.usa-url",
    "guards.plausible.us.ship.min = 1, unknown key guards.plausible.us.ship.min",
    "fetch.timeout = soon, fetch.timeout",
    "format = orc, format must be parquet or delta"
  })
  void aBadSettingIsRefused(String setting, String message) throws IOException {
    Script.Result result =
        run(US, UK, out, "--config", Folders.write(temp.resolve("my.conf"), setting));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("my.conf", message);
  }

  @Test
  void anUnchangedRunEndsEarly() throws IOException {
    Script.Result result = run(Files.copy(US, temp.resolve("copy.xml")), UK, out).succeeded();

    assertThat(result.out()).contains("unchanged");
    assertThat(result.err()).doesNotContain("Reading");
    assertThat(Folders.checksums(out)).isEqualTo(before);
  }

  @Test
  void otherSettingsMakeANewRun() throws IOException {
    run(US, UK, out, "--scorer", "tfidf").succeeded();

    RunRecord record = Runs.open(out).record();
    assertThat(record.previousRunId()).isEqualTo(Runs.open(firstRun).record().runId());
    assertThat(record.settings()).containsEntry("scorer", "tfidf").doesNotContainKey("serve.port");
    assertThat(record.counts().changes()).containsEntry("amended", 0L).containsEntry("added", 0L);
  }

  @Test
  void aLostFileIsWrittenAgain() throws IOException {
    Files.delete(out.resolve(Snapshot.FILE));

    assertThat(run(US, UK, out).succeeded().err()).contains("is gone");
    assertThat(out.resolve(Snapshot.FILE)).exists();
  }

  @Test
  void aGuardHoldsTheRunBackUnlessItIsForced() throws IOException {
    String list =
        Files.readString(UK).replace("01/12/2026", "01/11/2026").replaceAll("<DOB>.*</DOB>", "");
    Path broken = Folders.write(temp.resolve("uk.xml"), list);

    Script.Result held = run(US, broken, out);
    assertThat(held.status()).isEqualTo(3);
    assertThat(held.err()).contains("older", "has lost dates_of_birth", "--force");
    assertThat(Folders.checksums(out)).isEqualTo(before);

    run(US, broken, out, "--force").succeeded();
    assertThat(Runs.open(out).record().warnings()).anyMatch(warning -> warning.contains("older"));
  }

  @Test
  void aListThatIsLeftOutHoldsTheRunBackAndOneListAloneCanBePublished() throws IOException {
    Script.Result held = Runs.command("run", "--list", "uk=" + UK, "--out", out);
    assertThat(held.status()).isEqualTo(3);
    assertThat(held.err()).contains("The US list is missing, so its 30 published parties");
    assertThat(Folders.checksums(out)).isEqualTo(before);

    Runs.command("run", "--list", "uk=" + UK, "--out", out, "--force").succeeded();
    Published run = Runs.open(out);
    assertThat(run.table(TableName.ENTITIES).count()).isEqualTo(27);
    assertThat(run.table(TableName.MATCHES).count()).isZero();
    assertThat(run.record().counts().changes()).containsEntry("removed", 30L);
    assertThat(Files.readAllLines(out.resolve("links.csv")))
        .singleElement()
        .asString()
        .contains("left_id,right_id");
  }

  @ParameterizedTest
  @CsvSource({
    "--list=X_1=a.csv, no list has the code \"X_1\"",
    "--list=a.csv, must be CODE=PATH",
    "--list=US=a.xml, the US list is given twice",
    "--reuse-on-failure, --reuse-on-failure needs --fetch",
    "--sources=UK, --sources needs --fetch"
  })
  void aBadListFlagIsRefused(String flag, String message) {
    Script.Result result = run(US, UK, out, flag);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void decisionsWrittenIntoReviewCsvAreReadAndKept() throws IOException {
    Path review = out.resolve("review.csv");
    String edited = Files.readString(review) + ",RUS9001,90001,,,,,,,,different,a cousin\r\n";
    Files.writeString(review, edited);

    assertThat(run(US, UK, out, "--decisions", review).succeeded().err())
        .doesNotContain("--decisions");

    assertThat(out.resolve("matches.csv")).content().doesNotContain("UK-RUS9001 US-90001");
    assertThat(out.resolve("edited-" + Runs.open(firstRun).record().runId() + "-review.csv"))
        .hasContent(edited);

    run(US, UK, out).succeeded();
    assertThat(Runs.open(out).record().warnings())
        .as("a run that leaves the decisions out")
        .anyMatch(warning -> warning.contains(review + ", and this one has none"));
  }
}
