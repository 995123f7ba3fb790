package dev.crosslist.cli;

import static dev.crosslist.fetch.ListServer.body;
import static dev.crosslist.fetch.ListServer.status;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import dev.crosslist.Folders;
import dev.crosslist.Script;
import dev.crosslist.fetch.ListServer;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --fetch} against a server on loopback. */
class FetchRunTest {
  private static final String SMALL_LISTS =
      """
      guards.plausible.us { individual.min = 1, entity.min = 1, vessel.min = 1 }
      guards.plausible.uk { individual.min = 1, entity.min = 1 }
      """;

  @TempDir Path temp;
  private ListServer server;
  private Path out;

  @BeforeEach
  void start() throws IOException {
    server = new ListServer();
    out = temp.resolve("out");
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void downloadsArchivesPublishesAndThenFindsNothingNew() throws IOException {
    String stale = Files.readString(Runs.US).replace("12/01/2026", "12/01/2020");
    HttpHandler redirect =
        status(302, "Location", server.serve("/signed", body(stale)) + "?token=secret");
    Path old = Folders.write(out.resolve("archive/2020-01-01/SDN.XML"), "old");
    Folders.write(
        out.resolve("archive/2020-01-01/SDN.XML.sha256"), "# Downloaded by Crosslist: US\n");

    Script.Result first = fetch(redirect, SMALL_LISTS).succeeded();

    assertThat(out.resolve("archive/" + LocalDate.now(ZoneOffset.UTC) + "/SDN.XML"))
        .hasContent(stale);
    assertThat(old).doesNotExist();
    assertThat(Files.readString(out.resolve("run.json")) + first)
        .doesNotContain("secret", "/signed")
        .contains("stale");
    assertThat(Runs.rows(Runs.open(out).table(TableName.PARTIES).select("source_url").distinct()))
        .hasSize(2)
        .allMatch(url -> url.matches(".*http://127.0.0.1:[0-9]+/(SDN.XML|UK.xml)\"}"));

    Script.Result second = fetch(redirect, SMALL_LISTS).succeeded();
    assertThat(second.out()).contains("unchanged");
    assertThat(second.err()).contains("The US list is stale");
  }

  @Test
  void holdsBackADownloadOfImplausibleSize() throws IOException {
    Script.Result result = fetch(body(Files.readString(Runs.US)), "");

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains("The US list has 15 parties of type Individual");
    assertThat(out.toFile().list()).containsExactly("archive");
  }

  @Test
  void aLocalFileIsTheWayRoundA403() throws IOException {
    Script.Result refused = fetch(status(403), SMALL_LISTS);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err())
        .contains("Error: cannot download", "403", "--us FILE")
        .doesNotContain("secret");
    assertThat(out).doesNotExist();

    assertThat(fetch(status(403), SMALL_LISTS, "--us", Runs.US).succeeded().err())
        .contains("Downloading the UK list")
        .doesNotContain("Downloading the US list");
  }

  private Script.Result fetch(HttpHandler us, String settings, Object... flags) throws IOException {
    URI uk = server.serve("/UK.xml", body(Files.readString(Runs.UK)));
    Path config =
        Folders.write(
            temp.resolve("my.conf"),
            settings
                + "fetch { us-url = \"%s?key=secret\", uk-url = \"%s\" }"
                    .formatted(server.serve("/SDN.XML", us), uk));
    return Runs.command(
        Stream.concat(
                Stream.of("run", "--fetch", "--out", out, "--config", config), Stream.of(flags))
            .toArray());
  }
}
