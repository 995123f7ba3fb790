package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.engine.Progress;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.publish.folder.Journal;
import dev.crosslist.publish.folder.StagedCommit;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.InputTable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of decisions that are typed into the folder's own alerts.csv. */
class TypedDecisionsTest {
  private Workplace place;
  private Path alerts;

  @BeforeEach
  void publish(@TempDir Path folder) throws IOException {
    place = Workplace.in(folder);
    alerts = place.out().resolve("alerts.csv");
    place.csv("key,name\n1,Ilya Dornov\n2,NS Alder\n");
  }

  @Test
  void noneIsLostWhenOrHoweverItIsSaved() throws IOException {
    run(() -> {});

    ScreeningRecord during = run(() -> place.decide(Map.of("1", "confirmed"), alerts));
    String unread = "unread-" + during.runId() + "-alerts.csv";
    assertThat(during.warnings()).singleElement().asString().contains("during this run", unread);
    Path kept = place.out().resolve(unread);
    Files.writeString(kept, Files.readString(kept).replace("see file", "née Дорн"));

    Files.writeString(alerts, "alert_id,decision\nA-1,cleared,a stray cell\n");
    Files.writeString(place.out().resolve("alerts (2).xlsx"), "saved under another name");
    ScreeningRecord next = run(() -> {});
    assertThat(decisions()).containsExactly("2|open|", "1|confirmed|née Дорн");
    assertThat(kept).doesNotExist();
    assertThat(String.join("\n", next.warnings()))
        .contains("no decision was read from", "alerts (2).xlsx was saved since");

    place.decide(Map.of("2", "cleared"), alerts);
    Files.write(alerts, Files.readString(alerts).getBytes(Charset.forName("windows-1252")));
    ScreeningRecord last = run(() -> {});
    assertThat(last.alertCounts().decisionsRecorded()).isOne();
    assertThat(decisions()).containsExactly("1|confirmed|née Дорн", "2|cleared|see file");
    assertThat(last.warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("no decision was read", "unread-" + next.runId()),
            line -> assertThat(line).contains("alerts.csv had been edited"));
  }

  @Test
  void thoseOnTheAlertsOfAKilledRunAreRecordedByTheNext() throws IOException {
    Path elsewhere = place.folder().resolve("elsewhere");
    place.monitor(place.folder().resolve("customers.csv"), elsewhere, null);
    Folder out = new Folder(Location.of(TestSpark.session(), place.out().toString()));
    StagedCommit killed = new StagedCommit(TestSpark.session(), out, "killed");
    killed
        .staging()
        .location()
        .resolve("alerts.csv")
        .write(Files.readString(elsewhere.resolve("alerts.csv")));
    killed.start(new Journal(List.of(), Map.of(), List.of("alerts.csv"), List.of(), Map.of()));
    place.decide(Map.of("1", "confirmed"), alerts);

    ScreeningRecord next = run(() -> {});

    assertThat(next.warnings()).first().asString().contains("unread-killed-alerts.csv");
    assertThat(decisions()).containsExactly("2|new|", "1|confirmed|see file");
    assertThat(place.out().resolve("read-killed-alerts.csv")).exists();
  }

  private List<String> decisions() throws IOException {
    return place.read("alerts.csv", "customer_key", "status", "note");
  }

  private ScreeningRecord run(IORunnable whileItRuns) throws IOException {
    Progress progress =
        new Progress(
            line -> {
              if (line.startsWith("Writing")) {
                Uncheck.run(whileItRuns);
              }
            });
    return new ScreenFileJob(
            TestSpark.session(),
            new ScreenFileSettings(
                place.run().toString(),
                place.folder().resolve("customers.csv").toString(),
                place.out().toString(),
                new InputTable.Options(
                    Map.of(Field.KEY, List.of("key")),
                    List.of(),
                    null,
                    InputTable.Purpose.SCREENING),
                List.of(),
                NameMatcher.ALERT_THRESHOLD,
                null,
                null,
                Workplace.GUARDS),
            progress)
        .run();
  }
}
