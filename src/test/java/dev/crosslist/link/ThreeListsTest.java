package dev.crosslist.link;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.Invented;
import dev.crosslist.TestSpark;
import dev.crosslist.compare.Evidence;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.entities.Entity;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.publish.changes.Change;
import dev.crosslist.publish.changes.Changes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The UK and US lists, and an invented one whose code sorts before both. */
class ThreeListsTest {
  private static final String HEADER = "left_id,right_id,decision,note";

  private static final List<Party> PARTIES =
      List.of(
          banker().as("HB-1"),
          banker().uk("RUS1", 71),
          banker().us(1),
          firm().as("HB-2"),
          firm().uk("RUS2", 72),
          firm().us(2),
          pilot().as("HB-3"),
          pilot().uk("RUS3", 73),
          pilot().uk("BEL3", 73),
          person("Anton Prellwitz").as("HB-4"),
          company("Zentrale Holding").us(4));

  private static final Linked LINKED = link(List.of(), "us-2,HB-2,different,\n", PARTIES);

  @Test
  void everyPairOfListsIsLinkedAndNoneCompetesWithAnother() {
    assertThat(LINKED.pairs())
        .filteredOn(pair -> !pair.rightId().endsWith("2"))
        .allSatisfy(
            pair -> {
              assertThat(pair.outcome()).isEqualTo(Outcome.MATCH);
              assertThat(pair.evidence()).extracting(Evidence::field).doesNotContain("rival");
            })
        .map(pair -> pair.leftId() + " " + pair.rightId())
        .containsExactlyInAnyOrder(
            "HB-1 UK-RUS1", "HB-1 US-1", "UK-RUS1 US-1", "HB-3 UK-RUS3", "HB-3 UK-BEL3");
    assertThat(LINKED.entities())
        .map(Entity::partyIds)
        .contains(
            List.of("US-1", "UK-RUS1", "HB-1"),
            List.of("UK-BEL3", "UK-RUS3", "HB-3"),
            List.of("HB-4"));
  }

  @Test
  void aMatchThatADecisionRefusesGoesToReviewAndTheEntitiesAgree() {
    assertThat(LINKED.pairs())
        .filteredOn(pair -> pair.outcome() == Outcome.REVIEW)
        .singleElement()
        .satisfies(
            pair ->
                assertThat(pair.reason())
                    .endsWith("not joined, as HB-2 and US-2 are decided different"));
    assertThat(LINKED.pairs())
        .allMatch(
            pair ->
                LINKED.entityOf(pair.leftId()).equals(LINKED.entityOf(pair.rightId()))
                    == (pair.outcome() == Outcome.MATCH));
  }

  @Test
  void aNewIdOnTheRightOfALinkIsOnlyAnAmendment() {
    List<Party> renamed =
        PARTIES.stream()
            .map(party -> party.partyId().equals("UK-RUS1") ? banker().uk("GHR1", 71) : party)
            .toList();
    Linked next = link(LINKED.parties(), "HB-2,US-2,different,\n", renamed);
    try (Changes changes =
        Changes.between(
            Optional.of(TestSpark.clustered(LINKED.parties())),
            TestSpark.clustered(next.parties()))) {
      assertThat(Frames.collect(changes.rows(), Change.class))
          .map(row -> row.change().label() + " " + row.partyId())
          .containsExactly("amended UK-GHR1");
    }
  }

  @Test
  void anEntityIdThatAMergeRetiredIsRemembered() {
    Linked merged = link(LINKED.parties(), "", PARTIES);
    assertThat(merged.entityOf("HB-2")).isEqualTo(merged.entityOf("US-2"));
    assertThat(
            Stream.concat(
                Stream.of(merged.entityOf("US-2")),
                merged.parties().stream().flatMap(party -> party.formerEntityIds().stream())))
        .containsOnly(LINKED.entityOf("HB-2"), LINKED.entityOf("US-2"));
  }

  @Test
  void aDecisionNeedsPartyIdsOfTwoLists() {
    assertThatThrownBy(() -> Linked.decisions(HEADER, "HB-1,HB-2,same,\n"))
        .hasMessageContaining("line 2: HB-1 and HB-2 are on one list");
    assertThatThrownBy(() -> Linked.decisions(HEADER, "HB-1,1,same,\n"))
        .hasMessageContaining("line 2: right_id is \"1\", not a party id");
  }

  private static Linked link(List<LinkedParty> previous, String decisions, List<Party> parties) {
    return Linked.run(
        new LinkSettings(Linked.MODEL, Linked.decisions(HEADER, decisions)), previous, parties, 2);
  }

  private static Invented banker() {
    return person("Ilmar Tevodrovich Brukhanov").born("1950-02-03").bornIn("Ostrava");
  }

  private static Invented pilot() {
    return person("Tarik Zelman Ostrovan").born("1966-05-17").bornIn("Aleppo");
  }

  private static Invented firm() {
    return company("Quorvane Marine Holding").at("12 Harbour Road", "Limassol", "Cyprus");
  }
}
