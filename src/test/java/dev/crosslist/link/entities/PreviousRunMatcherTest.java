package dev.crosslist.link.entities;

import static dev.crosslist.Invented.company;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import dev.crosslist.engine.rows.Frames;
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
    List<LinkedParty> previous =
        before.stream().map(party -> LinkedParty.of(party, List.of(), "E", Instant.EPOCH)).toList();

    Dataset<Row> matched =
        PreviousRunMatcher.match(TestSpark.clustered(previous), TestSpark.parties(now));

    assertThat(Frames.collect(matched, PreviousRunMatcher.PreviousParty.class))
        .map(party -> party.history().previousId() + " " + party.partyId())
        .containsExactlyInAnyOrder(
            "US-1 US-1",
            "UK-OLD UK-NEW",
            "UK-REUSED null",
            "UK-GAINS UK-GAINS",
            "UK-PAIR1 UK-PAIR1",
            "UK-PAIR2 UK-PAIR3");
  }
}
