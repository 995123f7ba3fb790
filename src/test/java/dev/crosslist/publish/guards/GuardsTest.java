package dev.crosslist.publish.guards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.ListKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuardsTest {
  private static final LocalDate JUNE = LocalDate.of(2026, 6, 1);

  private final LossLimits lossLimits = new LossLimits(0.05, 0.5, 0.5);
  private final List<String> warnings = new ArrayList<>();

  @Test
  void anOlderListIsHeldBackButNotAnUndatedOne() {
    ListProfile june = dated(JUNE);

    assertThat(violations(june, dated(JUNE.minusDays(1))))
        .containsExactly(
            "The US list of 2026-05-31 is older than the published one of 2026-06-01.");
    assertThat(violations(june, june)).isEmpty();
    assertThat(violations(june, dated(null))).isEmpty();
    assertThat(violations(dated(null), june)).isEmpty();
  }

  @Test
  void aListMayShrinkByFivePercentAndNoMore() {
    assertThat(violations(sized(1000), sized(950))).isEmpty();
    assertThat(violations(sized(1000), sized(949)))
        .containsExactly("The US list has shrunk by 5.1%, from 1,000 to 949 parties.");
  }

  @Test
  void aFieldThatEmptiesIsHeldBack() {
    assertThat(violations(filled("XML", "gender", 400), filled("XML", "gender", 200))).isEmpty();
    assertThat(violations(filled("XML", "gender", 400), filled("XML", "gender", 199)))
        .singleElement()
        .asString()
        .contains("gender");
  }

  @Test
  void aListThatShrankIsBlamedOnlyForFieldsThatFellFurther() {
    ListProfile whole =
        new ListProfile(list("XML", JUNE, 1000), Map.of("gender", 400L, "title", 400L));
    ListProfile tenth = new ListProfile(list("XML", JUNE, 100), Map.of("gender", 40L, "title", 4L));

    assertThat(violations(whole, tenth))
        .satisfiesExactly(
            first -> assertThat(first).contains("has shrunk"),
            second -> assertThat(second).contains("has lost title"));
  }

  @Test
  void aFewDelistingsMayEmptyARareField() {
    assertThat(violations(filled("XML", "aircraft_info", 19), filled("XML", "aircraft_info", 0)))
        .isEmpty();
  }

  @Test
  void anotherFormatMayLackAFieldUnlessEveryFormatHasIt() {
    assertThat(violations(filled("XML", "listed_on", 900), filled("CSV", "listed_on", 0)))
        .isEmpty();
    assertThat(warnings).singleElement().asString().contains("listed_on", "from XML to CSV");
    assertThat(violations(filled("XML", "aliases", 900), filled("CSV", "aliases", 0))).hasSize(1);
  }

  @Test
  void aDownloadNeedsPlausibleCountsAndIsStaleAfterSomeDays() {
    DownloadLimits expected =
        new DownloadLimits(Map.of(Source.Count.INDIVIDUAL, new Source.Bounds(100, 1000)), 30);

    assertThat(
            IntStream.of(99, 100, 1000, 1001).map(n -> expected.violations(sized(n).list()).size()))
        .containsExactly(1, 0, 0, 1);
    assertThat(expected.ageWarning(dated(JUNE).list(), JUNE.plusDays(30))).isEmpty();
    assertThat(expected.ageWarning(dated(JUNE).list(), JUNE.plusDays(31)).orElseThrow())
        .contains("31 days");
  }

  @Test
  void aWatchlistIsHeldBackOnlyIfMostOfItAndManyRowsAreGone() {
    assertThat(violations(watchlist(20, 20), watchlist(1, 0))).isEmpty();
    assertThat(violations(watchlist(100, 100), watchlist(50, 0))).isEmpty();
    assertThat(violations(watchlist(100, 100), watchlist(49, 49)))
        .containsExactly("The OWN list has shrunk by 51.0%, from 100 to 49 parties.");
  }

  @Test
  void aListMayHaveAFewRejectedRecordsOrALargeOneATenthOfAPercent() {
    RejectionLimits limits = new RejectionLimits(5, 0.001);

    assertThat(limits.violation(damaged(30, 5, 0).list())).isEmpty();
    assertThat(limits.violation(damaged(30, 6, 0).list()))
        .contains(
            "The US list has 6 rejected records, where 5 are allowed (guards.max-rejected). Only --force publishes the table that lists them.");
    assertThat(limits.violation(damaged(20_000, 20, 0).list())).isEmpty();
    assertThat(limits.violation(damaged(20_000, 21, 0).list())).isPresent();
  }

  @Test
  void rejectedRecordsAreNoShrinkageAndCarriedOverPartiesHideNone() {
    assertThat(violations(sized(30), damaged(27, 3, 0))).isEmpty();
    assertThat(violations(sized(30), damaged(30, 1, 10)))
        .singleElement()
        .asString()
        .contains("from 30 to 21");
  }

  private static ListProfile damaged(long parties, long rejected, long carriedOver) {
    return new ListProfile(
        new ListInfo(
            "US",
            "file:/sdn",
            "XML",
            "0",
            JUNE,
            parties,
            Map.of(),
            Map.of(),
            ListKind.SANCTIONS,
            false,
            rejected,
            carriedOver),
        Map.of());
  }

  private static ListProfile watchlist(long parties, long withAliases) {
    return new ListProfile(
        new ListInfo(
            "OWN",
            "file:/own",
            "CSV",
            "0",
            null,
            parties,
            Map.of(),
            Map.of(),
            ListKind.WATCHLIST,
            false,
            0,
            0),
        Map.of("aliases", withAliases));
  }

  private List<String> violations(ListProfile before, ListProfile now) {
    return lossLimits.violations(before, now, warnings::add);
  }

  private static ListProfile dated(LocalDate date) {
    return new ListProfile(list("XML", date, 1000), Map.of());
  }

  private static ListProfile sized(long parties) {
    return new ListProfile(list("XML", JUNE, parties), Map.of());
  }

  private static ListProfile filled(String format, String field, long parties) {
    return new ListProfile(list(format, JUNE, 1000), Map.of(field, parties));
  }

  private static ListInfo list(String format, LocalDate date, long parties) {
    return new ListInfo(
        "US",
        "file:/sdn",
        format,
        "0",
        date,
        parties,
        Map.of("Individual", parties),
        Map.of(),
        ListKind.SANCTIONS,
        false,
        0,
        0);
  }
}
