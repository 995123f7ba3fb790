package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.screen.document.EntityType;
import dev.crosslist.screen.document.InventedList;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slow clients hold no permit and no thread, and only so much memory and time. */
class TransfersTest {
  private static final Duration PATIENT = Duration.ofMinutes(2);
  private static final String DOCUMENT = "{\"text\": \"Pay Hasan Dorvash Karvan.\"}";
  private static final String BATCH =
      """
      {"queries": {"q": {"schema": "Person", "properties": {"name": "Hasan Dorvash Karvan"}}}}""";

  @TempDir static Path folder;

  @BeforeAll
  static void publish() throws IOException {
    TestServer.publish(folder, InventedList.PARTIES);
  }

  @Test
  void moreSlowUploadsThanPermitsAndThreadsKeepNoOneOut() throws Exception {
    List<Socket> slow = new ArrayList<>();
    try (TestServer server = server(64 << 20, PATIENT)) {
      for (int i = 0; i < 64; i++) {
        slow.add(server.startPost("/match/default", BATCH.length(), "{"));
        slow.add(server.startPost("/screen/document", DOCUMENT.length(), "{"));
      }

      assertThat(server.get("/screen?name=a").status()).isEqualTo(200);
      assertThat(server.post("/match/default", BATCH).status()).isEqualTo(200);
      assertThat(server.post(DOCUMENT).status()).isEqualTo(200);
      slow.get(0).getOutputStream().write(BATCH.substring(1).getBytes(UTF_8));
      assertThat(status(slow.get(0))).isEqualTo("HTTP/1.1 200");
      for (Socket socket : slow) {
        socket.close();
      }
    }
  }

  @Test
  void whenMemoryIsShortAnUnfinishedUploadGivesWayToANewOne() throws Exception {
    try (TestServer server = server(Transfers.OVERHEAD_BYTES + 100_000, PATIENT);
        Socket slow = server.startPost("/screen/document", 1_000_000, " ".repeat(90_000))) {
      // The server may not have read the slow upload yet.
      while (slow.getInputStream().available() == 0) {
        server.post(DOCUMENT);
      }

      assertThat(rest(slow)).startsWith("HTTP/1.1 408").contains("memory was needed for others");
      assertThat(server.post(DOCUMENT).json().get("total_matches").asInt()).isEqualTo(1);
    }
  }

  @Test
  void aBodyMustArriveInTime() throws Exception {
    try (TestServer server = server(64 << 20, Duration.ofSeconds(1));
        Socket slow = server.startPost("/screen/document", 1000, DOCUMENT)) {
      assertThat(rest(slow)).startsWith("HTTP/1.1 408").contains("did not arrive within 1 s");
    }
  }

  @Test
  void aBodyThatIsCutShortIsAnErrorEvenIfItIsWholeJson() throws Exception {
    try (TestServer server = server(64 << 20, PATIENT);
        Socket cut = server.startPost("/screen/document", 1000, "{\"text\": \"a\"}")) {
      cut.shutdownOutput();

      assertThat(rest(cut)).startsWith("HTTP/1.1 400").contains("did not arrive whole");
    }
  }

  @Test
  void anAnswerThatIsNotReadHoldsNoPermitAndGivesWay() throws Exception {
    // The answer repeats each name, and so is larger than the sockets' buffers.
    List<EntityExtractor.Named> names = new ArrayList<>();
    for (int i = 0; i < 8000; i++) {
      names.add(new EntityExtractor.Named("q" + i + "!".repeat(480), EntityType.VESSEL));
    }
    String large = "{\"text\": \"large\"}";
    EntityExtractor model = text -> text.equals("large") ? names : List.of();
    try (TestServer server = TestServer.withLimits(folder, limits(1 << 20, PATIENT), model);
        Socket unread = server.startPost("/screen/document", large.length(), large)) {
      assertThat(status(unread)).isEqualTo("HTTP/1.1 200");

      assertThat(server.post(DOCUMENT).status()).isEqualTo(200);
      assertThat(rest(unread)).contains("Content-Length").doesNotContain("document_clear");
    }
  }

  private static TestServer server(int transferBytes, Duration timeout) throws IOException {
    return TestServer.withLimits(folder, limits(transferBytes, timeout), EntityExtractor.NONE);
  }

  private static ServerSettings.Limits limits(int transferBytes, Duration timeout) {
    return new ServerSettings.Limits(1, 1, 1, 50_000, PATIENT, 1 << 20, transferBytes, timeout);
  }

  private static String status(Socket socket) throws IOException {
    return new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
  }

  private static String rest(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }
}
