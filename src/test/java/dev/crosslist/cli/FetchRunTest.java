package dev.crosslist.cli;

import static dev.crosslist.fetch.ListServer.body;
import static dev.crosslist.fetch.ListServer.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpHandler;
import dev.crosslist.Folders;
import dev.crosslist.Script;
import dev.crosslist.fetch.ListServer;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.party.ListKind;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.web.TestServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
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
    assertThat(fetch(body("Access denied"), SMALL_LISTS).err())
        .contains("not a US sanctions list", "fetch.user-agent", "--us FILE");

    assertThat(fetch(status(403), SMALL_LISTS, "--us", Runs.US).succeeded().err())
        .contains("Downloading the UK list")
        .doesNotContain("Downloading the US list");
  }

  @Test
  void downloadsOnlyTheSourcesNamedEachWithItsOwnBounds() throws IOException {
    URI un = server.serve("/UN.xml", body(Files.readString(Path.of("data/un-consolidated.xml"))));
    String settings = "fetch.un-url = \"%s\"\nguards.plausible.un.entity.min = 0\n".formatted(un);

    Script.Result result = fetch(status(404), settings, "--sources", "un");

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err())
        .containsPattern("The UN list has \\d+ parties of type Individual, where 350 to")
        .doesNotContain("type Entity", "UK list");
    assertThat(fetch(status(404), "", "--sources", "US,USA").err())
        .contains("no list to download has the code \"USA\"");
  }

  @Test
  void anOutageReusesTheLastGoodFileOnlyWhenAskedToAndSaysSo() throws Exception {
    String us = Files.readString(Runs.US);
    Path own =
        Folders.write(
            temp.resolve("own.csv"),
            "id,name,dob\n7,Dmitriy Arkadyevich Vetlugarov,1968-03-14\n8,Ilse Varnholt,1962\n");
    Object[] flags = {"--list", "OWN=" + own, "--reuse-on-failure"};
    assertThat(fetch(status(404), SMALL_LISTS, flags).status()).as("nothing archived").isEqualTo(1);
    fetch(body(us), SMALL_LISTS, flags).succeeded();
    assertThat(Runs.rows(Runs.open(out).table(TableName.ENTITIES).select("party_ids")))
        .anyMatch(ids -> ids.contains("OWN-7") && ids.contains("US-90001"));
    assertThat(fetch(status(404), SMALL_LISTS, "--list", "OWN=" + own).status()).isEqualTo(1);

    Folders.write(own, "id,name\n8,Ilse Varnholt\n");
    Script.Result cut = fetch(body(us.substring(0, 20_000)), SMALL_LISTS, flags).succeeded();

    assertThat(cut.out().lines().filter(line -> line.contains("stale")))
        .singleElement()
        .asString()
        .startsWith("US list   30 parties");
    assertThat(Runs.open(out).record().inputs())
        .extracting(ListInfo::source, ListInfo::kind, ListInfo::parties, ListInfo::stale)
        .containsExactly(
            tuple("US", ListKind.SANCTIONS, 30L, true),
            tuple("UK", ListKind.SANCTIONS, 27L, false),
            tuple("OWN", ListKind.WATCHLIST, 1L, false));
    try (TestServer served = TestServer.of(out)) {
      JsonNode health = served.get("/health").json();
      assertThat(health.findValuesAsText("stale")).containsExactly("true", "false", "false");
      assertThat(health.get("warning").asText()).contains("the US list is stale");
    }

    // Each of these finds the unusable files before it in the archive, and passes over them.
    String older = us.replace("12/01/2026", "12/01/2020");
    for (HttpHandler outage : List.of(body(older), body("Back soon"), status(404))) {
      assertThat(fetch(outage, SMALL_LISTS, flags).succeeded().out())
          .contains("unchanged", "stale");
    }

    Script.Result withoutOwn = fetch(body(us), SMALL_LISTS, "--reuse-on-failure");
    assertThat(withoutOwn.status()).isEqualTo(3);
    assertThat(withoutOwn.err()).contains("The OWN list is missing").doesNotContain("stale");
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
