package dev.crosslist.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.screen.document.InventedList;
import dev.crosslist.snapshot.Snapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReloadTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @TempDir Path folder;

  @Test
  void takesUpANewRunWithoutDroppingARequest() throws Exception {
    TestServer.publish(folder, List.of(InventedList.KARVAN));
    try (TestServer server = TestServer.of(folder)) {
      assertThat(server.screenDocument("Volnatek").json().get("document_clear").asBoolean())
          .isTrue();

      TestServer.publish(folder, InventedList.PARTIES);
      screenUntil(server, health -> health.at("/lists/0/count").asInt() > 1);

      assertThat(server.screenDocument("Volnatek").json().get("document_clear").asBoolean())
          .isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cut, damaged",
    "text, not gzip",
    "empty, no parties",
    "missing, no parties.jsonl.gz"
  })
  void aDamagedRunLeavesTheOldOneInService(String damage, String warning) throws Exception {
    TestServer.publish(folder, InventedList.PARTIES);
    Path file = folder.resolve(Snapshot.FILE);
    byte[] sound = Files.readAllBytes(file);
    try (TestServer server = TestServer.of(folder)) {
      switch (damage) {
        case "cut" -> Files.write(file, Arrays.copyOf(sound, sound.length - 20));
        case "text" -> Files.writeString(file, "<html>");
        case "empty" -> TestServer.publish(folder, List.of());
        default -> Files.delete(file);
      }
      screenUntil(server, health -> health.get("warning").asText().contains(warning));
      server.awaitLog("Warning: still serving");

      TestServer.publish(folder, List.of(InventedList.KARVAN));
      screenUntil(server, health -> health.get("warning").isNull());
    }
  }

  /** Every answer meanwhile must hold the alert. */
  private static void screenUntil(TestServer server, Predicate<JsonNode> health) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    do {
      assertThat(Instant.now()).isBefore(deadline);
      JsonNode answer = server.get("/screen?name=Hasan+Dorvash+Karvan").json();
      assertThat(answer.at("/results/0/is_match").asBoolean()).isTrue();
    } while (!health.test(server.get("/health").json()));
  }
}
