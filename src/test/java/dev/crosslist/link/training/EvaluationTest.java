package dev.crosslist.link.training;

import static dev.crosslist.Invented.company;
import static dev.crosslist.Invented.person;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crosslist.TestSpark;
import dev.crosslist.files.Input;
import dev.crosslist.link.pairs.Outcome;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private static final List<Party> PARTIES =
      List.of(
          person("A").uk("A"),
          person("B").uk("B"),
          company("C").uk("C"),
          company("D").uk("D"),
          person("A").us(1),
          person("B").us(2),
          company("C").us(3),
          company("D").us(4));

  @Test
  void countsOnlyThePairsThatTheLabelsJudge() throws IOException {
    Labels labels = labels("A,1,2\nB,2,\nC,,\nGONE,4,\n");
    List<Evaluation.Pair> pairs =
        List.of(
            pair("A", 1, Outcome.MATCH),
            pair("A", 2, Outcome.MATCH),
            pair("B", 2, Outcome.REVIEW),
            pair("C", 3, Outcome.MATCH),
            pair("D", 4, Outcome.MATCH));

    Evaluation evaluation =
        Evaluation.of(
            labels, TestSpark.frame(pairs, Evaluation.Pair.class), TestSpark.parties(PARTIES));

    assertThat(evaluation.figures(Set.of(PartyType.INDIVIDUAL)))
        .isEqualTo(new Evaluation.Figures(1, 0, 1));
    assertThat(evaluation.figures(Set.of(PartyType.ENTITY)))
        .isEqualTo(new Evaluation.Figures(0, 1, 0));
    assertThat(evaluation.figures(EnumSet.allOf(PartyType.class)).f1()).isEqualTo(0.5);
    assertThat(evaluation.shareOfLinks(link -> link.outcome() != Outcome.REJECTED)).isEqualTo(1);
    assertThat(evaluation.unlisted()).isEqualTo(1);
  }

  @Test
  void labelsWithPartyIdsJudgeOnlyTheListsThatTheyName() throws IOException {
    Labels labels = read("party_id,same_ids,unsure_ids\nZZ-1,US-1 uk-A,US-2\n");
    assertThat(labels.links())
        .containsExactlyInAnyOrder(new PairId("US-1", "ZZ-1"), new PairId("UK-A", "ZZ-1"));
    assertThat(
            Stream.of("US-1", "US-2", "US-3", "EU-1")
                .filter(id -> labels.judge(PairId.of("ZZ-1", id))))
        .containsExactly("US-1", "US-3");
    assertThatThrownBy(() -> read("party_id,same_ids\nZZ-1,17\n"))
        .hasMessage("labels.csv, line 2: same_ids is \"17\", not a party id such as US-36");
  }

  @Test
  void refusesAPartyThatIsLabelledTwice() {
    assertThatThrownBy(() -> labels("A,1,\nA,2,\n"))
        .hasMessage("labels.csv, line 3: UK-A is labelled twice");
  }

  private static Labels labels(String rows) throws IOException {
    return read("uk_id,same_us_ids,unsure_us_ids\n" + rows);
  }

  private static Labels read(String text) throws IOException {
    return Labels.read(
        new Input("labels.csv", () -> new ByteArrayInputStream(text.getBytes(UTF_8))));
  }

  private static Evaluation.Pair pair(String ukId, long usId, Outcome outcome) {
    return new Evaluation.Pair("UK-" + ukId, "US-" + usId, outcome, 0.5, "");
  }
}
