package dev.crosslist.web;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static dev.crosslist.Invented.ship;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.Invented;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.screen.Listing;
import dev.crosslist.screen.document.InventedList;
import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.stream.Streams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes of yente, as its clients call them. */
class YenteTest {
  private static final String DORNOV =
      """
      {"schema": "Person", "properties": {"name": ["Ilya Dornov"], "birthDate": ["1961-03-04"]}}""";

  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException {
    Invented dornov = person("Ilya DORNOV").born("1961-03-04").number(IdKind.PASSPORT, "AB4839201");
    TestServer.publishLinked(
        folder,
        List.of(
            Listing.in("E-dornov", dornov.as("US-1"), "E-retired"),
            Listing.in("E-dornov", dornov.as("EU-1"), "E-retired"),
            Listing.in(
                "E-untyped",
                company("Torvald Quillmark").detail(Detail.TYPE_GUESSED_FROM, "name").as("EU-2")),
            Listing.in("E-undated", person("Ilya DORNOV").as("UK-RUS9001")),
            Listing.in("E-ship", ship("ILYA DORNOV").number(IdKind.IMO, "9074729").as("US-2")),
            Listing.in(
                "E-bank",
                company("Delmar Exchange Bank")
                    .number(IdKind.WALLET, InventedList.WALLET)
                    .as("US-3"))));
    server = TestServer.of(folder);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void answersEachQueryOfABatchWithEntities() throws Exception {
    TestServer.Reply reply =
        server.post(
            "/match/default?algorithm=best&limit=1",
            """
            {"weights": {}, "queries": {"a": %s, "b": {"id": "7", "schema": "Company",
              "properties": {"name": "Quillane Bakery", "jurisdiction": "Atlantis", "aliases": "QB"}}}}"""
                .formatted(DORNOV));
    JsonNode found = reply.json().at("/responses/a");
    JsonNode clear = reply.json().at("/responses/b");
    JsonNode screened =
        server.get("/screen?name=Ilya+Dornov&type=Individual&birth_date=1961-03-04").json();

    assertThat(reply.headers().firstValue("x-batch-size")).contains("2");
    assertThat(reply.json().get("warnings").toString()).contains("algorithm has no effect");
    assertThat(found.get("total")).hasToString("{\"value\":2,\"relation\":\"eq\"}");
    assertThat(found.get("results")).hasSize(1);
    assertThat(found.at("/results/0/referents")).hasToString("[\"US-1\",\"EU-1\"]");
    assertThat(found.at("/results/0/match").asBoolean()).isTrue();
    assertThat(found.at("/results/0/score")).isEqualTo(screened.at("/results/0/score"));
    assertThat(found.at("/results/0/explanations/screening/detail"))
        .isEqualTo(screened.at("/results/0/reason"));
    assertThat(clear.get("results")).isEmpty();
    assertThat(clear.at("/query/id").asText()).isEqualTo("7");
    assertThat(clear.at("/query/properties/name")).hasToString("[\"Quillane Bakery\"]");
    assertThat(clear.get("warnings"))
        .hasToString("[\"unknown country: Atlantis\",\"aliases has no effect\"]");
  }

  @ParameterizedTest
  @CsvSource({
    "sanctions, E-dornov E-undated",
    "eu, E-dornov",
    "default?include_dataset=UK&include_dataset=EU, E-dornov E-undated",
    "default?exclude_dataset=UK&exclude_dataset=peps, E-dornov",
    "default?exclude_entity_ids=EU-1, E-undated",
    "default?exclude_entity_ids=E-retired&limit=1, E-undated",
    "default?exclude_schema=Person, ''",
    "default?topics=role.pep, ''",
    "default?topics=role.pep&topics=sanction, E-dornov E-undated",
    "default?threshold=0.99, E-dornov"
  })
  void appliesTheDatasetAndTheParameters(String path, String ids) throws Exception {
    assertThat(matches(path, DORNOV)).isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Person       | "firstName": "Ilya", "lastName": "Dornov"                       | E-dornov E-undated
          Person       | "name": "Emily Whitfield", "alias": "Ilya Dornov"               | E-dornov E-undated
          Person       | "name": "Emily Whitfield", "passportNumber": ["X1", "AB4839201"] | E-dornov
          Person       | "name": "Torvald Quillmark"                                     | E-untyped
          Vessel       | "imoNumber": "IMO9074729"                                       | E-ship
          LegalEntity  | "name": "Delmar Exchange Bank"                                  | E-bank
          CryptoWallet | "publicKey": "1Hn9ErTCPRP6j5UDBeuXPGuq5RtRjFJxJQ"               | E-bank
          """)
  void usesEveryNameAndNumber(String schema, String properties, String ids) throws Exception {
    assertThat(
            matches(
                "default",
                "{\"schema\": \"%s\", \"properties\": {%s}}".formatted(schema, properties)))
        .isEqualTo(ids);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          peps                   | DORNOV                                            | 404 | no such dataset
          US?exclude_dataset=US  | DORNOV                                            | 400 | no list is left
          default?threshold=high | DORNOV                                            | 422 | threshold must be
          default?topics=sanctions | DORNOV                                          | 422 | unknown topic
          default?topics=        | DORNOV                                            | 422 | unknown topic
          US?topics=poi,sanction | DORNOV                                            | 422 | unknown topic
          US?topics=poi&topics=x | DORNOV                                            | 422 | unknown topic
          default?limit=501      | DORNOV                                            | 422 | limit must be
          default                | "Ilya Dornov"                                     | 400 | query q: not a FollowTheMoney
          default                | {"schema": "Address", "properties": {}}           | 400 | Address cannot be matched
          default                | {"schema": "Person", "properties": {"nam": "Bo"}} | 400 | no name and no number
          """)
  void refusesWhatItCannotScreen(String path, String query, int status, String detail)
      throws Exception {
    TestServer.Reply reply = server.post("/match/" + path, batch(query.replace("DORNOV", DORNOV)));

    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.detail()).contains(detail);
  }

