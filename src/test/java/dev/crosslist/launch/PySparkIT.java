package dev.crosslist.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.crosslist.Markdown;
import dev.crosslist.Script;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python of docs/api.md on the packaged jar. */
class PySparkIT {
  /** Kryo without a registrator is the least forgiving session. The rest only saves time. */
  private static final String SUBMIT_ARGUMENTS =
      "--master local[2] --jars crosslist.jar --driver-java-options -XX:TieredStopAtLevel=1"
          + " --conf spark.serializer=org.apache.spark.serializer.KryoSerializer"
          + " --conf spark.sql.shuffle.partitions=2 --conf spark.ui.enabled=false"
          + " --conf spark.driver.host=127.0.0.1 pyspark-shell";

  private static final String BEFORE =
      """
      from pyspark.sql import SparkSession
      spark = SparkSession.builder.getOrCreate()
      spark.read.csv("data/customers.csv", header=True).createTempView("customers")
      spark.sql("CREATE TEMP VIEW watchlist AS SELECT 7 AS id,"
                " 'Dmitri Vetlugarov' AS name, DATE '1968-03-14' AS birth_date")
      """;

  private static final String AFTER =
      """
      for row in links.collect(): print("link", row.left_id, row.right_id)
      for row in hits.collect(): print("hit", row.customer_id, row.party_id)
      for row in alerts.collect(): print("alert", row.customer_id, row.party_id)
      """;

  @Test
  void runsTheDocumentedExamples(@TempDir Path folder) throws Exception {
    String python = System.getenv("CROSSLIST_PYTHON");
    assumeTrue(python != null, "CROSSLIST_PYTHON is not set, so PySpark is not tested");
    assumeTrue(
        org.apache.spark.package$.MODULE$.SPARK_VERSION().startsWith("3."),
        "only the Spark 3.5 jar is tested with PySpark");
    Files.copy(Path.of("target/crosslist.jar"), folder.resolve("crosslist.jar"));
    copy("data", folder.resolve("data"));
    copy("src/test/resources/released/format-1/parquet", folder.resolve("out/sample"));
    String examples = String.join("", Markdown.code(Path.of("docs/api.md"), "python"));

    Script.Result result =
        Script.of(python, "-c", BEFORE + examples + AFTER)
            .without("SPARK_HOME")
            .with("PYSPARK_PYTHON", python)
            .with("PYSPARK_SUBMIT_ARGS", SUBMIT_ARGUMENTS)
            .in(folder)
            .run()
            .succeeded();

    assertThat(result.out().lines())
        .contains(
            "link UK-RUS9001 US-90001",
            "link OWN-7 US-90001",
            "hit 1001 US-90001",
            "alert 1001 US-90001")
        .noneMatch(line -> line.matches("(hit|alert) 1002 .*"));
  }

  private static void copy(String from, Path to) throws IOException {
    FileUtils.copyDirectory(new File(from), to.toFile());
  }
}
