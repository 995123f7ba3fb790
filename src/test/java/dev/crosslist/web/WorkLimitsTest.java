package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.party.Party;
import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.screen.document.InventedList;
import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ThreadUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A request that is stopped, or needs too much work, is an error and never a partial answer. */
class WorkLimitsTest {
  private static final Duration PATIENT = Duration.ofMinutes(2);
  private static final String CLEAR = "{\"text\": \"Nothing to see.\"}";

  @TempDir static Path folder;

  private final CompletableFuture<Void> begun = new CompletableFuture<>();
  private final CompletableFuture<Void> resume = new CompletableFuture<>();

  /** Outlasts the time after which a connection is first looked at. */
  private final EntityExtractor waiting =
      text -> {
        begun.complete(null);
        resume.join();
        ThreadUtils.sleepQuietly(Duration.ofMillis(300));
        return List.of();
      };

  @BeforeAll
  static void publish() throws IOException {
    TestServer.publish(folder, InventedList.PARTIES);
  }

  @Test
  void aRequestPastItsDeadlineIsAnErrorAndFreesItsPermit() throws Exception {
    try (TestServer server = server(1, 100, Duration.ZERO, EntityExtractor.NONE)) {
      for (TestServer.Reply reply :
          List.of(
              server.post(CLEAR), server.post(CLEAR), server.post("/match/default", batch(1, 1)))) {
        assertThat(reply.status()).isEqualTo(503);
        assertThat(reply.json()).hasSize(1);
        assertThat(reply.detail()).contains("stopped after 0 s, and has no result");
      }
      assertThat(server.get("/screen?name=a").status()).isEqualTo(200);
    }
  }

  @Test
  void theWaitForALanguageModelDoesNotCount() throws Exception {
    Duration timeout = Duration.ofSeconds(2);
    EntityExtractor slow =
        text -> {
          ThreadUtils.sleepQuietly(text.equals("slow") ? timeout : Duration.ZERO);
          return List.of();
        };
    try (TestServer server = server(1, 100, timeout, slow)) {
      assertThat(server.screenDocument("slow").status()).isEqualTo(200);
    }
  }

  @Test
  void workStopsWhenItsClientHasLeft() throws Exception {
    try (TestServer server = server(1, 100, PATIENT, waiting)) {
      Socket client = server.startPost("/screen/document", CLEAR.length(), CLEAR);
      begun.get(60, TimeUnit.SECONDS);
      client.close();
      resume.complete(null);

      server.awaitLog("POST /screen/document 499");
      assertThat(server.post(CLEAR).status()).isEqualTo(200);
    }
  }

  @Test
  void aClientThatSendsItsNextRequestEarlyGetsItsAnswerAndIsToldToReconnect() throws Exception {
    try (TestServer server = server(1, 100, PATIENT, waiting);
        Socket client = server.startPost("/screen/document", CLEAR.length(), CLEAR)) {
      begun.get(60, TimeUnit.SECONDS);
      client
          .getOutputStream()
          .write("GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
      resume.complete(null);

      assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
          .containsOnlyOnce("HTTP/1.1")
          .contains("Connection: close", "\"document_clear\":true");
    }
  }

  @Test
  void aDocumentIsBoundedInSearchesMentionsAndHits() throws Exception {
    try (TestServer server = server(1, 5, PATIENT, EntityExtractor.NONE)) {
      String strangers =
          "bcdfgh"
              .chars()
              .mapToObj(c -> "Mr Qo%cix Whitfield; ".formatted(c))
              .collect(Collectors.joining());

      assertThat(server.screenDocument("Volnatek; ".repeat(3)).status()).isEqualTo(200);
      assertThat(server.screenDocument(strangers).detail()).contains("over 5 different names");
      assertThat(server.screenDocument("Mr Qobix Whitfield; ".repeat(21)).detail())
          .contains("over 20 places");
      TestServer.Reply hits = server.screenDocument("Volnatek; ".repeat(20));
      assertThat(hits.status()).isEqualTo(422);
      assertThat(hits.detail()).contains("not screened", "over 20 hits");
    }
  }

  @Test
  void largeBatchesHaveALimitOfTheirOwn() throws Exception {
    try (TestServer server = server(0, 100, PATIENT, EntityExtractor.NONE)) {
      String padding = " ".repeat(40_000);

      assertThat(server.post("/match/default", batch(100, 1)).status()).isEqualTo(200);
      assertThat(
              List.of(
                  server.post("/match/default", batch(1, 101)),
                  server.post("/match/default?limit=6", batch(100, 1)),
                  server.post("/match/default", batch(1, 1) + padding),
                  server.post("/compare", "{}" + padding)))
          .allSatisfy(reply -> assertThat(reply.detail()).contains("limit of 0 large batches"));
    }
  }

  @Test
  void aBatchIsBoundedInTokensValuesAndResults(@TempDir Path namesakes) throws Exception {
    List<Party> parties =
        IntStream.range(0, 51)
            .mapToObj(i -> Invented.company("Torvald Quillmark 0").as("US-" + i))
            .toList();
    TestServer.publish(namesakes, parties);
    try (TestServer server =
        TestServer.withLimits(namesakes, TestServer.limits(1, 1 << 20), EntityExtractor.NONE)) {
      assertThat(server.post("/match/default", "[" + "{},".repeat(50_000) + "{}]").detail())
          .contains("over 100,000 JSON tokens");
      assertThat(server.post("/match/default", batch(1, 5001)).detail())
          .contains("over 5,000 values");
      assertThat(
              server
                  .post("/match/default", batch(1, 1).replace("Company", "a".repeat(100_000)))
                  .detail())
          .contains("over 100,000 characters");
      assertThat(
              server.post("/match/default?limit=50", batch(100, 1) + " ".repeat(40_000)).status())
          .isEqualTo(200);
      assertThat(server.post("/match/default?limit=51", batch(100, 1)).detail())
          .contains("over 5000 results");
    }
  }

  private static TestServer server(
      int batches, int searches, Duration timeout, EntityExtractor model) throws IOException {
    return TestServer.withLimits(
        folder,
        new ServerSettings.Limits(1, 1, batches, searches, timeout, 1 << 20, 64 << 20, PATIENT),
        model);
  }

  private static String batch(int queries, int names) throws IOException {
    List<String> aliases =
        IntStream.range(0, names).mapToObj(i -> "Torvald Quillmark " + i).toList();
    Object query = Map.of("schema", "Company", "properties", Map.of("name", aliases));
    return Json.MAPPER.writeValueAsString(
        Map.of(
            "queries",
            IntStream.range(0, queries).boxed().collect(Collectors.toMap(i -> i, i -> query))));
  }
}
