package dev.crosslist.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.screen.document.InventedList;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.stream.Streams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The description names exactly the parameters and fields that exist. */
class OpenApiTest {
  private static final String ENTITY =
      """
      {"schema": "Person", "properties": {"name": ["Hasan Dorvash Karvan"]}}""";
  private static final Map<String, String> BODIES =
      Map.of(
          "/compare", "{\"left\": %s, \"right\": %s}".formatted(ENTITY, ENTITY),
          "/match/{dataset}", "{\"queries\": {\"q\": %s}}".formatted(ENTITY),
          "/screen/document", "{\"text\": \"Pay Hasan Dorvash Karvan.\"}");
  private static final Map<String, String> QUERIES =
      Map.of("/screen", "?name=Volnatek", "/compare", "?a=x&b=y");

  @TempDir static Path folder;
  private static TestServer server;
  private static JsonNode api;

  @BeforeAll
  static void start() throws Exception {
    TestServer.publish(folder, InventedList.PARTIES);
    server = TestServer.of(folder);
    api = server.get("/openapi.json").json();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "get, /health",
    "get, /healthz",
    "get, /readyz",
    "get, /catalog",
    "get, /algorithms",
    "get, /screen",
    "get, /compare",
    "get, /entities/{id}",
    "post, /compare",
    "post, /match/{dataset}",
    "post, /screen/document"
  })
  void anAnswerHasTheFieldsThatAreDescribed(String method, String route) throws Exception {
    String path = route.replace("{dataset}", "default").replace("{id}", "E-US-1");
    TestServer.Reply reply =
        method.equals("get")
            ? server.get(path + QUERIES.getOrDefault(route, ""))
            : server.post(path, BODIES.get(route));

    assertThat(reply.status()).isEqualTo(200);
    assertDescribed(
        route,
        reply.json(),
        operation(method, route).at("/responses/200/content/application~1json/schema"));
  }

  @Test
  void theParametersAndBodiesAreThoseThatAreAccepted() {
    assertThat(parameters("get", "/screen")).isEqualTo(ScreenAnswer.PARAMETERS);
    assertThat(parameters("get", "/compare")).isEqualTo(CompareAnswer.PARAMETERS);
    assertThat(parameters("get", "/entities/{id}")).isEqualTo(EntityAnswer.PARAMETERS);
    assertThat(parameters("post", "/match/{dataset}")).isEqualTo(MatchOptions.PARAMETERS);
    assertThat(bodyFields("/compare")).isEqualTo(RecordComparison.FIELDS);
    assertThat(bodyFields("/match/{dataset}")).isEqualTo(MatchAnswer.FIELDS);
    assertThat(bodyFields("/screen/document")).isEqualTo(DocumentBody.FIELDS);
    assertThat(api.findValuesAsText("$ref")).allMatch(ref -> api.at(ref.substring(1)).isObject());
  }

  @Test
  void everyRouteListsTheStatusesThatAnyRequestCanGet() throws Exception {
    assertThat(server.post("/health", "").status()).isEqualTo(405);
    assertThat(server.get("/screen?name=" + "a".repeat(20_000)).status()).isEqualTo(414);
    assertThat(
            TestServer.send(server.request("/health").header("X-Note", "a".repeat(20_000)))
                .status())
        .isEqualTo(431);
    for (JsonNode route : api.get("paths")) {
      for (JsonNode operation : route) {
        List<String> statuses = Streams.of(operation.get("responses").fieldNames()).toList();
        assertThat(statuses).contains("403", "405", "414", "431");
        assertThat(statuses.containsAll(List.of("400", "408", "413")))
            .isEqualTo(operation.has("requestBody"));
      }
    }
  }

  private static void assertDescribed(String path, JsonNode value, JsonNode reference) {
    JsonNode schema = resolved(reference);
    Map<String, JsonNode> properties = properties(schema);
    if (value.isArray()) {
      value.forEach(item -> assertDescribed(path + "[]", item, schema.path("items")));
    } else if (value.isObject() && !schema.has("additionalProperties")) {
      assertThat(value.fieldNames())
          .toIterable()
          .as(path)
          .containsExactlyInAnyOrderElementsOf(properties.keySet());
      properties.forEach(
          (name, inner) -> assertDescribed(path + "/" + name, value.get(name), inner));
    } else if (schema.path("additionalProperties").has("$ref")) {
      value.forEach(item -> assertDescribed(path + "/*", item, schema.get("additionalProperties")));
    }
  }

  private static Map<String, JsonNode> properties(JsonNode schema) {
    Map<String, JsonNode> properties = new LinkedHashMap<>();
    schema.path("allOf").forEach(part -> properties.putAll(properties(resolved(part))));
    schema
        .path("properties")
        .properties()
        .forEach(field -> properties.put(field.getKey(), field.getValue()));
    return properties;
  }

  private static List<String> parameters(String method, String route) {
    return Streams.of(operation(method, route).get("parameters"))
        .filter(parameter -> parameter.get("in").asText().equals("query"))
        .map(parameter -> parameter.get("name").asText())
        .toList();
  }

  private static List<String> bodyFields(String route) {
    return List.copyOf(
        properties(
                resolved(
                    operation("post", route).at("/requestBody/content/application~1json/schema")))
            .keySet());
  }

  private static JsonNode operation(String method, String route) {
    return api.get("paths").get(route).get(method);
  }

  private static JsonNode resolved(JsonNode schema) {
    return schema.has("$ref") ? api.at(schema.get("$ref").asText().substring(1)) : schema;
  }
}
