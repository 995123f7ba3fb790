package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.screen.document.InventedList;
import dev.crosslist.snapshot.Snapshot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void publish() throws IOException {
    TestServer.publish(folder, InventedList.PARTIES);
  }

  @Test
  void withAKeyOnlyWhatHoldsNoListDataIsOpen() throws Exception {
    try (TestServer server = TestServer.of(folder, "secret")) {
      for (String path :
          List.of(
              "/screen?name=a", "/entry/1", "/compare?a=x&b=y", "/entities/E-US-1", "/metrics")) {
        assertThat(server.get(path).status()).isEqualTo(401);
        assertThat(status(server, path, "X-API-Key", "secre")).isEqualTo(401);
        assertThat(status(server, path, "X-API-Key", "secret")).isEqualTo(200);
        assertThat(status(server, path, "Authorization", "Bearer secret")).isEqualTo(200);
        assertThat(status(server, path, "Authorization", "ApiKey secret")).isEqualTo(200);
        assertThat(status(server, path, "Authorization", "ApiKey other")).isEqualTo(401);
      }
      assertThat(server.screenDocument("text").status()).isEqualTo(401);
      assertThat(server.post("/match/default", "{}").status()).isEqualTo(401);
      assertThat(server.post("/compare", "{}").status()).isEqualTo(401);
      for (String path : List.of("/health", "/healthz", "/readyz")) {
        assertThat(server.get(path).json().get("status").asText()).isEqualTo("ok");
      }
      assertThat(server.get("/openapi.json").headers().firstValue("Content-Security-Policy"))
          .hasValueSatisfying(policy -> assertThat(policy).startsWith("default-src 'self';"));
    }
  }

  @Test
  void healthTellsOnlyACallerWithTheKeyWhereTheDataAre(@TempDir Path own) throws Exception {
    TestServer.publish(own, InventedList.PARTIES);
    try (TestServer server = TestServer.of(own, "secret")) {
      Files.writeString(own.resolve(Snapshot.FILE), "<html>");
      server.awaitLog("not gzip");
      JsonNode trusted =
          TestServer.send(server.request("/health").header("X-API-Key", "secret")).json();

      assertThat(trusted.get("table").asText()).isEqualTo(own + "/parties");
      assertThat(trusted.get("warning").asText()).contains(own.toString());
      for (TestServer.Reply reply :
          List.of(
              server.get("/health"),
              TestServer.send(server.request("/health").header("X-API-Key", "other")))) {
        assertThat(reply.json().get("table").isNull()).isTrue();
        assertThat(reply.text()).contains("still serving").doesNotContain(own.toString());
      }
      assertThat(server.get("/catalog").text()).contains("default").doesNotContain(own.toString());
      assertThat(server.get("/algorithms").status()).isEqualTo(200);
    }
  }

  /** No server is started, so nothing listens on the address. */
  @ParameterizedTest
  @CsvSource({"127.0.0.1, true", "0.0.0.0, false"})
  void withoutAKeyOnlyAServerOnLoopbackTrustsItsCallers(String host, boolean trusted) {
    ServerSettings settings =
        new ServerSettings(
            folder,
            0.8,
            new InetSocketAddress(host, 0),
            null,
            TestServer.LIMITS,
            Duration.ZERO,
            RequestLog.NONE,
            EntityExtractor.NONE);

    assertThat(new Access(settings).isTrusted(null)).isEqualTo(trusted);
  }

  @Test
  void withoutAKeyOtherWebSitesAreKeptOut() throws Exception {
    try (TestServer server = TestServer.of(folder)) {
      assertThat(askAs(server, "example.test")).startsWith("HTTP/1.1 403").contains("\"detail\"");
      assertThat(askAs(server, "127.0.0.1.example.test")).startsWith("HTTP/1.1 403");
      assertThat(askAs(server, "localhost:9000")).startsWith("HTTP/1.1 200");
      assertThat(askAs(server, "[::1]")).startsWith("HTTP/1.1 200");

      HttpRequest.Builder form =
          server
              .request("/screen/document")
              .headers("Origin", "https://example.test", "Content-Type", "text/plain")
              .POST(HttpRequest.BodyPublishers.ofString("{\"text\": \"a\"}"));
      assertThat(TestServer.send(form).status()).isEqualTo(415);
    }
  }

  @Test
  void aLargeBodyIsRefusedAlsoWhenChunked() throws Exception {
    ServerSettings.Limits limits = TestServer.limits(8, 100);
    try (TestServer server =
        new TestServer(folder, null, limits, RequestLog.NONE, EntityExtractor.NONE)) {
      String largest = "{\"text\": \"" + "a".repeat(88) + "\"}";
      byte[] larger = (largest + " ").getBytes(UTF_8);
      HttpRequest.Builder chunked =
          server
              .request("/screen/document")
              .POST(
                  HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(larger)));

      assertThat(server.post(largest).status()).isEqualTo(200);
      assertThat(server.post(largest + " ").status()).isEqualTo(413);
      assertThat(TestServer.send(chunked).detail()).isEqualTo("the body is larger than 100 bytes");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10_000_000})
  void aLargeBodyIsRefusedWhetherOrNotTheClientSendsItFirst(int sent) throws Exception {
    try (TestServer server = TestServer.of(folder)) {
      String head = "POST /screen/document HTTP/1.1\r\nHost: localhost\r\nContent-Length: 10000000";

      assertThat(exchange(server, head, new byte[sent])).startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void workBeyondTheLimitIsRefusedWhileNamesAreStillScreened() throws Exception {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    CompletableFuture<List<EntityExtractor.Named>> names = new CompletableFuture<>();
    EntityExtractor slow =
        text -> {
          begun.complete(null);
          return names.join();
        };
    ServerSettings.Limits limits = TestServer.limits(1, 100);
    try (TestServer server = new TestServer(folder, null, limits, RequestLog.NONE, slow)) {
      FutureTask<TestServer.Reply> first = new FutureTask<>(() -> server.screenDocument("one"));
      new Thread(first).start();
      begun.get(30, TimeUnit.SECONDS);

      TestServer.Reply second = server.screenDocument("two");
      int lookUp = server.get("/screen?name=a").status();
      names.complete(List.of());

      assertThat(second.status()).isEqualTo(503);
      assertThat(second.headers().firstValue("Retry-After")).hasValue("1");
      assertThat(lookUp).isEqualTo(200);
      assertThat(first.get().status()).isEqualTo(200);
      assertThat(server.screenDocument("three").status()).isEqualTo(200);
    }
  }

  @Test
  void namesAreLoggedOnlyWhenAskedFor() throws Exception {
    assertThat(logAfterRequests(RequestLog.NONE))
        .contains("IllegalStateException")
        .doesNotContain("Whitfield", "GET");
    assertThat(logAfterRequests(RequestLog.ROUTES))
        .contains("GET /screen 200", "GET /entry/{id} 404")
        .doesNotContain("Whitfield");
    assertThat(logAfterRequests(RequestLog.QUERIES)).contains("GET /screen?name=Whitfield 200");
  }

  private static String logAfterRequests(RequestLog level) throws Exception {
    EntityExtractor broken =
        text -> {
          throw new IllegalStateException(text);
        };
    TestServer server = new TestServer(folder, null, TestServer.LIMITS, level, broken);
    try (server) {
      server.get("/screen?name=Whitfield");
      server.get("/entry/Whitfield");
      server.get("/no/Whitfield");
      assertThat(server.screenDocument("Whitfield").status()).isEqualTo(500);
    }
    return String.join("\n", server.log());
  }

  private static int status(TestServer server, String path, String header, String value)
      throws Exception {
    return TestServer.send(server.request(path).header(header, value)).status();
  }

  /** Java's own client does not let a caller set the Host header. */
  private static String askAs(TestServer server, String host) throws IOException {
    return exchange(server, "GET /health HTTP/1.1\r\nHost: " + host, new byte[0]);
  }

  private static String exchange(TestServer server, String head, byte[] body) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
      socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
      socket.getOutputStream().write(body);
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
