package dev.crosslist.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Folders;
import dev.crosslist.TestSpark;
import dev.crosslist.publish.FaultyFileSystem.Kind;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.commons.io.function.IORunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Stops a protocol at every single change that it makes to the file system. */
class CommitProtocolTest {
  private static final String OWN_FILE = "parties/notes.txt";

  @TempDir Path temp;
  private int folders;

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aDeathAtAnyPointLeavesOneWholeRunForTheNextCommand(Kind kind) throws IOException {
    Path model = withFirstRun();
    Map<String, String> old = Folders.checksums(model);
    int changes = attempt(kind, change -> false, () -> publish(model));
    Map<String, String> fresh = Folders.checksums(model);
    Set<Map<String, String>> seen = new HashSet<>();

    for (int death = 0; death < changes; death++) {
      Path folder = withFirstRun();
      attempt(kind, from(death), () -> publish(folder));
      Map<String, String> left = visible(folder);
      // The command that mends the folder dies too, a little later each time.
      int patience = 0;
      while (attempt(kind, from(patience), () -> settle(folder)) > patience) {
        assertThat(visible(folder))
            .satisfiesAnyOf(
                files -> assertThat(files).doesNotContainKey(RunRecord.FILE),
                files -> assertThat(files).isIn(old, fresh));
        patience++;
      }

      Map<String, String> settled = Folders.checksums(folder);
      assertThat(settled).as("death at change %d", death).isIn(old, fresh);
      assertThat(left.get(Snapshot.FILE)).isIn(old.get(Snapshot.FILE), settled.get(Snapshot.FILE));
      if (left.containsKey(RunRecord.FILE)) {
        assertThat(left).as("run.json vouches for the folder").isEqualTo(settled);
      }
      seen.add(settled);
    }
    assertThat(seen).containsExactlyInAnyOrder(old, fresh);
    assertThat(fresh).containsKeys(OWN_FILE, "edited-first-review.csv");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aFailureBeforeTheCommitIsUndoneAtOnce(Kind kind) throws IOException {
    int undone = 0;
    for (int fault = 0; ; fault++) {
      Path folder = withFirstRun();
      Map<String, String> old = Folders.checksums(folder);
      int failing = fault;
      attempt(kind, change -> change == failing, () -> publish(folder));
      if (Folders.checksums(folder).keySet().stream().anyMatch(file -> file.endsWith("/committed"))
          || Files.readString(folder.resolve(Snapshot.FILE)).equals("second")) {
        break;
      }
      assertThat(Folders.checksums(folder)).as("failure at change %d", fault).isEqualTo(old);
      undone++;
    }
    assertThat(undone).isGreaterThan(20);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aFirstRunThatDiesLeavesAllOrNothing(Kind kind) throws IOException {
    Path model = temp.resolve("model");
    int changes = attempt(kind, change -> false, () -> publish(model));
    for (int death = 0; death < changes; death++) {
      Path folder = temp.resolve("out" + death);
      attempt(kind, from(death), () -> publish(folder));
      attempt(kind, change -> false, () -> settle(folder));
      assertThat(Folders.checksums(folder)).isIn(Map.of(), Folders.checksums(model));
    }
  }

  @Test
  void aReaderRestoresTheFolder() throws IOException {
    Path folder = withFirstRun();
    Map<String, String> old = Folders.checksums(folder);
    attempt(
        Kind.DISK, change -> !Files.exists(folder.resolve("review.csv")), () -> publish(folder));
    assertThat(folder.resolve(RunRecord.FILE)).doesNotExist();

    Published published =
        Published.open(TestSpark.session(), Location.of(TestSpark.session(), folder.toString()));

    assertThat(published.record().runId()).isEqualTo("first");
    assertThat(Folders.checksums(folder)).isEqualTo(old);
  }

  private Path withFirstRun() throws IOException {
    Path folder = temp.resolve("out" + folders++);
    FaultyFileSystem.behave(Kind.DISK, change -> false);
    FakeRuns.publish(FaultyFileSystem.locate(folder), "first");
    Folders.write(folder.resolve(OWN_FILE), "mine");
    Folders.write(folder.resolve("review.csv"), "first, with an analyst's decisions");
    return folder;
  }

  private static void publish(Path folder) throws IOException {
    FakeRuns.publish(FaultyFileSystem.locate(folder), "second");
  }

  private static void settle(Path folder) throws IOException {
    FakeRuns.settle(FaultyFileSystem.locate(folder));
  }

  private static IntPredicate from(int death) {
    return change -> change >= death;
  }

  /** Gives the number of changes tried. */
  private static int attempt(Kind kind, IntPredicate failing, IORunnable command) {
    FaultyFileSystem.behave(kind, failing);
    try {
      command.run();
    } catch (IOException e) {
      assertThat(e).hasMessage("No space left on device");
    }
    return FaultyFileSystem.changesTried();
  }

  private static Map<String, String> visible(Path folder) throws IOException {
    Map<String, String> files = Folders.checksums(folder);
    files.keySet().removeIf(file -> file.startsWith("_crosslist-"));
    return files;
  }
}
