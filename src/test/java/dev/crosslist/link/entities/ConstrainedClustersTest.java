package dev.crosslist.link.entities;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.compare.Evidence;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ScoredPair;
import dev.crosslist.link.pairs.Thresholds;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Party;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
            match(A, B, 0.99995),
            match(B, C, 1));
    assertThat(ids(clusters)).containsExactly("AA-1", "BB-1 CC-1");
    assertThat(review(clusters))
        .containsExactly("AA-1 BB-1; not joined, as AA-1 and CC-1 are decided different");
  }

  @ParameterizedTest
  @CsvSource({
    "IMO, 9000015, 9000027, IMO numbers",
    "LEI, 529900AAAABBBBCCCC11, 529900AAAABBBBCCCC22, numbers in one register",
    "UN_REFERENCE, QDe.901, QDe.902, UN references"
  })
  void anEntryWithoutANumberDoesNotJoinTwoThatDiffer(
      IdKind kind, String one, String other, String noun) {
    Party first = company("A").number(kind, one).as("AA-1");
    Party second = company("C").number(kind, other).as("CC-1");
    ConstrainedClusters clusters =
        cluster(List.of(first, B, second), Set.of(), match(first, B, 1), match(B, second, 0.99));
    assertThat(ids(clusters)).containsExactly("AA-1 BB-1", "CC-1");
    assertThat(review(clusters))
        .containsExactly("BB-1 CC-1; not joined, as AA-1 and CC-1 have different " + noun);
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
                    match(A, second, score),
                    match(B, second, score))))
        .hasSize(entities);
  }

  @Test
  void anEntryThatFitsOneListingOfThreeGoesToReview() {
    Party fourth = person("D").as("DD-1");
    ConstrainedClusters clusters =
        cluster(
            List.of(A, B, C, fourth),
            Set.of(),
            match(A, B, 1),
            match(A, C, 1),
            match(B, fourth, 0.9),
            doubtful(C, fourth, 0.2));
    assertThat(ids(clusters)).containsExactly("AA-1 BB-1 CC-1", "DD-1");
    assertThat(review(clusters))
        .containsExactly("BB-1 DD-1; not joined, as their other listings fit less well");
  }

  @Test
  void twoEntitiesAreOneQuestionAndEitherAnswerSettlesIt() {
    Party fourth = person("D").as("DD-1");
    List<Party> parties = List.of(A, B, C, fourth);
    BiFunction<Set<PairId>, List<ScoredPair>, ConstrainedClusters> with =
        (different, more) ->
            cluster(
                parties,
                different,
                Stream.concat(
                        Stream.of(
                            match(A, B, 0.99),
                            match(C, fourth, 0.99),
                            doubtful(B, C, 0.2),
                            doubtful(A, fourth, 0.1),
                            doubtful(B, fourth, 0.1)),
                        more.stream())
                    .toArray(ScoredPair[]::new));
    ScoredPair same =
        doubtful(A, C, 0.3)
            .with(new Evidence(ScoredPair.DECISION, "same", null, 0), 1, Outcome.MATCH, "");

    assertThat(review(with.apply(Set.of(), List.of(doubtful(A, C, 0.3)))))
        .containsExactly("AA-1 CC-1");
    assertThat(review(with.apply(Set.of(new PairId("AA-1", "CC-1")), List.of()))).isEmpty();
    assertThat(ids(with.apply(Set.of(), List.of(same)))).containsExactly("AA-1 BB-1 CC-1 DD-1");
  }

  @Test
  void entitiesThatTwoListsKeepApartNeedNoReview() {
    Party secondA = person("A").as("AA-2");
    Party secondB = person("B").as("BB-2");
    assertThat(
            review(
                cluster(
                    List.of(A, B, secondA, secondB),
                    Set.of(),
                    match(A, B, 1),
                    match(secondA, secondB, 1),
                    doubtful(A, secondB, 0.3),
                    doubtful(secondA, B, 0.3))))
        .isEmpty();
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
    assertThat(review(clusters))
        .containsExactly("AA-1 OWN-1; not joined, as a watchlist entry never joins two entities");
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
        new Clusterer.Rules(different, true, new Thresholds(0.7, 0.01)));
  }

  private static ScoredPair match(Party left, Party right, double score) {
    return ScoredPair.of(left, right, 1, score, Outcome.MATCH, "", List.of());
  }

  private static ScoredPair doubtful(Party left, Party right, double score) {
    return ScoredPair.of(left, right, 1, score, Outcome.REVIEW, "", List.of());
  }

  private static List<String> review(ConstrainedClusters clusters) {
    return clusters.links().stream()
        .filter(pair -> pair.outcome() == Outcome.REVIEW)
        .map(pair -> pair.leftId() + " " + pair.rightId() + pair.reason())
        .toList();
  }

  private static List<String> ids(ConstrainedClusters clusters) {
    return clusters.all().stream()
        .map(nodes -> nodes.stream().map(Node::partyId).collect(Collectors.joining(" ")))
        .toList();
  }
}
