package dev.crosslist.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Inputs;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Party;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading in Spark. The other tests of this package take the same steps without it. */
class ListFileTest {
  private final Progress progress = new Progress(line -> {});
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.crosslist.lists.Samples#all")
  void sparkGivesTheSamePartiesAndNotes(Path sample) throws IOException {
    Read plain = Samples.read(sample);
    try (SanctionsList list = read(sample, Samples.source(sample))) {
      assertThat(Frames.collect(list.parties(), PartyRecord.class))
          .map(PartyRecord::party)
          .containsExactlyInAnyOrderElementsOf(plain.parties());
      assertThat(list.info().parties()).isEqualTo(plain.parties().size());
      assertThat(list.info().notes()).isEqualTo(plain.notes().counts());
      assertThat(list.info().publicationDate()).isEqualTo(plain.notes().publicationDate());
      assertThat(progress.warnings()).hasSameSizeAs(plain.notes().sentences());
    }
  }

  @Test
  void tasksOpenArchivesThemselves() throws IOException {
    byte[] gzipped = Inputs.gzip(Files.readAllBytes(Samples.ADVANCED));
    byte[] zipped = Inputs.zip(Map.of("list", Files.readAllBytes(Samples.ADVANCED)));
    for (byte[] archive : List.of(gzipped, zipped)) {
      try (SanctionsList list = read(Files.write(folder.resolve("a [1] (2)"), archive), Party.US)) {
        assertThat(list.info().partiesByType())
            .isEqualTo(Map.of("Individual", 5L, "Entity", 2L, "Vessel", 1L, "Aircraft", 1L));
      }
    }
  }

  @Test
  void aFaultInATaskArrivesAsItself() throws IOException {
    String sample = Files.readString(Samples.SDN_XML);
    Map<String, String> faults =
        Map.of(
            sample.substring(0, sample.lastIndexOf("<sdnEntry>")),
            "cut short",
            sample.replaceAll("(?s)<sdnEntry>.*</sdnEntry>", "$0$0"),
            "two records have the id US-90001, and 29 more ids are repeated",
            sample.replace("<uid>", "<uid>x"),
            "no parties that can be read. See sdn.xml, line 8: uid is",
            "<sdnList/>",
            "the list holds no parties");
    for (var fault : faults.entrySet()) {
      Path file = Files.writeString(folder.resolve("sdn.xml"), fault.getKey());
      assertThatThrownBy(() -> read(file, Party.US))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(file.toString(), fault.getValue());
    }
  }

  @Test
  void ofTwoRecordsWithOneIdTheLaterIsNumberedApart() throws IOException {
    String xml =
        Files.readString(Samples.SDN_XML)
            .replace("<uid>90002<", "<uid>90001<")
            .replace("<uid>90003<", "<uid>x<");
    Read whole = Samples.read(Samples.SDN_XML);

    try (SanctionsList list = read(Files.writeString(folder.resolve("sdn.xml"), xml), Party.US)) {
      assertThat(Frames.collect(list.parties(), PartyRecord.class))
          .hasSize(29)
          .extracting(PartyRecord::partyId, row -> row.party().primaryName().fullName())
          .contains(
              tuple("US-90001", Samples.names(whole.party("US-90001")).get(0)),
              tuple("US-90001-repeat-2", Samples.names(whole.party("US-90002")).get(0)));
      assertThat(list.info()).returns(29L, ListInfo::parties).returns(1L, ListInfo::rejected);
      assertThat(list.rejected().get(0).text()).contains("AL-ZAHRAWANI", "G9047712");
      assertThat(progress.warnings()).anyMatch(warning -> warning.contains("numbered apart (1)"));
    }
  }

  private SanctionsList read(Path file, String source) throws IOException {
    return Source.recognise(Location.of(TestSpark.session(), file.toString()), source)
        .read(TestSpark.session(), progress);
  }
}
