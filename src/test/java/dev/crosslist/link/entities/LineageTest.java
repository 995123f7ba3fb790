package dev.crosslist.link.entities;

import static dev.crosslist.Invented.company;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.TestSpark;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LineageTest {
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
        before.stream()
            .map(party -> new LinkedParty(party, List.of(), "E", Instant.EPOCH, null, List.of()))
            .toList();

    Map<String, String> traced =
        Lineage.trace(TestSpark.spread(previous, 2), TestSpark.spread(now, 3))
            .mapValues(Ancestry::previousId)
            .collectAsMap();

    assertThat(new HashMap<>(traced))
        .isEqualTo(
            Map.of(
                "US-1",
                "US-1",
                "UK-NEW",
                "UK-OLD",
                "UK-GAINS",
                "UK-GAINS",
                "UK-PAIR1",
                "UK-PAIR1",
                "UK-PAIR3",
                "UK-PAIR2"));
  }
}
