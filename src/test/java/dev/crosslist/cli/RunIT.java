package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.DuckDb;
import dev.crosslist.Script;
import dev.crosslist.TestSpark;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through the script. */
class RunIT {
  private static final Path SCRIPT = Path.of("scripts/spark-submit.sh").toAbsolutePath();

  @TempDir Path temp;

  @Test
  void withoutArgumentsItRunsTheSampleAndThenFindsNothingNew()
      throws IOException, InterruptedException, SQLException {
    Script.Result result = Script.of(SCRIPT).in(temp).run().succeeded();

    assertThat(result.out())
        .contains(
            "US list   30 parties", "UK list   27 parties", "UN list   5 parties", "out/sample");
    assertThat(result.err()).contains("Matching ...").doesNotContain("INFO", "WARN");
    Path out = temp.resolve("out/sample");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "parties",
            "names",
            "links",
            "matches",
            "review",
            "entities",
            "changes",
            "rejected",
            "links.csv",
            "matches.csv",
            "review.csv",
            "entities.ftm.json",
            "report.html",
            "parties.jsonl.gz",
            "parties.index",
            "run.json");
    assertThat(DuckDb.query(out, "SELECT uk_id, us_id FROM 'matches/*.parquet'"))
        .contains("RUS9001|90001");
    assertThat(out.resolve("run.json")).content().containsPattern("\"crosslist\" : \"\\d");
    assertThat(Script.of(SCRIPT).in(temp).run().succeeded().out()).contains("unchanged");
  }

  @Test
  void itWritesDelta() throws IOException, InterruptedException {
    Script.of(SCRIPT, "run", "--us", Runs.US, "--uk", Runs.UK, "--out", temp, "--format", "delta")
        .run()
        .succeeded();

    assertThat(
            TestSpark.session()
                .read()
                .format("delta")
                .load(temp.resolve("parties").toString())
                .count())
        .isEqualTo(57);
  }

  @Test
  void aMissingFileIsOneMessageAndStatusTwo() throws IOException, InterruptedException {
    Script.Result result =
        Script.of(
                SCRIPT, "run", "--us", "sdn.xml", "--uk", Runs.UK.toAbsolutePath(), "--out", "out")
            .in(temp)
            .run();

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err().lines()).last().isEqualTo("Error: sdn.xml: no such file");
    assertThat(temp).isEmptyDirectory();
  }
}
