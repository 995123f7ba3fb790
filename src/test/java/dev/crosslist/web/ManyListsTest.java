package dev.crosslist.web;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.Invented;
import dev.crosslist.screen.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screening and look-up where the run has more lists than two, whose references collide. */
class ManyListsTest {
  @TempDir static Path folder;
  private static TestServer server;

  @BeforeAll
  static void start() throws IOException {
    Invented dornov = person("Ilya Zakharovich DORNOV");
    TestServer.publishLinked(
        folder,
        List.of(
            Listing.in("E-dornov", dornov.as("EU-7"), "E-retired"),
            Listing.in("E-dornov", dornov.as("UN-QDi.901"), "E-retired"),
            Listing.in("E-dornov", dornov.as("US-7")),
            Listing.in("E-namesake", dornov.as("AU-8")),
            Listing.in("E-1", company("Volnatek").as("AU-X1")),
            Listing.in("E-2", company("Brellmark").as("EU-X1")),
            Listing.in("E-3", company("Ostrel").as("UK-RUS9001")),
            Listing.in("E-4", company("Quillane").as("AU-RUS9001"))));
    server = TestServer.of(folder);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source=eu,UN                 | EU-7 UN-QDi.901
          exclude=eu-7,US-7            | AU-8 UN-QDi.901
          exclude=E-dornov&limit=1     | AU-8
          exclude=E-retired            | AU-8 US-7
          exclude=EU-7&source=EU,US    | US-7
          exclude=7                    | AU-8 EU-7 UN-QDi.901 US-7
          """)
  void theScopeAppliesBeforeTheLimitAndTheTotals(String parameters, String ids) throws Exception {
    JsonNode answer = server.get("/screen?name=Ilya+Dornov&" + parameters).json();

    String[] expected = ids.split(" ", -1);
    assertThat(answer.get("results").findValuesAsText("party_id"))
        .containsExactlyInAnyOrder(expected);
    assertThat(answer.get("total_alerts").asInt()).isEqualTo(expected.length);
    assertThat(answer.get("total_hits").asInt()).isEqualTo(expected.length);
  }

  @Test
  void theAnswerDatesTheListsSearchedAndNamesAnUnknownExclusion() throws Exception {
    JsonNode answer = server.get("/screen?name=Dornov&source=UN,EU&exclude=EU-99").json();

    assertThat(answer.get("lists").findValuesAsText("source")).containsExactly("EU", "UN");
    assertThat(answer.at("/lists/0/publication_date").asText()).isEqualTo("2025-03-01");
    assertThat(answer.get("warnings").toString()).contains("EU-99").doesNotContain("the US list");
  }

  @ParameterizedTest
  @CsvSource({"7, US-7", "EU-7, EU-7", "qdi.901, UN-QDi.901", "RUS9001, UK-RUS9001"})
  void aReleasedOrUniqueReferenceNeedsNoCode(String id, String partyId) throws Exception {
    assertThat(server.get("/entry/" + id).json().get("party_id").asText()).isEqualTo(partyId);
  }

  @ParameterizedTest
  @ValueSource(strings = {"E-dornov", "e-RETIRED", "US-7"})
  void anEntryComesWithAllListingsOfItsEntity(String id) throws Exception {
    JsonNode entry = server.get("/entry/" + id).json();

    assertThat(entry.get("entity_id").asText()).isEqualTo("E-dornov");
    assertThat(entry.get("listings"))
        .map(listing -> listing.get("party_id").asText())
        .containsExactly("US-7", "EU-7", "UN-QDi.901");
  }

  @ParameterizedTest
  @CsvSource({
    "/entry/X1, 409, AU-X1 or EU-X1",
    "/entry/8, 404, Give the party id: AU-8",
    "/screen?name=Dornov&source=CA, 422, 'US, UK, EU, UN and AU, not CA'"
  })
  void refusesToGuess(String path, int status, String detail) throws Exception {
    TestServer.Reply reply = server.get(path);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.detail()).contains(detail);
  }
}
