package dev.crosslist.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class DerivedSessionTest {
  private static final String VECTORIZED = "spark.sql.parquet.enableVectorizedReader";
  private static final String COMPRESSED = "spark.sql.inMemoryColumnarStorage.compressed";

  @Test
  void tunesOnlyALocalMasterAndLeavesTheParentAlone() {
    SparkSession parent = TestSpark.session().newSession();
    Map<String, String> defaults = Map.of(VECTORIZED, "false");
    Map<String, String> tuning = Map.of(COMPRESSED, "false");

    SparkSession local = DerivedSession.of(parent, defaults, tuning);
    SparkSession cluster = DerivedSession.of(parent, defaults, tuning, false);

    assertThat(local.conf().get(COMPRESSED)).isEqualTo("false");
    assertThat(cluster.conf().get(COMPRESSED)).isEqualTo("true");
    assertThat(cluster.conf().get(VECTORIZED)).isEqualTo("false");
    assertThat(parent.conf().get(VECTORIZED)).isEqualTo("true");
  }

  @Test
  void keepsWhatTheClusterWasStartedWith() {
    String partitions = "spark.sql.shuffle.partitions";

    SparkSession session =
        DerivedSession.of(TestSpark.session(), Map.of(partitions, "7"), Map.of(partitions, "9"));

    assertThat(session.conf().get(partitions))
        .isEqualTo(TestSpark.session().sparkContext().getConf().get(partitions));
  }
}
