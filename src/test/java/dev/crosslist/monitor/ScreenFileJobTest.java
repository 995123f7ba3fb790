package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import dev.crosslist.publish.folder.DeltaTable;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class ScreenFileJobTest {
  @Test
  void overridesNoSettingOfTheCaller() {
    Map<String, String> own =
        Map.of(
            "spark.sql.adaptive.enabled", "true",
            "spark.sql.codegen.wholeStage", "true",
            "spark.sql.inMemoryColumnarStorage.compressed", "true",
            "spark.sql.parquet.enableVectorizedReader", "true",
            "spark.sql.parquet.datetimeRebaseModeInRead", "LEGACY",
            "spark.sql.shuffle.partitions", "17",
            "spark.databricks.delta.stats.collect", "true");
    SparkSession caller = TestSpark.session().newSession();
    own.forEach(caller.conf()::set);

    SparkSession job = ScreenFileJob.session(caller);
    SparkSession writing = DeltaTable.writing(job);

    own.forEach(
        (key, value) -> {
          assertThat(job.conf().get(key)).as(key).isEqualTo(value);
          assertThat(writing.conf().get(key)).as(key).isEqualTo(value);
        });
    assertThat(writing.conf().get("spark.sql.parquet.int96RebaseModeInWrite"))
        .isEqualTo("CORRECTED");
  }
}
