package dev.crosslist.fetch;

import static dev.crosslist.fetch.ListServer.body;
import static dev.crosslist.fetch.ListServer.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import dev.crosslist.storage.Pause;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FetcherTest {
  private static final String LIST =
      "<?xml version=\"1.0\"?><!-- <html> --><Sanctions><title/></Sanctions>";
  private static final Fetcher.Settings HTTP =
      new Fetcher.Settings(
          "Test agent", Duration.ofSeconds(2), Duration.ofMinutes(1), 3, Duration.ofMillis(5));

  @TempDir Path folder;
  private ListServer server;
  private final List<String> said = new ArrayList<>();

  @BeforeEach
  void start() throws IOException {
    server = new ListServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void followsARedirectWithItsUserAgent() throws IOException {
    URI signed = server.serve("/signed", body(LIST));

    Path file = fetch(status(302, "Location", signed + "?X-Amz-Signature=a%2Fb"));

    assertThat(file).hasFileName("SDN.XML").hasContent(LIST);
    assertThat(server.requests.get(1).getRequestURI().getRawQuery())
        .isEqualTo("X-Amz-Signature=a%2Fb");
    assertThat(server.requests)
        .allMatch(r -> r.getRequestHeaders().getFirst("User-Agent").equals("Test agent"));
  }

  @Test
  void triesAgainAfterPassingFaults() throws IOException {
    assertThat(fetch(status(429), status(503), cutShort(), body(LIST))).hasContent(LIST);
    assertThat(said).filteredOn(line -> line.contains("Trying again")).hasSize(3);
  }

  @Test
  void waitsAsLongAsTheServerAsks() throws IOException {
    fetch(status(429, "Retry-After", "1"), body(LIST));

    assertThat(said.get(0)).contains("Trying again in 1 s");
  }

  @Test
  void givesUpInTheEnd() {
    assertRefused(status(500), "in 4 tries: the server answered 500");
    assertThat(server.requests).hasSize(4);
  }

  @Test
  void explainsA403WithoutRetryingOrShowingTheSignedAddress() {
    URI signed = server.serve("/signed", status(403));

    assertThatThrownBy(() -> fetch(status(302, "Location", signed + "?token=secret")))
        .hasMessageContainingAll("403", "User-Agent", "local file", "--us FILE")
        .hasMessageNotContainingAny("signed", "secret");
    assertThat(server.requests).hasSize(2);
  }

  @Test
  void explainsAConnectionThatIsDroppedWithoutAnAnswer() {
    assertRefused(
        exchange -> {
          throw new IOException("the server drops the connection");
        },
        "the connection failed");
  }

  @Test
  void byDefaultItNamesThisVersionAsACrawlerDoesAndWaitsTwoMinutes() throws IOException {
    Config defaults =
        ConfigFactory.parseFile(Path.of("conf/crosslist.conf").toFile()).getConfig("fetch");
    String version =
        StringUtils.substringBetween(
            Files.readString(Path.of("pom.xml")), "<version>", "</version>");

    assertThat(defaults.getString("user-agent"))
        .isEqualTo("Mozilla/5.0 (compatible; Crosslist/" + version + "; sanctions list reader)");
    assertThat(
            defaults.getDuration("back-off").multipliedBy((1L << defaults.getInt("retries")) - 1))
        .isBetween(Duration.ofSeconds(110), Duration.ofSeconds(140));
  }

  @Test
  void refusesAShortOrEmptyBody() {
    assertRefused(cutShort(), "cut short");
    assertRefused(status(200), "empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE html><p>Back soon",
        "\uFEFF\n <HTML lang=en>",
        "<?xml version=\"1.0\"?>\n<!-- a --><html>"
      })
  void refusesAWebPage(String page) {
    assertRefused(body(page), "HTML page");
  }

  @Test
  void timesOutInTheMiddleOfABody() {
    URI url =
        server.serve(
            "/SDN.XML",
            exchange -> {
              exchange.sendResponseHeaders(200, 5000);
              exchange.getResponseBody().write(new byte[2000]);
              exchange.getResponseBody().flush();
            });
    var impatient =
        new Fetcher.Settings("Test", Duration.ofMillis(200), HTTP.timeLimit(), 0, HTTP.backOff());

    assertThatThrownBy(() -> fetcher(impatient, Map.of()).fetch(remote(url)))
        .hasMessageContaining("timed out");
  }

  @Test
  void refusesRedirectsThatLoopOrLeaveHttps() {
    assertRefused(status(302, "Location", "/SDN.XML"), "without end");
    assertRefused(status(302, "Location", "file:///list"), "less secure");
    assertRefused(status(302, "Location", "/a|b?token=secret"), "malformed");
    for (String weaker : List.of("http://127.0.0.1/list", "file:///list")) {
      assertThatThrownBy(() -> Redirects.target(URI.create("https://127.0.0.1/"), weaker))
          .hasMessageContaining("less secure");
    }
  }

  @Test
  void goesThroughTheProxyUnlessTheHostIsExempt() throws IOException {
    Remote remote = remote(server.serve("/SDN.XML", body(LIST)));
    try (ListServer proxy = new ListServer()) {
      URI at =
          proxy.serve(
              "/SDN.XML", status(407, "Proxy-Authenticate", "Basic realm=\"office\""), body(LIST));
      String address = "http://ada:pass%40word@" + at.getAuthority();

      fetcher(HTTP, Map.of("HTTP_PROXY", address)).fetch(remote);
      assertThat(server.requests).isEmpty();
      assertThat(proxy.requests.get(1).getRequestHeaders().getFirst("Proxy-Authorization"))
          .isEqualTo(
              "Basic " + Base64.getEncoder().encodeToString("ada:pass@word".getBytes(UTF_8)));

      fetcher(HTTP, Map.of("http_proxy", address, "no_proxy", "localhost, 127.0.0.1"))
          .fetch(remote);
      assertThat(server.requests).hasSize(1);
    }
  }

  /** The JDK withholds Basic passwords from tunnels once HttpURLConnection has been loaded. */
  @Test
  void logsInToATunnelAfterOtherCodeHasUsedHttpUrlConnection() throws Exception {
    server.serve("/other", body("other")).toURL().openStream().close();
    SSLContext usual = SSLContext.getDefault();
    SSLContext tls = ListServer.selfSigned(folder.resolve("keys.p12"));
    try (ListServer secure = new ListServer(tls);
        TunnelProxy proxy = new TunnelProxy(secure.port(), "ada:pass@word")) {
      Remote remote = remote(secure.serve("/SDN.XML", body(LIST)));
      Fetcher fetcher = fetcher(HTTP, Map.of("https_proxy", "ada:pass%40word@" + proxy.address()));
      assertThatThrownBy(() -> fetcher.fetch(remote)).hasMessageContaining("no secure connection");

      SSLContext.setDefault(tls);
      assertThat(Path.of(fetcher.fetch(remote).name())).hasContent(LIST);
      assertThat(secure.requests)
          .singleElement()
          .matches(request -> !request.getRequestHeaders().containsKey("Proxy-Authorization"));

      Fetcher wrong = fetcher(HTTP, Map.of("https_proxy", "ada:secret@" + proxy.address()));
      assertThatThrownBy(() -> wrong.fetch(remote))
          .hasMessageContaining("407")
          .hasMessageNotContaining("secret");
    } finally {
      SSLContext.setDefault(usual);
    }
  }

  @Test
  void refusesAProxyThatIsNoAddress() {
    Remote remote = remote(server.serve("/SDN.XML", body(LIST)));

    assertThatThrownBy(
            () -> fetcher(HTTP, Map.of("http_proxy", "ada:secret@not a host")).fetch(remote))
        .hasMessageContaining("http_proxy is not an address")
        .hasMessageNotContaining("secret");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void sendsTheLoginOfAnAddressToItsOwnServerOnly() throws IOException {
    HttpHandler challenge = status(401, "WWW-Authenticate", "Basic realm=\"mirror\"");
    try (ListServer other = new ListServer()) {
      String elsewhere = other.serve("/signed", challenge).toString();
      URI url = server.serve("/SDN.XML", challenge, status(302, "Location", elsewhere));
      Remote remote = remote(URI.create(url.toString().replace("//", "//ada:secret@")));

      assertThatThrownBy(() -> fetcher(HTTP, Map.of()).fetch(remote))
          .hasMessageContaining("401")
          .hasMessageNotContaining("secret");
      assertThat(server.requests.get(1).getRequestHeaders()).containsKey("Authorization");
      assertThat(other.requests)
          .isNotEmpty()
          .noneMatch(request -> request.getRequestHeaders().containsKey("Authorization"));
    }
  }

  @Test
  void stopsAnEndlessBodyAtTheTimeLimit() {
    URI url =
        server.serve(
            "/SDN.XML",
            exchange -> {
              exchange.sendResponseHeaders(200, 0);
              while (true) {
                exchange.getResponseBody().write(new byte[4096]);
                Pause.of(Duration.ofMillis(5));
              }
            });
    var limited =
        new Fetcher.Settings("Test", HTTP.timeout(), Duration.ofMillis(100), 0, HTTP.backOff());

    assertThatThrownBy(() -> fetcher(limited, Map.of()).fetch(remote(url)))
        .hasMessageContaining("fetch.time-limit");
  }

  private static Remote remote(URI url) {
    return new Remote("US", url, "--us FILE");
  }

  private void assertRefused(HttpHandler answer, String cause) {
    assertThatThrownBy(() -> fetch(answer))
        .isInstanceOf(DownloadException.class)
        .hasMessageContainingAll("/SDN.XML", cause, "fetch.user-agent", "--us FILE")
        .hasMessageNotContaining("secret");
    assertThat(folder).isEmptyDirectory();
  }

  private static HttpHandler cutShort() {
    return exchange -> {
      exchange.sendResponseHeaders(200, 5000);
      exchange.getResponseBody().write(new byte[2000]);
      exchange.getResponseBody().flush();
      throw new IOException("the server drops the connection");
    };
  }

  private Path fetch(HttpHandler... answers) throws IOException {
    return Path.of(fetcher(HTTP, Map.of()).fetch(remote(server.serve("/SDN.XML", answers))).name());
  }

  private Fetcher fetcher(Fetcher.Settings settings, Map<String, String> environment) {
    Folder archive =
        new Folder(Location.of(new Configuration(), folder.resolve("archive").toString()));
    return new Fetcher(settings, environment, new Archive(archive, 90), said::add);
  }
}
