package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.TestSpark;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.publish.folder.Journal;
import dev.crosslist.publish.folder.StagedCommit;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreeningFolderTest {
  private static final String ONE_ALERT = "name\nIlya Dornov\n";

  private Workplace place;

  @BeforeEach
  void publish(@TempDir Path folder) throws IOException {
    place = Workplace.in(folder);
  }

  @Test
  void onlyAWholeResultReplacesTheEarlierOne() throws IOException {
    Files.writeString(Files.createDirectories(place.out()).resolve("notes.txt"), "mine");
    place.screen(place.csv(ONE_ALERT));

    Path cut = place.csv("name\n" + "NS Alder\n".repeat(2000) + "\"Emily");
    assertThatThrownBy(() -> place.screen(cut)).rootCause().hasMessageContaining("line 2002");
    assertThat(place.read("hits.csv", "party_id")).containsExactly("US-1");

    place.screen(place.csv("name\nNS Alder\n"));
    assertThat(place.read("hits.csv", "party_id")).containsExactly("US-4");
    assertThat(place.table().count()).isOne();
    assertThat(place.out().toFile().list())
        .containsExactlyInAnyOrder(
            "notes.txt",
            "alerts",
            "alerts.csv",
            "alerts.html",
            "alert_history",
            "customer_history",
            "runs",
            "discounted",
            "discounted.csv",
            "hits",
            "hits.csv",
            "unscreened.csv",
            "screening.json");
  }

  @Test
  void keepsHitsThatAnAnalystHasWrittenIn() throws IOException {
    ScreeningRecord first = place.screen(place.csv(ONE_ALERT));
    Files.writeString(place.out().resolve("hits.csv"), "cleared", StandardOpenOption.APPEND);

    ScreeningRecord second = place.screen(place.csv("name\nNS Alder\n"));

    String kept = "edited-" + first.runId() + "-hits.csv";
    assertThat(Files.readString(place.out().resolve(kept))).contains("US-1").endsWith("cleared");
    assertThat(second.warnings()).singleElement().asString().endsWith(kept);
    assertThat(place.read("hits.csv", "party_id")).containsExactly("US-4");
  }

  @Test
  void warnsWhereCustomersMayOnlySeemToHaveLeft(@TempDir Path files) throws IOException {
    String staying = "Pia Lind,2\nAnn Lee,5\nBo Lee,6\nCy Lee,7\n";
    place.monitor(
        place.csv("name,key\nIlya Dornov,1\nUdo Korn,3\nOsk Varn,4\n" + staying),
        place.out(),
        null);
    Files.writeString(files.resolve("a.csv"), "name,key\nDornov, Ilya,1\n" + staying);
    Files.writeString(files.resolve("b.csv"), "name,number\nUdo Korn,3\n");

    ScreeningRecord second = place.monitor(files, place.out(), null);

    assertThat(second.alertCounts().closedAsLeft()).isOne();
    assertThat(String.join("\n", second.warnings()))
        .contains(
            "b.csv lacks the key column",
            "the input has fewer rows than the previous one (6 against 7)",
            "Check that none of these is a row of unscreened.csv");
  }

  @Test
  void putsBackTheResultsThatAKilledJobHadSetAside() throws IOException {
    place.screen(place.csv(ONE_ALERT));
    Folder out = new Folder(Location.of(TestSpark.session(), place.out().toString()));
    List<String> setAside = List.of("screening.json", "hits.csv");
    new StagedCommit(TestSpark.session(), out, "killed")
        .start(new Journal(setAside, Map.of(), List.of(), List.of(), Map.of()));
    assertThat(out.names()).doesNotContainAnyElementsOf(setAside);

    assertThatThrownBy(() -> place.screen(place.csv(""))).hasMessageContaining("empty");

    assertThat(place.read("hits.csv", "party_id")).containsExactly("US-1");
    assertThat(out.names())
        .containsAll(setAside)
        .noneMatch(name -> name.startsWith("_crosslist-run-"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hits.csv",
        "hits/report.txt",
        "discounted.csv",
        "screening.json",
        "alerts.csv",
        "alerts/_delta_log/0.json"
      })
  void refusesToReplaceWhatItDidNotWrite(String name) throws IOException {
    Path foreign = place.out().resolve(name);
    Files.createDirectories(foreign.getParent());
    Files.writeString(foreign, "mine");
    assertThatThrownBy(() -> place.screen(place.csv(ONE_ALERT)))
        .hasMessageContaining("screen-file did not write this");
    assertThat(foreign).hasContent("mine");
  }

  @Test
  void sparesItsInputAndWhatWasAddedToItsTable() throws IOException {
    place.screen(place.csv(ONE_ALERT));
    assertThatThrownBy(() -> place.screen(place.out().resolve("unscreened.csv")))
        .hasMessageContaining("would replace this input");
    assertThatThrownBy(() -> place.screen(place.folder())).hasMessageContaining("within the input");
    Path added = Files.writeString(place.out().resolve("hits/notes.txt"), "mine");
    assertThatThrownBy(() -> place.screen(place.csv(ONE_ALERT))).hasMessageContaining("notes.txt");
    assertThat(added).exists();
  }
}
