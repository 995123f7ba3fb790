package dev.crosslist.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Folders;
import dev.crosslist.TestSpark;
import dev.crosslist.files.BadInputException;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderContentsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run.json",
        "report.html",
        "matches.csv",
        "parties",
        "names/guests.txt",
        "review/part-00000.parquet",
        "changes/_delta_log/0.json"
      })
  void theUsersFileUnderOneOfOurNamesIsRefusedAndKept(String file) throws IOException {
    Folders.write(folder.resolve(file), "{\"mine\": true}");
    Map<String, String> before = Folders.checksums(folder);

    assertThatThrownBy(() -> FakeRuns.publish(location(), "first"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(folder.resolve(file.replace("/0.json", "")).toString());
    assertThat(Folders.checksums(folder)).isEqualTo(before);
  }

  @Test
  void otherFilesOfTheUsersStay() throws IOException {
    Folders.write(folder.resolve("decisions.csv"), "mine");
    Folders.write(folder.resolve("parties/.DS_Store"), "mine");
    Folders.write(folder.resolve("old/matches.csv"), "mine");
    Map<String, String> own = Folders.checksums(folder);

    FakeRuns.publish(location(), "first");
    FakeRuns.publish(location(), "second");

    assertThat(Folders.checksums(folder))
        .containsAllEntriesOf(own)
        .doesNotContainKey("parties/part-0-first.parquet");
  }

  @Test
  void foreignRowsInOneOfOurTablesAreRefused() throws IOException {
    FakeRuns.publish(location(), "first");
    Folders.write(folder.resolve("parties/extra.parquet"), "mine");

    assertThatThrownBy(() -> FakeRuns.publish(location(), "second"))
        .hasMessageContaining("extra.parquet");
  }

  @Test
  void aRunIsCompleteUntilOneOfItsFilesIsLostOrDamaged() throws IOException {
    FakeRuns.publish(location(), "first");
    Folders.write(folder.resolve("review.csv"), "an analyst's decisions");
    assertThat(contents().isComplete()).isTrue();

    Path part = Folders.write(folder.resolve("matches/part-0-first.parquet"), "cut");
    assertThat(contents().isComplete()).isFalse();

    Files.delete(part);
    assertThat(contents().isComplete()).isFalse();
    assertThatThrownBy(
            () -> Published.open(TestSpark.session(), location()).table(TableName.MATCHES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("part-0-first.parquet");
  }

  @Test
  void aLaterOutputFormatIsRefused() throws IOException {
    Folders.write(folder.resolve(RunRecord.FILE), "{\"format_version\": 2}");

    assertThatThrownBy(this::contents).hasMessageContaining("a later Crosslist");
  }

  private FolderContents contents() throws IOException {
    return FolderContents.of(new Folder(location()), TableFormat.PARQUET);
  }

  private Location location() {
    return Location.of(TestSpark.session(), folder.toString());
  }
}
