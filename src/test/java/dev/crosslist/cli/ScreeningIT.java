package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Script;
import dev.crosslist.screen.document.InventedList;
import dev.crosslist.web.TestServer;
import dev.crosslist.web.llm.MockModel;
import dev.crosslist.web.llm.Provider;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** scripts/crosslist and the jar that it starts. */
class ScreeningIT {
  private static final Path SCRIPT = Path.of("scripts/crosslist").toAbsolutePath();

  @TempDir Path folder;

  @BeforeEach
  void publish() throws IOException {
    TestServer.publish(folder, InventedList.PARTIES);
  }

  @Test
  void screensANameInAnyScriptFromAnyFolderAndLocale() throws Exception {
    Path command =
        Files.writeString(
            folder.resolve("command"), "\"$1\" screen 'Сергей Игнатьевич Ковалев' --from .");

    Script.Result result = Script.of("bash", command, SCRIPT).in(folder).with("LC_ALL", "C").run();

    assertThat(result.succeeded().out()).startsWith("ALERT").contains("KOVALEV", "Ковалев");
  }

  @ParameterizedTest
  @CsvSource({"OPENAI, stop", "GEMINI, STOP"})
  void servesWithAKeyAndAModel(Provider provider, String finished) throws Exception {
    try (MockModel model = new MockModel()) {
      model.reply =
          MockModel.reply(
              provider,
              "{\"entities\": [{\"name\": \"pioneer\", \"entity_type\": \"vessel\"}]}",
              finished);
      Path config =
          Files.writeString(
              folder.resolve("own.conf"),
              "serve.model { provider = %s, name = small, url = \"%s\" }"
                  .formatted(provider.label(), model.url()));
      Script.Running server =
          Script.of(SCRIPT, "serve", "--from", folder, "--port", 0, "--config", config)
              .with(ServeSettings.API_KEY, "secret")
              .with(ServeSettings.MODEL_KEY, "test-key")
              .start();
      try {
        String url = urlOf(server);
        HttpRequest.Builder document =
            HttpRequest.newBuilder(URI.create(url + "/screen/document"))
                .POST(
                    HttpRequest.BodyPublishers.ofString(
                        "{\"text\": \"Volnatek bought the pioneer\"}"));

        assertThat(
                TestServer.send(HttpRequest.newBuilder(URI.create(url + "/openapi.json"))).status())
            .isEqualTo(200);
        assertThat(TestServer.send(document).status()).isEqualTo(401);
        assertThat(
                TestServer.send(document.header("X-API-Key", "secret"))
                    .json()
                    .get("total_matches")
                    .asInt())
            .isEqualTo(2);
        assertThat(Files.readString(server.err())).doesNotContain("Volnatek", "SLF4J", "jetty");
      } finally {
        server.kill();
      }
    }
  }

  private static String urlOf(Script.Running server) throws Exception {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
    while (!Files.readString(server.out()).endsWith("\n")) {
      assertThat(server.process().isAlive() && Instant.now().isBefore(deadline))
          .as(Files.readString(server.err()))
          .isTrue();
      Thread.sleep(100);
    }
    return StringUtils.substringAfterLast(Files.readString(server.out()).strip(), ' ');
  }
}
