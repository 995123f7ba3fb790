package dev.crosslist.cli;

import static dev.crosslist.cli.Runs.UK;
import static dev.crosslist.cli.Runs.US;
import static dev.crosslist.cli.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Script;
import dev.crosslist.TestSpark;
import dev.crosslist.publish.RunRecord;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeltaRunTest {
  private final SparkSession spark = TestSpark.session();

  @TempDir Path temp;

  /** One story, because each Delta run takes seconds. */
  @Test
  void eachRunIsOneVersionAndAFailedOneIsUndone() throws IOException {
    Path out = temp.resolve("out");
    Path nextUk = Runs.nextUk(temp);
    Runs.publishSample(out);
    List<String> parties = Runs.rows(Runs.open(out).table(TableName.PARTIES));

    run(US, UK, out, "--format", "delta").succeeded();
    assertThat(Runs.rows(latest(out, "parties"))).isEqualTo(parties);
    assertThat(out.resolve("parties").toFile().list((folder, name) -> name.startsWith("part-")))
        .as("the Parquet table's files are gone")
        .hasSameSizeAs(latest(out, "parties").inputFiles());

    run(US, nextUk, out, "--format", "delta").succeeded();
    RunRecord second = Runs.open(out).record();
    List<String> nextParties = Runs.rows(latest(out, "parties"));
    assertThat(second.deltaVersions().values()).hasSize(TableName.values().length).containsOnly(1L);
    assertThat(nextParties).isNotEqualTo(parties);
    assertThat(Runs.rows(spark.sql("SELECT * FROM " + name(out, "parties") + " VERSION AS OF 0")))
        .isEqualTo(parties);
    assertThat(Runs.rows(spark.sql("SHOW TBLPROPERTIES " + name(out, "parties"))).toString())
        .contains("delta.logRetentionDuration", "delta.deletedFileRetentionDuration");

    Script.Result asParquet = run(US, nextUk, out);
    assertThat(asParquet.status()).isEqualTo(2);
    assertThat(asParquet.err()).contains("--format delta");

    // One table refuses the next overwrite, while the others commit.
    spark.sql("ALTER TABLE " + name(out, "names") + " SET TBLPROPERTIES (delta.appendOnly = true)");
    assertThat(run(US, UK, out, "--format", "delta", "--force").status()).isEqualTo(1);
    assertThat(Runs.open(out).record()).isEqualTo(second);
    assertThat(Runs.rows(latest(out, "parties"))).isEqualTo(nextParties);
  }

  private Dataset<Row> latest(Path out, String table) {
    return spark.read().format("delta").load(out.resolve(table).toString());
  }

  private static String name(Path out, String table) {
    return "delta.`" + out.resolve(table) + "`";
  }
}
