package dev.crosslist.monitor;

import static dev.crosslist.monitor.AlertStatus.CLEARED;
import static dev.crosslist.monitor.AlertStatus.CLOSED;
import static dev.crosslist.monitor.AlertStatus.CONFIRMED;
import static dev.crosslist.monitor.AlertStatus.NEW;
import static dev.crosslist.monitor.AlertStatus.OPEN;
import static dev.crosslist.monitor.AlertStatus.REOPENED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.HitRow;
import dev.crosslist.bulk.ScreenedRow;
import dev.crosslist.index.IdIndex;
import dev.crosslist.monitor.AlertTracker.Event;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.Participant;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;

/** One customer through several runs. Every listed party named Dornov is a hit. */
class AlertTrackerTest {
  private static final Party US = dornov().us(1);
  private static final Party UK = dornov().uk("RUS0001", 7);
  private static final Customer ILYA = customer("Ilya Dornov", "1970-01-05");

  private List<Customer> rows = List.of(ILYA);
  private String problem;
  private List<String> sources = List.of("US", "UK", "CA");
  private final List<Decision.Given> pending = new ArrayList<>();
  private AlertTracker.Result last =
      new AlertTracker.Result(List.of(), List.of(), 0, List.of(), List.of(), List.of());
  private Instant now = Instant.EPOCH;

  @Test
  void anAlertIsNewThenOpenThenAsDecided() {
    Alert first = only(run(in("E-1", US), in("E-1", UK)));
    assertThat(first.status()).isEqualTo(NEW);
    assertThat(first.facts().partyIds()).containsExactly("UK-RUS0001", "US-1");
    assertThat(only(run(in("E-1", US), in("E-1", UK))).status()).isEqualTo(OPEN);

    decide(first, CLEARED);
    Alert cleared = only(run(in("E-1", US), in("E-1", UK)));

    assertThat(cleared.alertId()).isEqualTo(first.alertId());
    assertThat(cleared.firstSeen()).isEqualTo(first.firstSeen());
    assertThat(last.events())
        .singleElement()
        .extracting(Event::status, Event::note, Event::decidedBy)
        .containsExactly(CLEARED, "checked", "ana");
    assertThat(only(run(in("E-1", US), in("E-1", UK))).status()).isEqualTo(CLEARED);
    assertThat(last.events()).isEmpty();
  }

  @Test
  void aClearanceOutlastsNewIdsAndWhatDoesNotIdentify() {
    Alert first = cleared(in("E-1", UK));
    rows = List.of(customer("ILYA DORNOV", "1970-01-05"));
    Party relisted =
        Invented.person("Dornov, Ilya")
            .born("1962-11-23")
            .number(IdKind.LIST_REFERENCE, "RUS0001")
            .bornIn("Tver")
            .uk("RUS0900", 7);

    Alert later = only(run(in("E-afresh", relisted)));

    assertThat(later.alertId()).isEqualTo(first.alertId());
    assertThat(later.status()).isEqualTo(CLEARED);
    assertThat(later.facts().partyIds()).containsExactly("UK-RUS0900");
  }

  @Test
  void aClearanceDoesNotPassToAnotherPartyUnderTheSameRef() {
    Alert first = cleared(in("E-1", UK));

    run(in("E-2", dornov().uk("RUS0001", 8)));

    assertThat(statusOf(first)).isEqualTo(CLOSED);
    assertThat(last.alerts()).extracting(Alert::status).containsExactlyInAnyOrder(CLOSED, NEW);
  }

  @Test
  void aDecisionDoesNotPassToTheNextHolderOfAnUnstableId() {
    Alert first = only(run(in("E-1", dornov().detail(Detail.ID_MADE_FROM, "6").as("CA-6"))));
    decide(first, CONFIRMED);

    run(in("E-0", Invented.person("Pavel DORNOV").detail(Detail.ID_MADE_FROM, "6").as("CA-6")));

    assertThat(statusOf(first)).isEqualTo(CLOSED);
    assertThat(last.alerts()).extracting(Alert::status).containsExactlyInAnyOrder(CLOSED, NEW);
  }

