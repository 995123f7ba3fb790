package dev.crosslist.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import dev.crosslist.screen.Listing;
import dev.crosslist.screen.document.EntityExtractor;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;

/** A server on a free loopback port, and a client for it. */
public final class TestServer implements AutoCloseable {
  static final ServerSettings.Limits LIMITS = limits(128, 1 << 20);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final List<String> log = new CopyOnWriteArrayList<>();
  private final Server server;

  /** An answer's status, headers and body. */
  public record Reply(int status, HttpHeaders headers, String text) {
    public JsonNode json() throws IOException {
      return Json.MAPPER.readTree(text);
    }

    public String detail() throws IOException {
      return json().get("detail").asText();
    }
  }

  TestServer(
      Path folder,
      String apiKey,
      ServerSettings.Limits limits,
      RequestLog requestLog,
      EntityExtractor extractor)
      throws IOException {
    server =
        Server.start(
            new ServerSettings(
                folder,
                NameMatcher.ALERT_THRESHOLD,
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                apiKey,
                limits,
                Duration.ofMillis(50),
                requestLog,
                extractor),
            log::add);
  }

  /**
   * With this many requests of each kind at once, and no time limit that a slow machine could
   * reach.
   */
  static ServerSettings.Limits limits(int concurrent, int bodyBytes) {
    Duration patient = Duration.ofMinutes(2);
    return new ServerSettings.Limits(
        concurrent, concurrent, concurrent, 50_000, patient, bodyBytes, 64 << 20, patient);
  }

  static TestServer withLimits(Path folder, ServerSettings.Limits limits, EntityExtractor extractor)
      throws IOException {
    return new TestServer(folder, null, limits, RequestLog.ROUTES, extractor);
  }

  public static TestServer of(Path folder) throws IOException {
    return of(folder, null);
  }

  public static TestServer of(Path folder, String apiKey) throws IOException {
    return new TestServer(folder, apiKey, LIMITS, RequestLog.NONE, EntityExtractor.NONE);
  }

  public static TestServer withExtractor(Path folder, EntityExtractor extractor)
      throws IOException {
    return new TestServer(folder, null, LIMITS, RequestLog.NONE, extractor);
  }

  /** Replaces the folder's snapshot in one step, as a run does. */
  public static void publish(Path folder, List<Party> parties) throws IOException {
    publishLinked(folder, parties.stream().map(Listing::entry).toList());
  }

  public static void publishLinked(Path folder, List<LinkedParty> parties) throws IOException {
    List<Edition.Source> lists = new ArrayList<>();
    Set<String> sources = new LinkedHashSet<>(List.of(Party.US, Party.UK));
    parties.forEach(entry -> sources.add(entry.party().source()));
    for (String source : sources) {
      long count = parties.stream().filter(entry -> entry.party().source().equals(source)).count();
      lists.add(
          new Edition.Source(
              source,
              LocalDate.of(2025, 3, 1),
              count,
              "lists/" + source + ".xml",
              ListKind.SANCTIONS,
              false));
    }
    Path draft = folder.resolve("draft");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(draft))) {
      Edition edition =
          new Edition(Edition.FORMAT_VERSION, Instant.now(), folder + "/parties", lists);
      out.write(Snapshot.line(edition).getBytes(UTF_8));
      for (LinkedParty party : parties) {
        out.write(Snapshot.line(party).getBytes(UTF_8));
      }
    }
    Files.move(draft, folder.resolve(Snapshot.FILE), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Without a closing slash. */
  public String url() {
    return server.url();
  }

  public List<String> log() {
    return log;
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url() + path)).timeout(Duration.ofSeconds(60));
  }

  /** A connection that has sent the head of a POST, and {@code sent} of its body. */
  Socket startPost(String path, int length, String sent) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(4096);
    socket.setSoTimeout(60_000);
    socket.connect(
        new InetSocketAddress(InetAddress.getLoopbackAddress(), URI.create(url()).getPort()));
    String head = "POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n";
    socket.getOutputStream().write((head.formatted(path, length) + sent).getBytes(UTF_8));
    return socket;
  }

  /** Waits until the log has a line with this text. */
  void awaitLog(String text) throws InterruptedException {
    Instant deadline = Instant.now().plusSeconds(60);
    while (log.stream().noneMatch(line -> line.contains(text))) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError(text + " is not in " + log);
      }
      Thread.sleep(10);
    }
  }

  public Reply get(String path) throws IOException, InterruptedException {
    return send(request(path));
  }

  public Reply post(String body) throws IOException, InterruptedException {
    return post("/screen/document", body);
  }

  public Reply post(String path, String body) throws IOException, InterruptedException {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  public Reply screenDocument(String text) throws IOException, InterruptedException {
    return post(Json.MAPPER.writeValueAsString(Map.of("text", text)));
  }

  public static Reply send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    return new Reply(response.statusCode(), response.headers(), response.body());
  }

  @Override
  public void close() {
    server.close();
  }
}
