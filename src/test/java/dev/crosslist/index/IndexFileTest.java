package dev.crosslist.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import dev.crosslist.snapshot.Snapshot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class IndexFileTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  private static byte[] snapshot;
  private static byte[] stored;

  @BeforeAll
  static void writeTheSamplesIndex() throws IOException {
    snapshot = Files.readAllBytes(RELEASED.resolve("format-1-alerts/lists/" + Snapshot.FILE));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    IndexFile.write("sample", snapshot, out);
    stored = out.toByteArray();
  }

  @Test
  void aStoredIndexAnswersAsABuiltOne() throws IOException {
    Screener built = screener(IndexFile.load("sample", snapshot, null));
    Screener read = screener(IndexFile.load("sample", snapshot, stored));
    List<Query> queries = new ArrayList<>();
    for (LinkedParty entry : built.index().parties()) {
      Party party = entry.party();
      party.names().forEach(name -> queries.add(Query.named(name.fullName() + "a")));
      party.idDocuments().forEach(id -> queries.add(Query.numbered(id.idNumber())));
      queries.add(
          Query.parse(
              Map.of("name", party.primaryName().fullName(), "birth_date", "1968-03-14")::get));
      assertThat(read.index().ids().find(entry.entityId())).contains(entry);
      assertThat(read.index().ids().find(party.partyId())).contains(entry);
    }

    assertThat(IndexFile.openIfValid(stored, snapshot)).isNotNull();
    assertThat(queries).filteredOn(query -> !read.alerts(query).isEmpty()).hasSizeGreaterThan(200);
    assertThat(queries)
        .allSatisfy(query -> assertThat(read.screen(query)).isEqualTo(built.screen(query)));
  }

  @Test
  void aDamagedOrCutIndexIsNotUsed() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      int at = i < 20 ? i : random.nextInt(stored.length);
      byte[] damaged = stored.clone();
      damaged[at] ^= 1;

      assertThat(IndexFile.openIfValid(damaged, snapshot)).isNull();
      assertThat(IndexFile.openIfValid(Arrays.copyOf(stored, at), snapshot)).isNull();
    }
  }

  @Test
  void theIndexOfAnotherRunIsNotUsed() throws IOException {
    byte[] other = Files.readAllBytes(RELEASED.resolve("format-1/parquet/" + Snapshot.FILE));
    Screener screener = screener(IndexFile.load("other", other, stored));

    assertThat(IndexFile.openIfValid(stored, other)).isNull();
    assertThat(screener.alerts(Query.named("Dmitri Vetlugarov"))).hasSize(2);
  }

  /** A changed word list or model needs no new version, as the file holds their checksum. */
  @Test
  void aChangeToWhatTheIndexHoldsRaisesItsVersion() {
    CRC32 content = new CRC32();
    content.update(stored, 3 * Integer.BYTES, stored.length - 4 * Integer.BYTES);

    assertThat(IndexFile.VERSION + ": " + Long.toHexString(content.getValue()))
        .as("If code changed the index, raise IndexFile.VERSION. Then record the new value here")
        .isEqualTo("2: a6c926d9");
  }

  @Test
  void theModelsChecksumCoversEveryWordList() throws IOException {
    Path resources = Path.of("src/main/resources/dev/crosslist");
    try (Stream<Path> files = Files.list(resources.resolve("names"))) {
      assertThat(files.filter(Files::isRegularFile).map(file -> "names/" + file.getFileName()))
          .isNotEmpty()
          .isSubsetOf(IndexFile.MODEL_FILES);
    }
  }

  private static Screener screener(ScreeningIndex index) {
    return new Screener(index, NameMatcher.ALERT_THRESHOLD, Set.of());
  }
}
