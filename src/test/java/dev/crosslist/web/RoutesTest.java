package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.engine.rows.RowCodec;
import dev.crosslist.party.Link;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.publish.tables.PartyRow;
import dev.crosslist.screen.Listing;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.document.InventedList;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesTest {
  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException {
    List<LinkedParty> parties =
        new ArrayList<>(InventedList.PARTIES.stream().map(Listing::entry).toList());
    parties.set(
        0,
        Listing.entry(
            InventedList.KARVAN,
            new Link("UK-SYR0001", "Hassan Dorvash KARVAN", 0.99, "same name")));
    parties.add(
        Listing.entry(
            InventedList.KARVAN_UK, new Link("US-1", "Hasan Dorvash KARVAN", 0.99, "same name")));
    TestServer.publishLinked(folder, parties);
    server = TestServer.of(folder);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void healthGivesEachListsDateAgeAndCount() throws Exception {
    JsonNode health = server.get("/health").json();

    assertThat(health.get("status").asText()).isEqualTo("ok");
    assertThat(health.at("/lists/1/count").asInt()).isEqualTo(1);
    assertThat(health.at("/lists/1/publication_date").asText()).isEqualTo("2025-03-01");
    assertThat(health.at("/lists/1/age_days").asInt()).isPositive();
    assertThat(health.at("/lists/1/kind").asText()).isEqualTo("sanctions");
  }

  @Test
  void screensAName() throws Exception {
    JsonNode answer = server.get("/screen?name=karvan+hasan+dorvash&source=US&limit=1").json();

    assertThat(answer.get("query").asText()).isEqualTo("karvan hasan dorvash");
    assertThat(answer.get("results")).hasSize(1);
    assertThat(answer.at("/results/0/is_match").asBoolean()).isTrue();
    assertThat(answer.at("/results/0/also_listed_as/0").asText()).isEqualTo("UK-SYR0001");
  }

  @Test
  void anEntryHasEveryColumnOfTheTableAndItsLinks() throws Exception {
    JsonNode entry = server.get("/entry/1").json();

    assertThat(entry.fieldNames())
        .toIterable()
        .contains(RowCodec.of(PartyRow.class).schema().fieldNames());
    assertThat(entry.get("birth_year_ranges")).hasToString("[[\"1963\",\"1963\"]]");
    assertThat(entry.get("source_url").asText()).isEqualTo("lists/US.xml");
    assertThat(entry.at("/linked_parties/0/party/uk_id").asText()).isEqualTo("SYR0001");
    assertThat(server.get("/entry/SYR0001").json().get("party_id").asText())
        .isEqualTo("UK-SYR0001");
  }

  @ParameterizedTest
  @CsvSource({
    "a=Sergey+Kovalev&b=Sergei+Kovalyov&type=Individual, true",
    "a=OAO+Volnatek&b=Volnatek+JSC, true",
    "a=Peter+Margold&b=Peter+Gold&type=Individual, false"
  })
  void comparesTwoNames(String query, boolean match) throws Exception {
    assertThat(server.get("/compare?" + query).json().get("is_match").asBoolean()).isEqualTo(match);
  }

  @Test
  void takesAReplacementCharacterForALostLetter() throws Exception {
    assertThat(
            server
                .get("/compare?a=Andr%EF%BF%BDs+Lujando&b=Andres+Lujando")
                .json()
                .get("is_match")
                .asBoolean())
        .isTrue();
  }

  @Test
  void screensADocument() throws Exception {
    JsonNode answer =
        server.screenDocument("😀 Pay Hasan Dorvash Karvan, not Emily Whitfield.").json();

    assertThat(answer.get("document_clear").asBoolean()).isFalse();
    assertThat(answer.get("total_entities_extracted").asInt()).isEqualTo(2);
    assertThat(answer.get("total_matches").asInt()).isEqualTo(1);
    assertThat(answer.at("/entities_extracted/0/entity_type").asText()).isEqualTo("person");
    assertThat(answer.at("/screening_results/0/positions"))
        .hasToString("[{\"start\":6,\"end\":26}]");
    assertThat(server.screenDocument("Nothing here.").json().get("document_clear").asBoolean())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "/screen, 422, name is missing",
    "/screen?name=a&limit=101, 422, limit must be",
    "/screen?name=a&birthdate=1963, 422, unknown parameter birthdate",
    "/screen?name=a&name=b, 422, name is given twice",
    "/screen?name=Andr%E9s, 422, UTF-8",
    "/screen?name=Andr%EF%BF%BD%E9s, 422, UTF-8",
    "/compare?a=x, 422, b is missing",
    "/compare?a=x&b=y&type=boat, 422, type must be",
    "/entry/999, 404, no entry",
    "/nothing/here, 404, Not Found",
    "/look/missing.css, 404, Not Found",
    "/Server.class, 404, Not Found",
    "/screen/document, 405, Method Not Allowed"
  })
  void refusesABadRequestInJson(String path, int status, String detail) throws Exception {
    TestServer.Reply reply = server.get(path);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.detail()).contains(detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                      | text is missing
          []                                      | text is missing
          {"text": 7}                             | text must be a string
          {"text": " "}                           | text is empty
          {"text": "a"                            | not one JSON object
          {"text": "a"} {"text": "b"}             | not one JSON object
          {"text": "a", "text": "b"}              | each field once
          {"text": "a", "title": "b"}             | unknown field title
          {"text": "a", "threshold": 1.5}         | threshold must be a whole number
          {"text": "a", "threshold": 11}          | threshold must be from 0 to 10
          {"text": "a", "limit_per_entity": 0}    | limit_per_entity must be from 1 to 20
          """)
  void refusesABadDocument(String body, String detail) throws Exception {
    TestServer.Reply reply = server.post(body);

    assertThat(reply.status()).isEqualTo(422);
    assertThat(reply.detail()).contains(detail);
  }

  @Test
  void theLongestNamesFitInAnAddressAndLongerOnesAreRefused() throws Exception {
    String longest = URLEncoder.encode("神".repeat(Query.MAX_TEXT_LENGTH), UTF_8);

    assertThat(server.get("/compare?a=" + longest + "&b=" + longest).status()).isEqualTo(200);
    assertThat(server.get("/screen?name=a" + longest).detail()).contains("longer than 500");
    assertThat(server.get("/screen?name=" + "a".repeat(20_000)).detail()).isEqualTo("URI Too Long");
  }

  @Test
  void metricsCountRequestsAndAlertsAndHoldNoTextOfARequest() throws Exception {
    try (TestServer fresh = TestServer.of(folder)) {
      fresh.get("/screen?name=Hasan+Dorvash+Karvan");
      fresh.get("/entry/Karvan");
      fresh.get("/Karvan/Hasan");
      TestServer.send(
          fresh.request("/screen").method("KARVAN", HttpRequest.BodyPublishers.noBody()));
      // One connection's requests are handled in turn, so those above have been counted.
      String metrics = fresh.get("/metrics").text();

      assertThat(metrics)
          .contains(
              "crosslist_requests_total{method=\"GET\",route=\"/screen\",status=\"200\"} 1.0",
              "crosslist_requests_total{method=\"GET\",route=\"/entry/{id}\",status=\"404\"} 1.0",
              "crosslist_request_duration_seconds_bucket{method=\"GET\",route=\"/screen\",le=\"+Inf\"} 1",
              "crosslist_alerts_total{route=\"/screen\"} 2.0",
              "crosslist_list_parties{source=\"UK\"} 1.0",
              "crosslist_reload_failed 0.0")
          .containsPattern("crosslist_list_age_seconds\\{source=\"US\"} [1-9]")
          .doesNotContainIgnoringCase("karvan");
    }
  }
}
