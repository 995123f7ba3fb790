package dev.crosslist.publish.report;

import static dev.crosslist.AwkwardParties.MARKUP;
import static dev.crosslist.AwkwardParties.UK_FORMULA;
import static dev.crosslist.AwkwardParties.US_MARKUP;
import static dev.crosslist.AwkwardParties.US_QUILLON;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.publish.changes.Change;
import dev.crosslist.snapshot.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  @Test
  void noNameCanEndTheElementThatHoldsTheData() throws IOException {
    String html = Files.readString(InventedRun.awkward().write(folder));

    assertThat(html).doesNotContain("<img src=x", "<script src", "<link rel=\"stylesheet\"");
    assertThat(data(html).at("/changes/rows/0/2").asText()).isEqualTo(MARKUP);
  }

  @Test
  void aPartyThatOneListEntersTwiceCountsOnce() throws IOException {
    List<ScoredPair> matches =
        List.of(
            InventedRun.pair(UK_FORMULA, US_QUILLON, 1),
            InventedRun.pair(UK_FORMULA, US_MARKUP, 1));
    Path file = InventedRun.of(List.of(UK_FORMULA, US_QUILLON, US_MARKUP), matches).write(folder);

    assertThat(data(Files.readString(file)).at("/overlap/type/Entity")).hasToString("{\"both\":1}");
  }

  @Test
  void manyChangesOfOneKindDoNotCrowdOutAnother() throws IOException {
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < Section.CHANGES.cap() + 5; i++) {
      changes.add(new Change(Change.Kind.ADDED, "US-" + i, "Firm", List.of(), null));
    }
    changes.add(new Change(Change.Kind.REMOVED, "UK-1", "Zorvex", List.of(), null));
    Path file = new InventedRun(List.of(), List.of(), List.of(), changes, List.of()).write(folder);

    JsonNode section = data(Files.readString(file)).get("changes");
    assertThat(section.get("totals")).hasToString("{\"added\":3005,\"removed\":1}");
    assertThat(section.get("rows")).hasSize(3001).last().asString().contains("Zorvex");
  }

  @Test
  void longProseIsCutBetweenCharactersAndMarked() {
    assertThat(CompactJson.BRIEF.of("𠮷".repeat(201)))
        .isEqualTo("\"" + "𠮷".repeat(200) + " […]\"");
    assertThat(CompactJson.FULL.of("𠮷".repeat(201))).doesNotContain("…");
  }

  private static JsonNode data(String html) throws IOException {
    String start = "id=\"data\">";
    int from = html.indexOf(start) + start.length();
    return Json.MAPPER.readTree(html.substring(from, html.indexOf("</script>", from)));
  }
}
