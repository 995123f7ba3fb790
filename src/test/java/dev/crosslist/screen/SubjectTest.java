package dev.crosslist.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubjectTest {
  private static final Screener LISTS =
      new Screener(
          Stream.of(
                  Invented.person("Ilya DORNOV").born("1962-11-23").as("US-1"),
                  Invented.company("ZARNEK BANK").number(IdKind.SWIFT, "ZRNKRUMM").as("US-2"))
              .map(Listing::entry)
              .toList(),
          NameMatcher.ALERT_THRESHOLD);

  @Test
  void judgesEachParticipantByItsOwnDates() {
    List<Finding> findings =
        screen(
            person("director", null, "1991-04-02"),
            person("ubo_1", "60%", "1991-04-02", "1962-11-23"));

    assertThat(findings)
        .map(Finding::reason)
        .satisfiesExactly(
            owner ->
                assertThat(owner)
                    .startsWith("ubo_1 Ilya Dornov (stake 60%): ")
                    .contains("same birth date"),
            director ->
                assertThat(director)
                    .startsWith("director Ilya Dornov: ")
                    .contains("birth dates differ"));
  }

  @Test
  void aBicAloneIsThatOfTheParticipantsBankAndRulesOutNoName() {
    assertThat(screen(withBic("creditor", List.of(), "ZRNKRUMMXXX")))
        .singleElement()
        .matches(finding -> finding.reason().startsWith("creditor's bank ZRNKRUMMXXX: "));
    assertThat(screen(withBic(Participant.CUSTOMER, named("Zarnek Bank"), "QWERRUMM")))
        .singleElement()
        .matches(Finding::isMatch);
  }

  private static List<Finding> screen(Participant... participants) {
    return LISTS.screen(new Subject("1", List.of(participants)));
  }

  private static Participant person(String role, String stake, String... dates) {
    List<Participant.Born> born =
        Stream.of(dates)
            .map(date -> new Participant.Born(DateSpan.parse(date).orElseThrow(), false))
            .toList();
    return new Participant(role, named("Ilya Dornov"), born, List.of(), null, List.of(), stake);
  }

  private static Participant withBic(String role, List<Participant.Name> names, String bic) {
    List<Participant.Id> numbers = List.of(new Participant.Id(bic, IdKind.SWIFT));
    return new Participant(role, names, List.of(), List.of("Russia"), null, numbers, null);
  }

  private static List<Participant.Name> named(String name) {
    return List.of(new Participant.Name(name, null, true));
  }
}
