package dev.crosslist.link;

import static dev.crosslist.Invented.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crosslist.TestSpark;
import dev.crosslist.compare.Population;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ParsedParty;
import dev.crosslist.party.PartyType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListPriorsTest {
  @Test
  void eachPairOfListsHasItsOwnPriorAndSmallListsKeepTheUsualOne() {
    OneToOne.Pair overlapping = pair("AA-1", "BB-1", 5);
    OneToOne.Pair apart = pair("AA-1", "CC-1", -5);
    OneToOne.Pair small = pair("DD-1", "EE-1", 5);
    List<OneToOne.Pair> pairs = new ArrayList<>(List.of(apart, small));
    pairs.addAll(Collections.nCopies(550, overlapping));
    ListSizes sizes =
        new ListSizes(
            Stream.concat(
                    Stream.of("AA", "BB", "CC")
                        .map(list -> new ListSizes.Size(list, PartyType.INDIVIDUAL, 1000)),
                    Stream.of("DD", "EE")
                        .map(list -> new ListSizes.Size(list, PartyType.INDIVIDUAL, 1)))
                .toList());

    ListPriors priors = ListPriors.estimate(TestSpark.frame(pairs, OneToOne.Pair.class), sizes);

    assertThat(priors.overlap(overlapping)).isCloseTo(Math.log(4), within(1e-9));
    assertThat(priors.overlap(apart)).isCloseTo(-Math.log(3), within(1e-9));
    assertThat(priors.overlap(small)).isCloseTo(0, within(0.03));
  }

  private static OneToOne.Pair pair(String left, String right, double logOdds) {
    return OneToOne.Pair.of(
        ParsedParty.of(person("A").as(left)),
        ParsedParty.of(person("A").as(right)),
        Population.PEOPLE,
        logOdds,
        new PairId(left, right));
  }
}