  @Test
  void reopensAndSaysWhatChanged() {
    assertThat(causeAfter(ILYA, in("E-1", dornov().alias("Ilya DORN").us(1))))
        .isEqualTo("the entity's names changed (added Ilya DORN)");
    assertThat(causeAfter(ILYA, in("E-1", Invented.person("Ilya DORNOV").born("1970").us(1))))
        .isEqualTo("the entity's birth dates changed (added 1970; removed 1962-11-23)");
    assertThat(causeAfter(ILYA, in("E-1", dornov().number(IdKind.PASSPORT, "X 4411").us(1))))
        .isEqualTo("the entity's numbers changed (added X 4411)");
    assertThat(causeAfter(customer("Ilya Dornov", "1962-11-23"), in("E-1", US)))
        .isEqualTo("the customer's birth date changed (added 1962-11-23; removed 1970-01-05)");
    assertThat(causeAfter(ILYA, in("E-1", US), in("E-1", UK)))
        .isEqualTo("UK-RUS0001 has joined the entity");
  }

  @Test
  void anOldFileDoesNotClearAReopenedAlertButANewOneDoes() {
    Alert first = cleared(in("E-1", US));
    Alert reopened = only(run(in("E-1", US), in("E-1", UK)));

    decide(first, CLEARED);
    pending.add(
        new Decision.Given("old.csv", first.alertId(), null, decision(CLEARED), null, null));
    assertThat(only(run(in("E-1", US), in("E-1", UK))).status()).isEqualTo(REOPENED);
    assertThat(last.rejections()).singleElement().asString().contains("old.csv", "reopened");
    assertThat(last.raised()).isZero();

    decide(reopened, CLEARED);
    assertThat(only(run(in("E-1", US), in("E-1", UK))).status()).isEqualTo(CLEARED);
  }

  @Test
  void aLateClearanceCoversOnlyWhatItsFileShowed() {
    Alert shown = only(run(in("E-1", US)));
    run(in("E-1", US), in("E-1", UK));

    decide(shown, CLEARED);
    run(in("E-1", US), in("E-1", UK));

    assertThat(last.events()).extracting(Event::status).containsExactly(CLEARED, REOPENED);
    assertThat(last.events().get(0).partyIds()).containsExactly("US-1");
    assertThat(last.events().get(0).at()).isBefore(last.events().get(1).at());
  }

  @Test
  void anOldFileDoesNotUndoAConfirmation() {
    Alert shown = only(run(in("E-1", US)));
    decide(shown, CONFIRMED);
    Alert confirmed = only(run(in("E-1", US)));

    decide(shown, CLEARED);
    assertThat(only(run(in("E-1", US), in("E-1", UK))).status()).isEqualTo(CONFIRMED);
    assertThat(last.rejections()).singleElement().asString().contains("was confirmed after");

    decide(only(last.alerts()), CLEARED);
    decide(confirmed, CONFIRMED);
    assertThat(only(run(in("E-1", US), in("E-1", UK))).status()).isEqualTo(CLEARED);
  }

  @Test
  void mergedAlertsAreClearedOnlyIfAllWere() {
    assertThat(afterMerging(CLEARED, CLEARED)).isEqualTo(CLEARED);
    assertThat(afterMerging(CLEARED, null)).isEqualTo(REOPENED);
    assertThat(afterMerging(null, CLEARED)).isEqualTo(REOPENED);
    assertThat(afterMerging(CLEARED, CONFIRMED)).isEqualTo(CONFIRMED);
    assertThat(afterMerging(null, null)).isEqualTo(OPEN);
  }

  @Test
  void aSplitRaisesTheOtherEntityAnew() {
    Alert first = cleared(in("E-1", US), in("E-1", UK));

    run(in("E-1", US), in("E-2", UK));

    assertThat(statusOf(first)).isEqualTo(CLEARED);
    assertThat(last.alerts()).extracting(Alert::status).containsExactlyInAnyOrder(CLEARED, NEW);
  }

  @Test
  void saysWhyItClosedAndRemembersTheDecision() {
    Alert first = cleared(in("E-1", US));
    assertThat(only(run()).cause()).isEqualTo("the party was delisted");
    assertThat(only(run(in("E-1", US))).status()).isEqualTo(CLEARED);

    sources = List.of("UK");
    assertThat(only(run()).cause()).isEqualTo("the party's list was not screened against");
    sources = List.of("US");
    run(in("E-1", US));
    assertThat(only(run(in("E-1", Invented.person("Anna LEBED").us(1)))).cause())
        .isEqualTo("the customer no longer matches the entity");
    run(in("E-1", US));
    rows = List.of();
    assertThat(only(run(in("E-1", US))).cause()).isEqualTo("the customer left the input");

    rows = List.of(customer("Ilya Dornov", "1962"));
    assertThat(only(run(in("E-1", US))).alertId()).isEqualTo(first.alertId());
    assertThat(statusOf(first)).isEqualTo(REOPENED);
  }

