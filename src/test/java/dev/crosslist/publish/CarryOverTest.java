package dev.crosslist.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.PartyRecord;
import dev.crosslist.engine.Progress;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.lists.Read;
import dev.crosslist.lists.Samples;
import dev.crosslist.lists.SanctionsList;
import dev.crosslist.party.Detail;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of last week's parties when their records are rejected. No linking is needed. */
class CarryOverTest {
  private final Progress progress = new Progress(line -> {});
  private final Cache cache = new Cache();
  @TempDir Path folder;

  @AfterEach
  void release() {
    cache.close();
  }

  @Test
  void aTracedRecordKeepsItsOwnPartyAndNoDelistedOne() throws IOException {
    Map<String, Party> parties =
        nextWeek(
            Samples.SDN_XML,
            xml ->
                xml.replace("<uid>90001<", "<uid>x<")
                    .replace("<uid>90002</uid>", "<uid>90002</uid><sdnType>Entity</sdnType>")
                    .replaceFirst("(?s)<sdnEntry>\\s*<uid>90003<.*?</sdnEntry>", "")
                    .replace("<Record_Count>30", "<Record_Count>29")
                    .replace("<lastName>UN BAEK 7<", "<lastName><"));

    assertThat(parties).hasSize(29).doesNotContainKey("US-90003");
    assertThat(carriedOver(parties)).containsExactly("US-90001", "US-90002", "US-90203");
    assertThat(parties.get("US-90001").names())
        .isEqualTo(Samples.read(Samples.SDN_XML).party("US-90001").names());
    assertThat(Samples.names(parties.get("US-90203"))).contains("UN BAEK 7");
    assertThat(progress.warnings())
        .singleElement()
        .asString()
        .contains("carried over for 3 of its parties, such as US-90001");
  }

  @Test
  void aRecordThatCannotBeTracedKeepsEveryMissingParty() throws IOException {
    Map<String, Party> parties =
        nextWeek(Samples.AUSTRALIA_CSV, csv -> csv.replaceFirst("9002a,.*\\R9003,.*", "garbled"));

    assertThat(carriedOver(parties)).containsExactly("AU-9002", "AU-9003");
  }

  @Test
  void aPartyWhosePlaceInTheListWentToAnotherIsKeptBesideIt() throws IOException {
    Map<String, Party> parties =
        nextWeek(
            Samples.CANADA_XML,
            xml ->
                xml.replace("<Item>9001<", "<Item><")
                    .replace(">1.1<", ">1, Part 1<")
                    .replace("9003", "9001"));

    assertThat(parties.get("CA-russia-1-part-1-9001").entityType()).isEqualTo(PartyType.VESSEL);
    assertThat(carriedOver(parties)).containsExactly("CA-russia-1-part-1-9001-of-1970-01-01");
  }

  private static List<String> carriedOver(Map<String, Party> parties) {
    return parties.values().stream()
        .filter(party -> !party.details(Detail.CARRIED_OVER).isEmpty())
        .map(Party::partyId)
        .sorted()
        .toList();
  }

  private Map<String, Party> nextWeek(Path sample, UnaryOperator<String> edit) throws IOException {
    List<LinkedParty> before =
        Samples.read(sample).parties().stream()
            .map(party -> LinkedParty.of(party, List.of(), "E-" + party.partyId(), Instant.EPOCH))
            .toList();
    Path file = Files.writeString(folder.resolve("list"), edit.apply(Files.readString(sample)));
    SanctionsList list = Read.inSpark(file, Samples.source(sample));
    cache.adopt(list.parties());
    RunRecord run =
        new RunRecord(
            1,
            "run",
            Instant.EPOCH,
            null,
            "",
            Map.of(),
            Map.of(),
            List.of(list.info()),
            null,
            List.of(),
            Map.of(),
            Map.of("gone", 1L),
            Map.of());

    SanctionsList kept =
        new CarryOver(
                Location.of(TestSpark.session(), folder.toString()),
                new FolderContents(Optional.of(run), Map.of()),
                TestSpark.clustered(before),
                cache,
                progress)
            .applyTo(List.of(list))
            .get(0);

    Map<String, Party> parties =
        Frames.collect(kept.parties(), PartyRecord.class).stream()
            .collect(Collectors.toMap(PartyRecord::partyId, PartyRecord::party));
    assertThat(kept.info().parties()).isEqualTo(parties.size());
    return parties;
  }
}
