package dev.crosslist.publish.report;

import static dev.crosslist.AwkwardParties.MARKUP;
import static dev.crosslist.AwkwardParties.UK_FORMULA;
import static dev.crosslist.AwkwardParties.US_MARKUP;
import static dev.crosslist.AwkwardParties.US_QUILLON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.link.decisions.Decision;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.publish.changes.Change;
import dev.crosslist.snapshot.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  @Test
  void noNameCanEndTheElementThatHoldsTheData() throws IOException {
    Path file = InventedRun.awkward().write(folder);

    assertThat(Files.readString(file))
        .doesNotContain("<img src=x", "<script src", "<link rel=\"stylesheet\"");
    assertThat(data(file).at("/changes/rows/0/2").asText()).isEqualTo(MARKUP);
  }

  @Test
  void aPartyThatOneListEntersTwiceCountsOnce() throws IOException {
    List<ScoredPair> matches =
        List.of(
            InventedRun.pair(UK_FORMULA, US_QUILLON, 1),
            InventedRun.pair(UK_FORMULA, US_MARKUP, 1));
    JsonNode data =
        data(InventedRun.of(List.of(UK_FORMULA, US_QUILLON, US_MARKUP), matches).write(folder));

    assertThat(data.at("/combinations/rows")).hasToString("[[[[\"UK\",\"US\"],\"Entity\"],1]]");
    assertThat(data.at("/programmes/rows")).hasSize(2).allMatch(row -> row.get(1).asInt() == 1);
  }

  @Test
  void nothingOfAWatchlistIsInTheFileUnlessItIsAskedFor() throws IOException {
    InventedRun run =
        InventedRun.manyLists()
            .given(InventedRun.decision("EU-2", "OURS-2", Decision.Verdict.DIFFERENT, "Our case"));
    String[] traces = {
      "OURS", "ours.xml", "Zorvex Confidential", "Once Confidential", "Fraud", "Our case", "0.85"
    };

    assertThat(allText(data(run.write(folder)))).doesNotContain(traces).contains("OAO ZORVEX");
    assertThat(allText(data(run.write(folder, true, Report.MAX_BYTES)))).contains(traces);
  }

  @Test
  void manyChangesOfOneKindDoNotCrowdOutAnother() throws IOException {
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      changes.add(new Change(Change.Kind.ADDED, "US-" + i, "Firm", List.of(), null));
    }
    changes.add(new Change(Change.Kind.REMOVED, "UK-1", "Zorvex", List.of(), null));
    InventedRun run = new InventedRun(List.of(), List.of(), List.of(), changes, List.of());

    JsonNode section = data(run.write(folder, false, 300_000)).get("changes");
    assertThat(section.get("totals")).hasToString("{\"added\":500,\"removed\":1}");
    assertThat(section.get("rows")).hasSizeBetween(50, 200).last().asString().contains("Zorvex");
  }

  @Test
  void longProseIsCutBetweenCharactersAndMarked() {
    assertThat(CompactJson.of("𠮷".repeat(2_001))).isEqualTo("\"" + "𠮷".repeat(2_000) + " […]\"");
    assertThat(CompactJson.of("𠮷".repeat(2_000))).doesNotContain("…");
  }

  private static JsonNode data(Path file) throws IOException {
    return Json.MAPPER.readTree(
        StringUtils.substringBetween(Files.readString(file), "id=\"data\">", "</script>"));
  }

  /** With the compressed blocks inflated. */
  private static String allText(JsonNode data) throws IOException {
    StringBuilder text = new StringBuilder();
    for (JsonNode section : data) {
      text.append(section.has("blocks") ? "" : section);
      for (JsonNode block : section.path("blocks")) {
        try (InputStream in =
            new InflaterInputStream(new ByteArrayInputStream(block.binaryValue()))) {
          text.append(new String(in.readAllBytes(), UTF_8));
        }
      }
    }
    return text.toString();
  }
}