  @Test
  void anUndecidedAlertThatReturnsIsReopened() {
    run(in("E-1", US));
    run();
    assertThat(only(run(in("E-1", US))).status()).isEqualTo(REOPENED);
    assertThat(last.raised()).isOne();
  }

  @Test
  void aRowThatCannotBeScreenedClosesNothing() {
    run(in("E-1", US));
    problem = "the name is empty";
    assertThat(only(run(in("E-1", US))).status()).isEqualTo(OPEN);
  }

  @Test
  void aFurtherRowUnderAClearedKeyReopens() {
    cleared(in("E-1", US));
    rows = List.of(ILYA, customer("Ilia Dornov", "1970-01-05"));
    assertThat(only(run(in("E-1", US))).cause()).contains("added Ilia Dornov");
  }

  @Test
  void rejectsUnknownAlertsAndRevisions() {
    Alert alert = only(run(in("E-1", US)));
    pending.add(new Decision.Given("f, line 2", "A-0", null, decision(CLEARED), null, null));
    pending.add(
        new Decision.Given(
            "f, line 3", alert.alertId(), "r1-000000", decision(CLEARED), null, null));

    assertThat(only(run(in("E-1", US))).status()).isEqualTo(OPEN);
    assertThat(last.rejections()).hasSize(2).first().asString().startsWith("f, line 2: A-0 ");
  }

  @Test
  void aRowThatASpreadsheetDamagedIsNotRecordedAgain() {
    Decision typed = new Decision(CLEARED, "Паспорт differs – née Wałęsa", "007");
    give(only(run(in("E-1", US))), typed, "new");
    Alert cleared = only(run(in("E-1", US)));

    give(cleared, new Decision(CLEARED, "??????? differs – née Walesa", "7"), "cleared");
    assertThat(only(run(in("E-1", US)))).isEqualTo(cleared);
    assertThat(last.events()).isEmpty();

    give(cleared, new Decision(CONFIRMED, "??????? differs – née Wa??sa", "bo"), "cleared");
    assertThat(only(run(in("E-1", US))).decision())
        .isEqualTo(new Decision(CONFIRMED, typed.note(), "bo"));
    assertThat(last.rejections()).isEmpty();
  }

  @Test
  void saysThatAVerdictUnderStatusDoesNotChangeADecision() {
    cleared(in("E-1", US));

    give(only(last.alerts()), decision(CLEARED), "Confirmed");

    assertThat(only(run(in("E-1", US))).status()).isEqualTo(CLEARED);
    assertThat(last.rejections()).singleElement().asString().contains("\"Confirmed\" under status");
  }

  @Test
  void recordsADecisionOnWhatARolledBackRunShowed() {
    Alert shown = only(run(in("E-1", US)));
    forget();

    decide(shown, CONFIRMED);

    assertThat(only(run(in("E-1", US))).status()).isEqualTo(CONFIRMED);
    assertThat(last.events()).extracting(Event::status).containsExactly(NEW, CONFIRMED);
  }

  @Test
  void reportsEachWayInWhichAConfirmedAlertCloses() {
    decide(only(run(in("E-1", US))), CONFIRMED);
    run();
    assertThat(confirmedClosures()).containsExactly(Closure.Kind.DELISTED);
    run();
    assertThat(confirmedClosures()).isEmpty();
    run(in("E-1", US));
    run(in("E-1", Invented.person("Anna LEBED").us(1)));
    assertThat(confirmedClosures()).containsExactly(Closure.Kind.NO_LONGER_MATCHES);
    run(in("E-1", US));
    rows = List.of();
    run(in("E-1", US));
    assertThat(confirmedClosures()).containsExactly(Closure.Kind.CUSTOMER_LEFT);

    forget();
    Alert shown = only(run(in("E-1", US)));
    run();
    assertThat(confirmedClosures()).isEmpty();
    decide(shown, CONFIRMED);
    run();
    assertThat(confirmedClosures()).containsExactly(Closure.Kind.CONFIRMED_LATE);

    forget();
    run(in("E-1", US), in("E-2", UK)).forEach(alert -> decide(alert, CONFIRMED));
    run(in("E-1", US), in("E-1", UK));
    assertThat(confirmedClosures()).containsExactly(Closure.Kind.MERGED);
  }

  private List<Closure.Kind> confirmedClosures() {
    return last.closures().stream().filter(Closure::confirmed).map(Closure::kind).toList();
  }

