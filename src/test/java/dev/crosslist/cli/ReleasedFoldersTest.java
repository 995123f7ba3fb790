package dev.crosslist.cli;

import static dev.crosslist.cli.Release.FIRST;
import static dev.crosslist.cli.Release.WITH_ALERTS;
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

/** What users stored with a release opens, whole. Scores and reasons are free to change. */
class ReleasedFoldersTest {
  private static final List<String> TABLES =
      List.of("parties", "names", "matches", "review", "entities", "changes");

  private static final List<String> ALERT_TABLES =
      List.of("alerts", "alert_history", "customer_history", "hits", "discounted");
  private static final String[] DECISION_COLUMNS = {
    "alert_id", "customer_key", "entity_id", "decision", "note", "decided_by", "first_seen"
  };

  private final SparkSession spark = TestSpark.session();

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "delta"})
  void aNewRunKeepsIdsDecisionsAndColumns(String format) throws IOException {
    Path out = FIRST.copy(format, temp);
    // Both released folders hold the same rows, and Parquet is the quicker to read.
    Path released = FIRST.file("parquet");

    Script.Result result =
        Runs.run(
                FIRST.file("sdn.xml"),
                FIRST.file("UK-Sanctions-List.xml"),
                out,
                "--format=" + format,
                "--config=" + FIRST.config(),
                "--decisions=" + FIRST.file("decisions.csv"),
                "--model=" + FIRST.file("model.txt"),
                // Another setting than the folder's, so that the run is no repeat.
                "--threshold=0.71")
            .succeeded();

    assertThat(result.err()).doesNotContain("decisions.csv", "edited-");
    JsonNode before = json(FIRST.file(format).resolve("run.json"));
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
    Path out = FIRST.copy("screening", temp);
    Path released = FIRST.file("screening");

    command(
            "screen-file",
            "--from=" + FIRST.copy(format, temp),
            "--input=" + FIRST.file("customers.csv"),
            "--config=" + FIRST.config(),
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

  @Test
  void aNewRunTakesOverThreeListsAndAWatchlist() throws IOException {
    Path out = WITH_ALERTS.copy("lists", temp);
    Path released = WITH_ALERTS.file("lists");

    Runs.run(
            WITH_ALERTS.file("sdn.xml"),
            WITH_ALERTS.file("UK-Sanctions-List.xml"),
            out,
            "--list=UN=" + WITH_ALERTS.file("un-consolidated.xml"),
            "--list=BLOCKED=" + WITH_ALERTS.file("blocked.csv"),
            "--config=" + WITH_ALERTS.config(),
            "--threshold=0.71")
        .succeeded();

    JsonNode before = json(released.resolve("run.json"));
    JsonNode after = json(out.resolve("run.json"));
    assertThat(after.get("previous_run_id")).isEqualTo(before.get("run_id"));
    assertThat(names(after)).containsAll(names(before));
    for (String table : Stream.concat(TABLES.stream(), Stream.of("links")).toList()) {
      assertKeepsColumns(table(out, table, "parquet"), table(released, table, "parquet"));
    }
    assertThat(Runs.rows(table(out, "parties", "parquet").select("party_id")))
        .isEqualTo(Runs.rows(table(released, "parties", "parquet").select("party_id")));
    assertThat(table(out, "changes", "parquet").where("change IN ('added', 'removed')").count())
        .isZero();
    Map<Set<String>, String> ids = entityIds(table(out, "entities", "parquet"));
    Map<Set<String>, String> releasedIds = entityIds(table(released, "entities", "parquet"));
    releasedIds.keySet().retainAll(ids.keySet());
    assertThat(releasedIds)
        .hasSizeGreaterThan(25)
        .containsKey(Set.of("US-90001", "UK-RUS9001", "BLOCKED-W1"));
    assertThat(ids).containsAllEntriesOf(releasedIds);
  }

  /** The same customers and lists again. A later build may raise more alerts, but loses none. */
  @ParameterizedTest
  @ValueSource(strings = {"parquet", "delta"})
  void screenFileTakesOverAlertsDecisionsAndHistory(String format) throws IOException {
    Path out = WITH_ALERTS.copy("alerts-" + format, temp);
    Path released = WITH_ALERTS.file("alerts-" + format);
    Map<String, Dataset<Row>> before = new HashMap<>();
    Map<String, List<String>> rowsBefore = new HashMap<>();
    for (String table : ALERT_TABLES) {
      before.put(table, table(out, table, format));
    }
    for (String history : List.of("alert_history", "customer_history")) {
      rowsBefore.put(history, Runs.rows(before.get(history)));
    }
    List<String> decisions = Runs.rows(before.get("alerts").selectExpr(DECISION_COLUMNS));

    Script.Result result =
        command(
                "screen-file",
                "--from=" + WITH_ALERTS.copy("lists", temp),
                "--input=" + WITH_ALERTS.file("week-2.csv"),
                "--key-column=customer_id",
                "--config=" + WITH_ALERTS.config(),
                "--out=" + out)
            .succeeded();

    assertThat(result.err()).doesNotContain("edited-");
    for (String table : ALERT_TABLES) {
      assertKeepsColumns(table(out, table, format), before.get(table));
    }
    Dataset<Row> alerts = table(out, "alerts", format);
    assertThat(Runs.rows(alerts.selectExpr(DECISION_COLUMNS))).containsAll(decisions);
    assertThat(alerts.selectExpr("concat(alert_id, ' ', status)").collectAsList())
        .map(row -> row.getString(0))
        .contains(
            "A-01cc036da6f2e542 confirmed",
            "A-d7c1b238eef7883f cleared",
            "A-a85fc607522981f4 cleared",
            "A-fb7139c4569988e1 open",
            "A-cdfa3bee69cf38f4 open",
            "A-9d1f2c0a6434e39e reopened",
            "A-e8a93ce285648b4a closed");
    assertThat(rowsAsReleased(out, "alert_history", format, before))
        .containsAll(rowsBefore.get("alert_history"));
    assertThat(rowsAsReleased(out, "customer_history", format, before))
        .as("no customer has changed, so the stored digests still hold")
        .isEqualTo(rowsBefore.get("customer_history"));
    for (String file : List.of("alerts.csv", "hits.csv", "discounted.csv", "unscreened.csv")) {
      assertKeepsHeader(out, released, file);
    }
    assertThat(names(json(out.resolve("screening.json"))))
        .containsAll(names(json(released.resolve("screening.json"))));
    try (Stream<Path> runs = Files.list(released.resolve("runs"))) {
      assertThat(runs)
          .hasSize(2)
          .allSatisfy(
              run ->
                  assertThat(out.resolve("runs").resolve(run.getFileName()))
                      .hasSameBinaryContentAs(run));
    }
  }

  /** The figures are those of the released tables, so no later linker changes them. */
  @Test
  void evaluateReadsTheLabelsAndTheTables() throws IOException {
    Path run = FIRST.copy("parquet", temp);

    Script.Result result = command("evaluate", "--from", run, "--labels", FIRST.file("labels.csv"));

    assertThat(result.succeeded().out()).containsPattern("Individual( +1.0000){3} +10 +0 +0");
  }

  private Dataset<Row> table(Path folder, String table, String format) {
    return spark.read().format(format).load(folder.resolve(table).toString());
  }

  private List<String> rowsAsReleased(
      Path folder, String table, String format, Map<String, Dataset<Row>> released) {
    return Runs.rows(table(folder, table, format).selectExpr(released.get(table).columns()));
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
