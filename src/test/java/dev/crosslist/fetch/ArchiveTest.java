package dev.crosslist.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Folders;
import dev.crosslist.storage.Folder;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);

  @TempDir Path folder;

  @Test
  void keepsEachEditionOfADayOnceWithItsChecksum() throws IOException {
    add("US", TODAY, "morning");
    add("US", TODAY, "morning");
    add("US", TODAY, "evening");

    assertThat(Folders.checksums(folder))
        .containsOnlyKeys(
            "2026-06-30/US.xml",
            "2026-06-30/US.xml.sha256",
            "2026-06-30/2-US.xml",
            "2026-06-30/2-US.xml.sha256");
    assertThat(folder.resolve("2026-06-30/2-US.xml")).hasContent("evening");
    assertThat(folder.resolve("2026-06-30/2-US.xml.sha256"))
        .content()
        .endsWith(DigestUtils.sha256Hex("evening") + "  2-US.xml\n");
  }

  @Test
  void prunesOldFilesButNotAListsNewest() throws IOException {
    add("UK", TODAY.minusDays(200), "pruned");
    add("UK", TODAY.minusDays(100), "the newest");
    add("US", TODAY.minusDays(91), "pruned");
    add("US", TODAY.minusDays(90), "young enough");
    add("US", TODAY, "the newest");

    archive().prune(TODAY, Set.of());

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("2026-03-22", "2026-04-01", "2026-06-30");
  }

  @Test
  void keepsAnOldFileThatARunStillUsesAndListsTheNewestFirst() throws IOException {
    add("US", TODAY.minusDays(120), "in use");
    add("US", TODAY.minusDays(100), "in use");
    add("US", TODAY.minusDays(95), "broken");
    add("US", TODAY, "broken");
    add("UK", TODAY, "another list");

    archive().prune(TODAY, Set.of(DigestUtils.sha256Hex("in use")));

    assertThat(archive().entries("US"))
        .map(Archive.Stored::day)
        .containsExactly(TODAY, TODAY.minusDays(100));
  }

  @Test
  void neverReplacesOrPrunesTheUsersFiles() throws IOException {
    Folders.write(folder.resolve("2020-01-01/US.xml"), "mine");
    Folders.write(
        folder.resolve("2020-01-01/US.xml.sha256"), DigestUtils.sha256Hex("mine") + "  US.xml\n");
    Map<String, String> own = Folders.checksums(folder);
    add("US", LocalDate.of(2020, 1, 1), "pruned");
    add("US", TODAY, "the newest");

    archive().prune(TODAY, Set.of());

    assertThat(Folders.checksums(folder)).containsAllEntriesOf(own).hasSize(4);
  }

  private void add(String source, LocalDate day, String content) throws IOException {
    archive()
        .add(
            new Remote(source, URI.create("https://127.0.0.1/" + source + ".xml"), ""),
            day,
            file -> {
              Folders.write(Path.of(file.name()), content);
              return DigestUtils.sha256Hex(content);
            });
  }

  private Archive archive() {
    return new Archive(new Folder(Location.of(new Configuration(), folder.toString())), 90);
  }
}
