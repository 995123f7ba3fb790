package dev.crosslist.link.entities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.TestSpark;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.entities.Entity.IdNumber;
import dev.crosslist.link.entities.Entity.Listing;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class EntityTest {
  private static final LocalDate EARLY = LocalDate.of(2014, 3, 17);
  private static final LocalDate LATE = LocalDate.of(2022, 2, 24);

  @Test
  void oneRowTellsWhoAPartyIsAndWhoListsItSinceWhenAndWhy() {
    Party undated = person("Igor BELOZUBOV", "SDGT").from("Russia").us(1);
    Party late =
        person("Igor Petrovich BELOZUBOV", "Russia")
            .from("Cyprus")
            .with(facts -> facts.listedOn(LATE))
            .uk("RUS0001");
    Party early =
        person("Igor Belozoubov", "UKR").from("Russia").with(f -> f.listedOn(EARLY)).as("EU-7");
    List<LinkedParty> parties =
        List.of(member(early, "E-OLD"), member(late, "E-OLD", "E-OLDER"), member(undated));

    List<Entity> rows =
        Frames.collect(
            Entity.rows(TestSpark.clustered(parties), List.of("US", "UK")), Entity.class);

    assertThat(rows).hasSize(1);
    Entity entity = rows.get(0);
    assertThat(entity.name()).isEqualTo("Igor BELOZUBOV");
    assertThat(entity.listings())
        .containsExactly(
            new Listing("US", "US-1", "Igor BELOZUBOV", List.of("SDGT"), null),
            new Listing("UK", "UK-RUS0001", "Igor Petrovich BELOZUBOV", List.of("Russia"), LATE),
            new Listing("EU", "EU-7", "Igor Belozoubov", List.of("UKR"), EARLY));
    assertThat(entity.firstListedOn()).isEqualTo(EARLY);
    assertThat(entity.nationalities()).containsExactly("Russia", "Cyprus");
    assertThat(entity.identifiers()).containsExactly(new IdNumber(IdKind.PASSPORT, "X88", null));
    assertThat(entity.formerEntityIds()).containsExactly("E-OLD", "E-OLDER");
  }

  private static Invented person(String name, String programme) {
    return Invented.person(name)
        .number(IdKind.PASSPORT, "X88")
        .with(facts -> facts.program(programme));
  }

  private static LinkedParty member(Party party, String... formerEntityIds) {
    return new LinkedParty(
        party, List.of(), "E-1", Instant.EPOCH, null, List.of(), List.of(formerEntityIds));
  }
}