  @Test
  void theBirthDateThatFitsBestCounts() throws Exception {
    String other = DORNOV.replace("1961-03-04", "1990-08-09");
    String both = DORNOV.replace("1961-03-04", "1990-08-09\", \"1961-03-04");

    assertThat(matches("US?threshold=0.99", other)).isEmpty();
    assertThat(matches("US?threshold=0.99", both)).isEqualTo("E-dornov");
  }

  @ParameterizedTest
  @CsvSource({"0, 1, from 1 to 100", "101, 1, from 1 to 100", "100, 21, over 2000 searches"})
  void boundsTheWorkOfABatch(int queries, int names, String detail) throws Exception {
    List<String> aliases = IntStream.range(0, names).mapToObj(i -> "Name " + i).toList();
    Map<Integer, Object> batch = new HashMap<>();
    IntStream.range(0, queries)
        .forEach(
            i -> batch.put(i, Map.of("schema", "Company", "properties", Map.of("name", aliases))));

    assertThat(
            server
                .post("/match/default", Json.MAPPER.writeValueAsString(Map.of("queries", batch)))
                .detail())
        .contains(detail);
  }

  @Test
  void givesAnEntityAndRedirectsItsOtherIds() throws Exception {
    JsonNode entity = server.get("/entities/E-dornov").json();

    assertThat(entity.at("/properties/sanctions").findValues("authority"))
        .hasToString("[[\"US\"], [\"EU\"]]");
    assertThat(
            server.get("/entities/E-dornov?nested=false").json().get("properties").has("sanctions"))
        .isFalse();
    for (String id : List.of("EU-1", "E-retired")) {
      TestServer.Reply reply = server.get("/entities/" + id);
      assertThat(reply.status()).isEqualTo(308);
      assertThat(reply.headers().firstValue("Location")).contains("E-dornov");
    }
    assertThat(server.get("/entities/E-none").status()).isEqualTo(404);
  }

  @Test
  void saysWhenTheTopicsLeaveOutAMatch() throws Exception {
    JsonNode answer = server.post("/match/default?topics=role.pep", batch(DORNOV)).json();

    assertThat(answer.at("/responses/q/warnings/0").asText()).endsWith("other topics: 2");
  }

  /** The calls of Marble's screening repository, with the fields that it reads. */
  @Test
  void servesMarble() throws Exception {
    JsonNode algorithms = server.get("/algorithms").json();
    String algorithm = algorithms.get("best").asText();
    JsonNode datasets = server.get("/catalog").json().get("datasets");
    String query = DORNOV.replace("{\"schema", "{\"filters\": null, \"schema");

    assertThat(algorithms.get("default").asText()).isEqualTo(algorithm);
    assertThat(algorithms.at("/algorithms/0/name").asText()).isEqualTo(algorithm);
    assertThat(datasets.findValuesAsText("name"))
        .containsExactly("default", "sanctions", "US", "UK", "EU");
    assertThat(datasets.at("/0/children")).hasToString("[\"US\",\"UK\",\"EU\"]");
    assertThat(datasets.at("/0/load").asBoolean()).isTrue();
    assertThat(datasets.at("/0/index_version").asText())
        .isEqualTo(
            server
                .get("/health")
                .json()
                .get("published_at")
                .asText()
                .replaceAll("\\D", "")
                .substring(0, 14));
    for (String dataset : datasets.findValuesAsText("name")) {
      String parameters =
          "algorithm=%s&cutoff=0.70&include_dataset=%s&limit=30&partition=true&threshold=0.70";
      assertThat(matches("default?" + parameters.formatted(algorithm, dataset), query))
          .isNotEmpty();
    }
    assertThat(server.get("/entities/E-dornov?algorithm=logic-v1").json())
        .isEqualTo(server.get("/entities/E-dornov").json());
  }

  private static String matches(String path, String query) throws Exception {
    JsonNode answer = server.post("/match/" + path, batch(query)).json().at("/responses/q");
    assertThat(answer.path("status").asInt()).isEqualTo(200);
    return Streams.of(answer.get("results"))
        .filter(result -> result.get("match").asBoolean())
        .map(result -> result.get("id").asText())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private static String batch(String query) {
    return "{\"queries\": {\"q\": " + query + "}}";
  }
}
