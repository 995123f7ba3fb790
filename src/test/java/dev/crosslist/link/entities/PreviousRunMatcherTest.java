package dev.crosslist.link.entities;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static dev.crosslist.Invented.ship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.TestSpark;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class PreviousRunMatcherTest {
  @Test
  void followsTheGroupIdFirstAndThenTheRef() {
    List<Party> before =
        List.of(
            company("A").us(1),
            company("B").uk("OLD", 10),
            company("C").uk("REUSED", 11),
            company("D").uk("GAINS"),
            company("E").uk("PAIR1", 12),
            company("F").uk("PAIR2", 12));
    List<Party> now =
        List.of(
            company("A").us(1),
            company("G").us(2),
            company("B").uk("NEW", 10),
            company("H").uk("REUSED", 13),
            company("D").uk("GAINS", 14),
            company("E").uk("PAIR1", 12),
            company("F").uk("PAIR3", 12));

    assertThat(follow(before, now))
        .containsExactlyInAnyOrder(
            "US-1 US-1",
            "UK-OLD UK-NEW",
            "UK-REUSED null",
            "UK-GAINS UK-GAINS",
            "UK-PAIR1 UK-PAIR1",
            "UK-PAIR2 UK-PAIR3");
  }

  @Test
  void anIdThatIsNotStableIsFollowedByWhatTheListSaysOfItsParty() {
    List<Party> before =
        List.of(
            item(person("Dmitry Olegovich Vetlugarov"), 1),
            item(person("Sergei Ivanovich Orvanov").born("1961"), 2),
            item(person("Pavel Kuzmarin"), 3),
            item(person("Anna Tverdina").with(party -> party.program("Burma")), 4),
            item(ship("Golden Petrel").number(IdKind.IMO, "4103068"), 5),
            item(ship("Sea Heron").number(IdKind.IMO, "4103070"), 6));
    List<Party> now =
        List.of(
            item(person("Vetlugarow Dmitri"), 1),
            item(person("Sergei Ivanovich Belomestin").born("1961"), 2),
            item(person("Tverdina Anna").with(party -> party.program("Myanmar")), 3),
            item(ship("Unbaek 7").number(IdKind.IMO, "4103068"), 5),
            item(ship("Sea Heron").number(IdKind.IMO, "4103082"), 6));

    assertThat(follow(before, now))
        .containsExactlyInAnyOrder(
            "CA-1 CA-1", "CA-2 null", "CA-3 null", "CA-4 CA-3", "CA-5 CA-5", "CA-6 null");
    assertThat(Node.of(now.get(1), false).anchor())
        .isNotEqualTo(Node.of(before.get(1), false).anchor());
  }

  private static Party item(Invented party, int number) {
    return party.detail(Detail.ID_MADE_FROM, "item").as("CA-" + number);
  }

  /** Each earlier id with the present one. */
  private static List<String> follow(List<Party> before, List<Party> now) {
    List<LinkedParty> previous =
        before.stream().map(party -> LinkedParty.of(party, List.of(), "E", Instant.EPOCH)).toList();

    Dataset<Row> matched =
        PreviousRunMatcher.match(TestSpark.clustered(previous), TestSpark.parties(now));

    return Frames.collect(matched, PreviousRunMatcher.PreviousParty.class).stream()
        .map(party -> party.history().previousId() + " " + party.partyId())
        .toList();
  }
}