  private void give(Alert shown, Decision decision, String status) {
    pending.add(
        new Decision.Given(
            "alerts.csv", shown.alertId(), shown.revisionId(), decision, "C1", status));
  }

  private AlertStatus afterMerging(AlertStatus onUs, AlertStatus onUk) {
    forget();
    List<Alert> apart = run(in("E-1", US), in("E-2", UK));
    for (Alert alert : apart) {
      AlertStatus verdict = alert.facts().partyIds().contains("US-1") ? onUs : onUk;
      if (verdict != null) {
        decide(alert, verdict);
      }
    }
    List<Alert> merged = run(in("E-2", US), in("E-2", UK));
    Alert survivor = only(merged.stream().filter(alert -> !alert.isClosed()).toList());
    assertThat(merged).map(Alert::alertId).isEqualTo(apart.stream().map(Alert::alertId).toList());
    assertThat(merged).map(Alert::cause).contains("merged into " + survivor.alertId());
    assertThat(run(in("E-2", US), in("E-2", UK))).isEqualTo(merged);
    return survivor.status();
  }

  private String causeAfter(Customer customer, LinkedParty... parties) {
    forget();
    Alert first = cleared(in("E-1", US));
    rows = List.of(customer);
    Alert later = only(run(parties));
    assertThat(later.alertId()).isEqualTo(first.alertId());
    assertThat(later.status()).isEqualTo(REOPENED);
    assertThat(later.decision()).isNull();
    return later.cause();
  }

  private void forget() {
    last = new AlertTracker.Result(List.of(), List.of(), 0, List.of(), List.of(), List.of());
    rows = List.of(ILYA);
  }

  /** Returns the alert as the analyst saw it. */
  private Alert cleared(LinkedParty... parties) {
    Alert shown = only(run(parties));
    decide(shown, CLEARED);
    assertThat(only(run(parties)).status()).isEqualTo(CLEARED);
    return shown;
  }

  private void decide(Alert shown, AlertStatus verdict) {
    pending.add(
        new Decision.Given(
            "alerts.csv", shown.alertId(), shown.revisionId(), decision(verdict), null, null));
  }

  private List<Alert> run(LinkedParty... parties) {
    now = now.plusSeconds(60);
    List<Alert> stored =
        last.alerts().stream()
            .map(alert -> Uncheck.get(() -> Alert.fromJson(AlertRow.of(alert).state())))
            .toList();
    AlertTracker tracker = new AlertTracker("C1", stored, "run", now);
    pending.forEach(tracker::decide);
    pending.clear();
    List<HitRow> hits =
        Stream.of(parties)
            .filter(
                each ->
                    problem == null
                        && each.party().primaryName().fullName().matches("(?i).*dornov.*"))
            .map(AlertTrackerTest::hit)
            .toList();
    tracker.screened(
        rows.stream().map(row -> screened(row, hits)).toList(),
        null,
        rows.isEmpty(),
        new Entities(new IdIndex(List.of(parties)), sources));
    last = tracker.result();
    return last.alerts();
  }

  private ScreenedRow screened(Customer row, List<HitRow> hits) {
    ScreenedRow.Matched who = new ScreenedRow.Matched(Participant.CUSTOMER, null, row, true);
    return new ScreenedRow(
        1,
        "C1",
        row,
        row,
        false,
        "",
        hits.stream().map(hit -> new ScreenedRow.ParticipantHit(hit, who)).toList(),
        problem);
  }

  private AlertStatus statusOf(Alert alert) {
    return only(last.alerts().stream()
            .filter(each -> each.alertId().equals(alert.alertId()))
            .toList())
        .status();
  }

  private static Alert only(List<Alert> alerts) {
    assertThat(alerts).hasSize(1);
    return alerts.get(0);
  }

  private static Decision decision(AlertStatus verdict) {
    return new Decision(verdict, "checked", "ana");
  }

  private static HitRow hit(LinkedParty linked) {
    Party party = linked.party();
    return new HitRow(
        party.partyId(),
        party.source(),
        null,
        party.entityType(),
        "",
        "",
        false,
        1,
        0,
        0.9,
        true,
        "",
        linked.entityId(),
        Participant.CUSTOMER);
  }

  private static Invented dornov() {
    return Invented.person("Ilya DORNOV").born("1962-11-23");
  }

  private static LinkedParty in(String entityId, Party party) {
    return LinkedParty.of(party, List.of(), entityId, Instant.EPOCH);
  }

  private static Customer customer(String name, String born) {
    return new Customer(List.of(name), List.of(born), List.of(), List.of(), List.of());
  }
}
