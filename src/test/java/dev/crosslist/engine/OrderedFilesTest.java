package dev.crosslist.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.OrderedFiles.Line;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderedFilesTest {
  /** More than the writers buffer, so that a stalled attempt has bytes on disk. */
  private static final int LINES = 40_000;

  private static final CompletableFuture<Boolean> STALLED = new CompletableFuture<>();
  private static final CompletableFuture<Boolean> RESUMED = new CompletableFuture<>();

  record Id(long id) {}

  @TempDir Path folder;

  @Test
  void keepsTheOrderAcrossPartitionsInEachFile() throws IOException {
    Dataset<Row> lines =
        range(10, 4)
            .selectExpr("if(id % 2 = 0, 'even.csv', 'odd.gz') as file", "concat(id, 'é') as text");

    OrderedFiles.writeAll(
        lines, Map.of("even.csv", "even:", "odd.gz", "odd:", "none.csv", "none:"), at(folder));

    assertThat(folder.toFile().list()).containsOnly("even.csv", "odd.gz", "none.csv");
    assertThat(Files.readString(folder.resolve("even.csv"))).isEqualTo("even:0é2é4é6é8é");
    assertThat(folder.resolve("none.csv")).hasContent("none:");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("odd.gz")))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("odd:1é3é5é7é9é");
    }
  }

  @Test
  void writesTheHeaderOfAnEmptyDataFrame() throws IOException {
    Path file = folder.resolve("empty.csv");

    OrderedFiles.write(range(0, 1).selectExpr("string(id)"), "header", at(file));

    assertThat(file).hasContent("header");
  }

  @Test
  void aFailedJobLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("rows.csv"), "earlier");
    Dataset<Row> failing = range(9, 1).selectExpr("if(id < 5, string(id), raise_error('broken'))");

    assertThatThrownBy(() -> OrderedFiles.write(failing, "", at(file)))
        .hasMessageContaining("broken");

    assertThat(folder.toFile().list()).containsOnly("rows.csv");
    assertThat(file).hasContent("earlier");
  }

  /** Local mode never speculates, so the second attempt at the partition is a second job. */
  @Test
  void anAttemptThatOutlivesTheAcceptedOneChangesNothing() throws Exception {
    OrderedFiles files = new OrderedFiles(at(folder), Map.of("rows.csv", "header\n"));
    Dataset<Row> lines =
        Frames.map(range(LINES, 1), Id.class, Line.class, OrderedFilesTest::stallOnce);

    CompletableFuture<Boolean> straggler = Jobs.start(() -> files.writeParts(lines));
    try {
      STALLED.get(60, SECONDS);
      files.commit(files.writeParts(lines));
    } finally {
      RESUMED.complete(true);
    }
    straggler.join();

    assertThat(Files.readString(folder.resolve("rows.csv")))
        .isEqualTo(
            IntStream.range(0, LINES).mapToObj(i -> i + "\n").collect(joining("", "header\n", "")));
  }

  private static Line stallOnce(Id row) {
    if (row.id() == LINES / 2 && STALLED.complete(true)) {
      RESUMED.join();
      return new Line("rows.csv", "from the straggler\n");
    }
    return new Line("rows.csv", row.id() + "\n");
  }

  private static Dataset<Row> range(int rows, int partitions) {
    return TestSpark.session().range(0, rows, 1, partitions).toDF();
  }

  private static Location at(Path path) {
    return Location.of(TestSpark.session(), path.toString());
  }
}
