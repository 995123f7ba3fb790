package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import dev.crosslist.settings.Configuration;
import dev.crosslist.snapshot.Json;
import dev.crosslist.web.TestServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** A program written against a release keeps its commands, flags, keys and routes. */
class ReleasedInterfaceTest {
  static Stream<String> commands() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Release release : Release.values()) {
      lines.addAll(Files.readAllLines(release.file("commands.txt")));
    }
    return lines.stream().filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void acceptsTheFlags(String line) {
    String[] words = line.split(" ", -1);
    Class<?> application = words[0].equals("crosslist") ? ScreeningMain.class : Main.class;

    var parsed = new CommandLine(application).parseArgs(Arrays.copyOfRange(words, 1, words.length));

    assertThat(parsed.subcommand().matchedOptions())
        .hasSameSizeAs(Stream.of(words).filter(word -> word.startsWith("--")).toList());
  }

  /** Each key gets a value, as one that is null would pass unchecked. */
  @ParameterizedTest
  @EnumSource
  void acceptsTheConfigurationKeys(Release release, @TempDir Path folder) throws IOException {
    List<String> keys =
        keys("", ConfigFactory.parseFile(release.config().toFile()).root()).toList();
    Path file =
        Files.write(folder.resolve("all.conf"), keys.stream().map(key -> key + " = 1").toList());

    Configuration config = Configuration.load(file, Map.of());

    assertThat(keys)
        .contains("us", "model.file", "serve.model.url")
        .allMatch(key -> config.text(key).equals("1"));
  }

  @ParameterizedTest
  @CsvSource({"FIRST, parquet", "FIRST, delta", "WITH_ALERTS, lists"})
  void theRoutesKeepTheirFields(Release release, String folder)
      throws IOException, InterruptedException {
    try (TestServer server = TestServer.of(release.file(folder))) {
      for (String line : Files.readAllLines(release.file("answers.jsonl"))) {
        JsonNode released = Json.MAPPER.readTree(line);
        String path = released.get("path").asText();
        TestServer.Reply reply =
            released.has("body")
                ? server.post(path, released.get("body").toString())
                : server.get(path);

        assertThat(reply.status()).as(path).isEqualTo(released.get("status").asInt());
        assertThat(fields(reply.json())).as(path).containsAll(fields(released.get("answer")));
        if (released.get("answer").has("entity_id")) {
          assertThat(reply.json().get("entity_id")).isEqualTo(released.at("/answer/entity_id"));
        }
      }
      assertThat(server.get("/").status()).isEqualTo(200);
      assertThat(server.get("/openapi.json").json().has("paths")).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"FIRST, parquet", "FIRST, delta", "WITH_ALERTS, lists"})
  void screenOpensTheFolder(Release release, String folder) throws IOException {
    StringWriter out = new StringWriter();
    String[] args = {
      "screen",
      "Dmitriy Arkadyevich VETLUGAROV",
      "--from=" + release.file(folder),
      "--config=" + release.config(),
      "--json"
    };

    int status = ScreeningMain.execute(args, new PrintWriter(out), new PrintWriter(out));

    assertThat(status).as(out.toString()).isZero();
    assertThat(Json.MAPPER.readTree(out.toString()).get("results"))
        .filteredOn(hit -> hit.get("is_match").asBoolean())
        .map(hit -> hit.get("party_id").asText())
        .contains("US-90001");
  }

  private static Stream<String> keys(String prefix, ConfigObject section) {
    return section.entrySet().stream()
        .flatMap(
            entry ->
                entry.getValue() instanceof ConfigObject inner
                    ? keys(prefix + entry.getKey() + ".", inner)
                    : Stream.of(prefix + entry.getKey()));
  }

  /** The path of each field, and again with its JSON type where it is not null. */
  private static Set<String> fields(JsonNode answer) {
    Set<String> fields = new TreeSet<>();
    addFields("", answer, fields);
    return fields;
  }

  private static void addFields(String path, JsonNode value, Set<String> fields) {
    fields.add(path);
    if (!value.isNull()) {
      fields.add(path + ": " + value.getNodeType());
    }
    if (value.isArray()) {
      value.forEach(element -> addFields(path + "[]", element, fields));
    } else {
      value
          .fieldNames()
          .forEachRemaining(name -> addFields(path + "/" + name, value.get(name), fields));
    }
  }
}
