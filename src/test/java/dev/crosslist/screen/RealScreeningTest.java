package dev.crosslist.screen;

import static dev.crosslist.screen.ScreeningLabels.shareFrom;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Shared;
import dev.crosslist.lists.Read;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.train.LabelledNames;
import dev.crosslist.train.LabelledNames.Population;
import dev.crosslist.train.Perturbation;
import dev.crosslist.train.Split;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Against OFAC's real list. */
class RealScreeningTest {
  private static Screener screener;
  private static List<Party> parties;

  @BeforeEach
  void readOnce() throws IOException {
    Path list = Shared.path("lists/2025-xml/sdn.xml");
    if (screener == null) {
      parties = Read.us(list).parties();
      screener =
          new Screener(
              parties.stream()
                  .map(party -> LinkedParty.of(party, List.of(), party.partyId(), Instant.EPOCH))
                  .toList(),
              NameMatcher.ALERT_THRESHOLD);
    }
  }

  @AfterAll
  static void freeTheMemory() {
    screener = null;
    parties = null;
  }

  /** The bounds leave room for a retrained model; docs/screening.md has the figures. */
  @Test
  void findsHeldOutSpellingsAndSparesUnlistedNames() throws IOException {
    LabelledNames labels = ScreeningLabels.read(Shared.path("labels"), Split.TEST);
    ScreeningLabels scores = new ScreeningLabels(screener);
    double threshold = screener.alertThreshold();

    assertThat(shareFrom(threshold, scores.found(labels.respellings(), NameKind.PERSON)))
        .isGreaterThan(0.95);
    assertThat(shareFrom(threshold, scores.found(labels.respellings(), NameKind.ORGANISATION)))
        .isGreaterThan(0.8);
    assertThat(
            shareFrom(
                threshold,
                ArrayUtils.addAll(
                    scores.found(labels.listedSpellings(), NameKind.PERSON),
                    scores.found(labels.listedSpellings(), NameKind.ORGANISATION))))
        .isGreaterThanOrEqualTo(0.92);
    for (Population population : Population.values()) {
      assertThat(shareFrom(threshold, scores.byName(labels.of(population))))
          .as(population.file())
          .isLessThan(population == Population.WORLD_SHIPS ? 0.015 : 0.006);
    }
    assertThat(shareFrom(threshold, scores.withBirthDate(labels.of(Population.WORLD_PEOPLE))))
        .isLessThan(0.002);
  }

  /**
   * Few names have a numeral, a translation or so common a rest, and one without its surname looks
   * cut off.
   */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"NUMERAL", "TRANSLATED", "COMMON_PART_OMITTED", "SURNAME_OMITTED"})
  void alertsOnHeldOutNamesInEveryDisguiseAndNotOnOtherParties(Perturbation perturbation)
      throws IOException {
    LabelledNames labels = ScreeningLabels.read(Shared.path("labels"), Split.TEST);
    double[] scores = new ScreeningLabels(screener).perturbed(perturbation, parties, labels, 200);

    assertThat(scores).hasSizeGreaterThan(30);
    assertThat(shareFrom(screener.alertThreshold(), scores))
        .isBetween(perturbation.isSameParty() ? 0.8 : 0, perturbation.isSameParty() ? 1 : 0.15);
  }

  @ParameterizedTest
  @CsvSource({"Sadam Husain, US-7843", "Osama Bin Laden, US-6365", "Владимир Путин, US-35096"})
  void putsTheBestKnownBearerFirst(String name, String partyId) {
    assertThat(screener.screen(Query.named(name)).hits().get(0))
        .extracting(Hit::partyId, Hit::isMatch)
        .containsExactly(partyId, true);
  }

  @Test
  void aSurnameFindsItsBearers() {
    assertThat(screener.screen(Query.named("Kadafi").withLimit(10)).hits())
        .extracting(Hit::partyId)
        .contains("US-12606");
    assertThat(screener.screen(Query.named("hussein")).totalHits()).isGreaterThan(100);
  }
}
