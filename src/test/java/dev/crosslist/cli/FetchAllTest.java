package dev.crosslist.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import dev.crosslist.Script;
import dev.crosslist.Shared;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.fetch.ListServer;
import dev.crosslist.files.Archives;
import dev.crosslist.files.Input;
import dev.crosslist.files.Inputs;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.publish.Published;
import dev.crosslist.publish.tables.RejectedRow;
import dev.crosslist.publish.tables.TableName;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --fetch --sources all} on the real lists, whole, with one record broken in each. */
class FetchAllTest {
  /** {@code pattern} finds what is damaged, and {@code parties} is what remains. */
  private record Served(String code, String file, String pattern, String damage, long parties) {}

  private static final List<Served> LISTS =
      List.of(
          new Served("US", "2025-xml/sdn.xml", "<uid>", "<uid>x", 14_964),
          new Served("UK", "2025-xml/UK-Sanctions-List.xml", "<UniqueID>\\w+", "<UniqueID>", 5_303),
          new Served("NONSDN", "formats/ofac/cons_advanced_2020.xml", "FixedRef=\"", "$0x", 374),
          new Served(
              "UN",
              "formats/un/consolidated_2026.xml",
              "<REFERENCE_NUMBER>[^<]+",
              "<REFERENCE_NUMBER>",
              1_002),
          new Served(
              "EU",
              "more/eu/REBUILT_fsf_1_1_2026-02-23.xml.gz",
              "<sanctionEntity [^>]*logicalId=\"",
              "$0x",
              5_859),
          // The row is a name of a party that has others.
          new Served(
              "AU",
              "more/australia/Australian_Sanctions_Consolidated_List_2026-02-24.xlsx",
              "<c r=\"A3\".*?</c>",
              "<c r=\"A3\"/>",
              3_811),
          new Served("CA", "more/canada/sema-lmes_2025-03.xml", "<Item>[^<]+", "<Item>", 4_758),
          new Served(
              "CSL",
              "more/us-csl/consolidated_2022-04.csv.gz",
              "(?m)^\\w+(?=,Entity List)",
              "$0,surplus,cells",
              3_624));

  @TempDir Path temp;

  @Test
  void publishesEveryList() throws IOException {
    Path out = temp.resolve("out");
    Script.Result result;
    try (ListServer server = new ListServer()) {
      StringBuilder config = new StringBuilder("fetch.retries = 0\n");
      for (Served list : LISTS) {
        URI url = server.serve("/" + list.code, onlyToCrawlers(damaged(list)));
        config.append("fetch.%s-url = \"%s\"\n".formatted(list.code.toLowerCase(Locale.ROOT), url));
      }
      Path file = Files.writeString(temp.resolve("my.conf"), config);
      result =
          Runs.command("run", "--fetch", "--sources", "all", "--config", file, "--out", out)
              .succeeded();
    }

    Published run = Runs.open(out);
    assertThat(run.table(TableName.PARTIES).groupBy("source").count().collectAsList())
        .map(Row::mkString)
        .containsExactlyInAnyOrderElementsOf(
            LISTS.stream().map(list -> list.code + list.parties).toList());
    assertThat(Frames.collect(run.table(TableName.REJECTED), RejectedRow.class))
        .allMatch(row -> row.line() > 0 && !row.cause().isBlank() && !row.text().isBlank())
        .map(RejectedRow::source)
        .containsExactlyInAnyOrderElementsOf(Source.codes());
    assertThat(run.record().warnings())
        .filteredOn(warning -> warning.contains("1 record is rejected"))
        .hasSize(8);
    assertThat(result.err()).contains("party without a type");
    assertThat(run.record().counts().matches()).isGreaterThan(10_000);
  }

  /** As Australia's server is reported to, it drops the connection for other agents. */
  private static HttpHandler onlyToCrawlers(byte[] list) {
    return exchange -> {
      if (!exchange
          .getRequestHeaders()
          .getFirst("User-Agent")
          .startsWith("Mozilla/5.0 (compatible; Crosslist/")) {
        throw new IOException("dropped");
      }
      ListServer.body(list).handle(exchange);
    };
  }

  private static byte[] damaged(Served list) throws IOException {
    Path file = Shared.path("lists/" + list.file);
    if (!list.file.endsWith(".xlsx")) {
      try (InputStream in =
          Archives.peek(new Input(list.file, () -> Files.newInputStream(file))).open()) {
        return replaced(in.readAllBytes(), list.pattern, list.damage);
      }
    }
    Map<String, byte[]> parts = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), zip.readAllBytes());
      }
    }
    // Also a blank Type in the row that is left of the first party, which is read all the same.
    parts.compute(
        "xl/worksheets/sheet1.xml",
        (name, sheet) ->
            replaced(
                replaced(sheet, list.pattern, list.damage), "<c r=\"C2\".*?</c>", "<c r=\"C2\"/>"));
    return Inputs.zip(parts);
  }

  private static byte[] replaced(byte[] content, String pattern, String replacement) {
    return new String(content, StandardCharsets.ISO_8859_1)
        .replaceFirst(pattern, replacement)
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
