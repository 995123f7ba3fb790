package dev.crosslist.link.entities;

import static dev.crosslist.Invented.person;
import static dev.crosslist.Invented.ship;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.link.entities.ConstrainedClusters.Node;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstrainedClustersTest {
  private static final Party A = person("A").as("AA-1");
  private static final Party B = person("B").as("BB-1");
  private static final Party C = person("C").as("CC-1");

  @Test
  void theWeakestMatchOfAChainGivesWayToADecision() {
    ConstrainedClusters clusters =
        cluster(
            List.of(A, B, C),
            Set.of(new PairId("AA-1", "CC-1")),
            match(A, B, 0.95),
            match(B, C, 0.99));
    assertThat(ids(clusters)).containsExactly("AA-1", "BB-1 CC-1");
    assertThat(clusters.refusal(new PairId("AA-1", "BB-1")))
        .hasValue("AA-1 and CC-1 are decided different");
  }

  @ParameterizedTest
  @CsvSource({
    "IMO, 9000015, 9000027, IMO numbers",
    "UN_REFERENCE, QDe.901, QDe.902, UN references"
  })
  void anEntryWithoutANumberDoesNotJoinTwoThatDiffer(
      IdKind kind, String one, String other, String noun) {
    Party first = ship("A").number(kind, one).as("AA-1");
    Party second = ship("C").number(kind, other).as("CC-1");
    ConstrainedClusters clusters =
        cluster(List.of(first, B, second), Set.of(), match(first, B, 1), match(B, second, 0.99));
    assertThat(ids(clusters)).containsExactly("AA-1 BB-1", "CC-1");
    assertThat(clusters.refusal(new PairId("BB-1", "CC-1")))
        .hasValue("AA-1 and CC-1 have different " + noun);
  }

  @ParameterizedTest
  @CsvSource({"0.75, 2", "0.99, 1"})
  void aSecondEntryOfOneListNeedsStrongSupport(double score, int entities) {
    Party second = person("C").as("CC-2");
    assertThat(
            ids(
                cluster(
                    List.of(A, B, C, second),
                    Set.of(),
                    match(A, B, 1),
                    match(A, C, 1),
                    match(B, second, score))))
        .hasSize(entities);
  }

  @Test
  void aWatchlistEntryAttachesToOneEntityAndJoinsNone() {
    Party own = person("A").as("OWN-1");
    ConstrainedClusters clusters =
        cluster(
            List.of(A, B, C, own),
            Set.of(),
            match(A, own, 0.99),
            match(B, own, 1),
            match(C, own, 0.98),
            match(B, C, 0.8));
    assertThat(ids(clusters)).containsExactly("AA-1", "BB-1 CC-1 OWN-1");
    assertThat(clusters.refusal(new PairId("AA-1", "OWN-1")))
        .hasValue("a watchlist entry never joins two entities");
  }

  @Test
  void designationsWithOneGroupIdAreOneEntity() {
    assertThat(
            ids(
                cluster(
                    List.of(
                        person("A").uk("RUS1", 7),
                        person("A").uk("BEL1", 7),
                        person("A").uk("BEL2", 8)),
                    Set.of())))
        .containsExactly("UK-BEL1 UK-RUS1", "UK-BEL2");
  }

  private static ConstrainedClusters cluster(
      List<Party> parties, Set<PairId> different, ScoredPair... pairs) {
    return new ConstrainedClusters(
        parties.stream().map(party -> Node.of(party, party.source().equals("OWN"))).toList(),
        List.of(pairs),
        different,
        true);
  }

  private static ScoredPair match(Party left, Party right, double score) {
    return ScoredPair.of(left, right, 1, score, Outcome.MATCH, "", List.of());
  }

  private static List<String> ids(ConstrainedClusters clusters) {
    return clusters.all().stream()
        .map(nodes -> nodes.stream().map(Node::partyId).collect(Collectors.joining(" ")))
        .toList();
  }
}
