package dev.crosslist.cli;

import static dev.crosslist.cli.Runs.command;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.Script;
import dev.crosslist.TestSpark;
import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with the release opens, whole. Scores and reasons are free to change. */
class ReleasedFoldersTest {
  private static final List<String> TABLES =
      List.of("parties", "names", "matches", "review", "entities", "changes");

  private final SparkSession spark = TestSpark.session();

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "delta"})
  void aNewRunKeepsIdsDecisionsAndColumns(String format) throws IOException {
    Path out = Release.copy(format, temp);
    // Both released folders hold the same rows, and Parquet is the quicker to read.
    Path released = Release.FILES.resolve("parquet");

    Script.Result result =
        Runs.run(
                Release.FILES.resolve("sdn.xml"),
                Release.FILES.resolve("UK-Sanctions-List.xml"),
                out,
                "--format=" + format,
                "--config=" + Release.CONFIG,
                "--decisions=" + Release.FILES.resolve("decisions.csv"),
                "--model=" + Release.FILES.resolve("model.txt"),
                // Another setting than the folder's, so that the run is no repeat.
                "--threshold=0.71")
            .succeeded();

    assertThat(result.err()).doesNotContain("decisions.csv", "edited-");
    JsonNode before = json(Release.FILES.resolve(format).resolve("run.json"));
    JsonNode after = json(out.resolve("run.json"));
    assertThat(after.get("previous_run_id")).isEqualTo(before.get("run_id"));
    assertThat(names(after)).containsAll(names(before));
    for (String table : TABLES) {
      assertKeepsColumns(table(out, table, format), table(released, table, "parquet"));
    }
    assertThat(table(out, "entities", format).selectExpr("inline(listings)").count())
        .isEqualTo(table(out, "parties", format).count());
    assertThat(out.resolve("entities.ftm.json")).isNotEmptyFile();
    assertKeepsHeader(out, released, "matches.csv");
    assertKeepsHeader(out, released, "review.csv");
    assertThat(Runs.rows(table(out, "matches", format).select("uk_id", "us_id")))
        .as("the decisions, of which the first names a former Ref")
        .contains(pair("RUS9001", 90001), pair("RUS9004", 90015))
        .doesNotContain(pair("RUS9003", 90010));
    assertThat(table(out, "changes", format).where("change IN ('added', 'removed')").count())
        .isZero();

    // A later linker may group some parties otherwise. Every other entity keeps its id.
    Map<Set<String>, String> ids = entityIds(table(out, "entities", format));
    Map<Set<String>, String> releasedIds = entityIds(table(released, "entities", "parquet"));
    releasedIds.keySet().retainAll(ids.keySet());
    assertThat(releasedIds).hasSizeGreaterThan(25).containsKey(Set.of("US-90002", "UK-BEL9001"));
    assertThat(ids).containsAllEntriesOf(releasedIds);

    if (format.equals("delta")) {
      Dataset<Row> first =
          spark.read().format(format).option("versionAsOf", 0).load(out + "/parties");
      assertThat(first.select("party_id").collectAsList())
          .map(row -> row.getString(0))
          .contains("US-90902", "UK-RUS9901");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "delta"})
  void screenFileWritesOverItsReleasedFolder(String format) throws IOException {
    Path out = Release.copy("screening", temp);
    Path released = Release.FILES.resolve("screening");

    command(
            "screen-file",
            "--from=" + Release.copy(format, temp),
            "--input=" + Release.FILES.resolve("customers.csv"),
            "--config=" + Release.CONFIG,
            "--out=" + out)
        .succeeded();

    Dataset<Row> hits = table(out, "hits", "parquet");
    assertKeepsColumns(hits, table(released, "hits", "parquet"));
    assertThat(Runs.rows(hits.select("customer_id", "party_id")))
        .doesNotHaveDuplicates()
        .contains("{\"customer_id\":\"1001\",\"party_id\":\"US-90001\"}");
    assertKeepsHeader(out, released, "hits.csv");
    assertKeepsHeader(out, released, "unscreened.csv");
    assertThat(names(json(out.resolve("screening.json"))))
        .containsAll(names(json(released.resolve("screening.json"))));
    assertThat(
            Runs.rows(
                table(out, "alerts", "parquet").select("customer_name", "party_ids", "status")))
        .contains(
            "{\"customer_name\":\"Volnatek OJSC\",\"party_ids\":[\"UK-RUS9101\",\"US-90101\"],\"status\":\"new\"}");
    String runId = json(released.resolve("screening.json")).get("run_id").asText();
    assertThat(out.resolve("runs/" + runId + ".json"))
        .hasSameBinaryContentAs(released.resolve("screening.json"));
  }

  /** The figures are those of the released tables, so no later linker changes them. */
  @Test
  void evaluateReadsTheLabelsAndTheTables() throws IOException {
    Path run = Release.copy("parquet", temp);

    Script.Result result =
        command("evaluate", "--from", run, "--labels", Release.FILES.resolve("labels.csv"));

    assertThat(result.succeeded().out()).containsPattern("Individual( +1.0000){3} +10 +0 +0");
  }

  private Dataset<Row> table(Path folder, String table, String format) {
    return spark.read().format(format).load(folder.resolve(table).toString());
  }

  private static void assertKeepsColumns(Dataset<Row> table, Dataset<Row> released) {
    assertThat(columns("", table.schema())).containsAll(columns("", released.schema()).toList());
  }

  /** The path and type of each column, nested ones too. */
  private static Stream<String> columns(String path, DataType type) {
    if (type instanceof StructType struct) {
      return Stream.of(struct.fields())
          .flatMap(field -> columns(path + "." + field.name(), field.dataType()));
    }
    return type instanceof ArrayType array
        ? columns(path + "[]", array.elementType())
        : Stream.of(path + ": " + type.catalogString());
  }

  private static void assertKeepsHeader(Path folder, Path released, String file)
      throws IOException {
    assertThat(header(folder.resolve(file))).containsSubsequence(header(released.resolve(file)));
  }

  private static String[] header(Path csv) throws IOException {
    return Files.readAllLines(csv).get(0).replace("\uFEFF", "").split(",", -1);
  }

  private static Map<Set<String>, String> entityIds(Dataset<Row> entities) {
    Map<Set<String>, String> ids = new HashMap<>();
    for (Row row : entities.select("party_ids", "entity_id").collectAsList()) {
      ids.put(Set.copyOf(row.<String>getList(0)), row.getString(1));
    }
    return ids;
  }

  private static String pair(String ukId, int usId) {
    return "{\"uk_id\":\"%s\",\"us_id\":%d}".formatted(ukId, usId);
  }

  private static JsonNode json(Path file) throws IOException {
    return Json.MAPPER.readTree(file.toFile());
  }

  private static List<String> names(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }
}
