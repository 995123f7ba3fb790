package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Folders;
import dev.crosslist.TestSpark;
import dev.crosslist.bulk.ScreenedRows;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.engine.Progress;
import dev.crosslist.publish.FaultyFileSystem;
import dev.crosslist.publish.FaultyFileSystem.Kind;
import dev.crosslist.publish.folder.BusyException;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.storage.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScreeningCommitTest {
  private static final Progress QUIET = new Progress(line -> {});

  @TempDir Path temp;

  @AfterEach
  void stopFailing() {
    FaultyFileSystem.behave(Kind.DISK, change -> false);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aKillAtAnyPointLeavesOneWholeRunAndTheAnalystsFile(Kind kind) throws IOException {
    Path first = temp.resolve("first");
    commit(first, "first");
    Files.writeString(first.resolve("alerts.csv"), "FIRST");
    Map<String, String> old = Folders.checksums(first);
    Path second = copy(first, "second");
    FaultyFileSystem.behave(kind, change -> false);
    commit(second, "second");
    int changes = FaultyFileSystem.changesTried();
    Map<String, String> fresh = Folders.checksums(second);
    Set<Map<String, String>> seen = new HashSet<>();

    for (int i = 0; i < changes; i++) {
      int kill = i;
      Path folder = copy(first, "killed-" + kill);
      FaultyFileSystem.behave(kind, change -> change >= kill);
      assertThatThrownBy(() -> commit(folder, "second")).hasStackTraceContaining("No space");
      FaultyFileSystem.behave(kind, change -> false);
      take(folder).close();
      seen.add(Folders.checksums(folder));
    }

    assertThat(seen).containsExactlyInAnyOrder(old, fresh);
    assertThat(fresh)
        .containsKeys(
            "alert_history/part-first.parquet",
            "alert_history/part-second.parquet",
            "runs/first.json")
        .containsEntry("edited-first-alerts.csv", old.get("alerts.csv"))
        .doesNotContainKey("alerts/part-first.parquet");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void whatIsTypedAfterAKillAtAnyPointOutlastsTheRecovery(Kind kind) throws IOException {
    Path first = temp.resolve("first");
    commit(first, "first");
    FaultyFileSystem.behave(kind, change -> false);
    commit(copy(first, "second"), "second");
    int changes = FaultyFileSystem.changesTried();
    Set<String> holders = new HashSet<>();

    for (int i = 0; i < changes; i++) {
      int kill = i;
      Path folder = copy(first, "killed-" + kill);
      FaultyFileSystem.behave(kind, change -> change >= kill);
      assertThatThrownBy(() -> commit(folder, "second")).hasStackTraceContaining("No space");
      FaultyFileSystem.behave(kind, change -> false);
      Files.writeString(folder.resolve("alerts.csv"), "typed");
      take(folder).close();
      String unread = "unread-second-alerts.csv";
      String holder = Files.exists(folder.resolve(unread)) ? unread : "alerts.csv";
      assertThat(folder.resolve(holder)).hasContent("typed");
      holders.add(holder);
    }

    assertThat(holders).hasSize(2);
  }

  @Test
  void aFailedMoveToDeltaLeavesTheParquetTables() throws IOException {
    Workplace place = Workplace.in(temp);
    place.screen(place.csv("name\nIlya Dornov\n"));
    Map<String, String> old = Folders.checksums(place.out());
    Path staged = copy(place.out(), "staged");
    Location location = Location.of(TestSpark.session(), place.out().toString());

    try (ScreeningFolder out =
        ScreeningFolder.take(
            TestSpark.session(), location, location.parent().resolve("in"), QUIET)) {
      assertThatThrownBy(
              () ->
                  new ScreeningCommit(out, "second", TableFormat.DELTA, Map.of(), QUIET)
                      .execute(
                          staging -> {
                            Files.delete(staged.resolve(ScreeningRecord.FILE));
                            FileUtils.deleteDirectory(
                                staged.resolve(ScreeningFolder.RUNS).toFile());
                            FileUtils.copyDirectory(
                                staged.toFile(), new File(staging.path().toUri()));
                          },
                          0,
                          (files, storage) -> {
                            throw new IllegalStateException("wrote " + storage.deltaVersions());
                          }))
          .hasMessageContaining("alert_history=0");
    }

    assertThat(Folders.checksums(place.out())).isEqualTo(old);
  }

  @Test
  void aSecondRunIsTurnedAwayWhileTheFirstLives() throws IOException {
    Workplace place = Workplace.in(temp);
    try (ScreeningFolder held = take(place.out())) {
      assertThatThrownBy(() -> place.screen(place.csv("name\nIlya Dornov\n")))
          .isInstanceOf(BusyException.class);
      assertThat(held.folder().visibleNames()).isEmpty();
    }
  }

  @Test
  void refusesAFolderThatHasLostHistory() throws IOException {
    Path folder = temp.resolve("out");
    commit(folder, "first");
    commit(folder, "second");
    Files.delete(folder.resolve("alert_history/part-first.parquet"));

    assertThatThrownBy(() -> take(folder)).hasMessageContainingAll("alert_history", "Restore it");
  }

  private Path copy(Path folder, String name) throws IOException {
    FileUtils.copyDirectory(folder.toFile(), temp.resolve(name).toFile());
    return temp.resolve(name);
  }

  private ScreeningFolder take(Path folder) throws IOException {
    return ScreeningFolder.take(
        TestSpark.session(),
        FaultyFileSystem.locate(folder),
        FaultyFileSystem.locate(temp.resolve("input")),
        QUIET);
  }

  /** Each file holds just the run's id. */
  private void commit(Path folder, String runId) throws IOException {
    try (ScreeningFolder out = take(folder)) {
      Map<String, String> read =
          out.hasEditedAlerts()
              ? Map.of("alerts.csv", ScreeningFolder.alertsChecksum(out.folder()))
              : Map.of();
      new ScreeningCommit(out, runId, TableFormat.PARQUET, read, QUIET)
          .execute(
              staging -> stage(staging, runId),
              0,
              (files, storage) -> record(runId, files, storage));
    }
  }

  private static void stage(Location staging, String runId) throws IOException {
    for (String table : List.of("alerts", "alert_history", ScreeningFolder.UPGRADED)) {
      staging.resolve(table + "/part-" + runId + ".parquet").write(runId);
    }
    staging.resolve("alerts.csv").write(runId);
  }

  private static ScreeningRecord record(
      String runId, Map<String, Long> files, ScreeningRecord.Storage storage) {
    return new ScreeningRecord(
        runId,
        Instant.EPOCH,
        "input",
        Map.of(),
        Map.of(),
        new Edition(1, Instant.EPOCH, "parties", List.of()),
        0.8,
        "build",
        ScreeningRecord.Extent.of(0),
        new ScreenedRows.Counts(0, 0, 0, 0, 0),
        new AlertCounts(Map.of(), 0, 0, 0, 0, 0),
        List.of(),
        Map.of(),
        files,
        storage);
  }
}
