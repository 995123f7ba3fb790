package dev.crosslist.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Folders;
import dev.crosslist.TestSpark;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocationTest {
  /** A store that, like Azure's, cannot be opened without a key in the configuration. */
  public static final class KeyedStore extends RawLocalFileSystem {
    @Override
    public void initialize(URI uri, Configuration configuration) throws IOException {
      if (!"sesame".equals(configuration.get("fs.keyed.account.key"))) {
        throw new IOException("no account key");
      }
      super.initialize(uri, configuration);
    }

    @Override
    public URI getUri() {
      return URI.create("keyed:///");
    }
  }

  @Test
  void theSessionsOwnSettingsReachTheDriverAndTheTasks(@TempDir Path folder) throws IOException {
    String address = "keyed:" + Folders.write(folder.resolve("list.txt"), "12345");
    SparkSession spark = TestSpark.session().newSession();
    spark.conf().set("fs.keyed.impl", KeyedStore.class.getName());
    spark.conf().set("fs.keyed.impl.disable.cache", "true"); // So a task must open it for itself.
    assertThatThrownBy(() -> Location.of(spark, address)).hasMessageContaining("no account key");

    spark.conf().set("fs.keyed.account.key", "sesame");
    Location file = Location.of(spark, address);

    assertThat(file.size()).isEqualTo(5);
    assertThat(
            spark
                .range(1)
                .map((MapFunction<Long, Long>) task -> file.size(), Encoders.LONG())
                .first())
        .isEqualTo(5);
  }
}
