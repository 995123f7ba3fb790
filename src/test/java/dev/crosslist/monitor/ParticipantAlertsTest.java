package dev.crosslist.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.bulk.Screened;
import dev.crosslist.bulk.Workplace;
import dev.crosslist.index.IdIndex;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One customer with its owners through several runs, from its row to its alerts. */
class ParticipantAlertsTest {
  private static final String OWNERS = "key,name,ubo_1,ubo_1_dob,ubo_1_pct,ubo_2,ubo_2_dob\n";

  @TempDir Path folder;
  private List<Alert> alerts = List.of();
  private AlertTracker.Result last;
  private boolean clear;

  @Test
  void theClearanceOfACustomerDoesNotCoverItsOwner() throws IOException {
    run(OWNERS + "1,Ilya Dornov,,,,,");
    clear = true;

    assertThat(run(OWNERS + "1,Ilya Dornov,Ilya Dornov,1962-11-23,60,,"))
        .containsExactlyInAnyOrder("customer cleared", "ubo_1 new");
  }

  @Test
  void anOwnersClearanceRestsOnItsOwnFields() throws IOException {
    run(OWNERS + "1,Acme Ltd,Ilya Dornov,1962,60,Ann Lee,");
    AlertRow row = AlertRow.of(alerts.get(0));
    assertThat(List.of(row.kind(), row.customerName(), row.participantName(), row.stake()))
        .containsExactly("listed", "Acme Ltd", "Ilya Dornov", "60%");
    assertThat(row.reason()).startsWith("customer Acme Ltd, ubo_1 Ilya Dornov (stake 60%): ");
    clear = true;

    assertThat(run(OWNERS + "1,Acme PLC,Bo Lee,,,Ilya Dornov,1962"))
        .containsExactly("ubo_2 cleared");
    assertThat(run(OWNERS + "1,Acme PLC,Bo Lee,,,Ilia Dornov,1962"))
        .containsExactly("ubo_2 reopened");
    assertThat(alerts.get(0).cause()).startsWith("ubo_2's name changed (added Ilia Dornov");
    assertThat(run(OWNERS + "1,Acme PLC,Bo Lee,,,,")).containsExactly("ubo_2 closed");
  }

  @Test
  void aReleasedClearanceStaysButIsNamedIfANewColumnMatchesToo() throws IOException {
    String row = "key,name,alias\n1,Ilia Dornow,";
    run(row);
    alerts = List.of(asReleased(alerts.get(0)));
    clear = true;

    assertThat(run(row + "Ilya Dornov")).containsExactly("customer cleared");
    assertThat(last.toReview()).containsExactly(alerts.get(0).alertId());
    assertThat(run(row + "Ilya Dornov")).containsExactly("customer cleared");
    assertThat(alerts.get(0).cause()).isEqualTo(AlertTracker.FURTHER_EVIDENCE);
    assertThat(run(row + "Ilya Dornov; Bo Lee")).containsExactly("customer reopened");
  }

  @Test
  void aReleasedClearanceLapsesIfAColumnThatTheReleaseReadChanges() throws IOException {
    run("key,name,dob\n1,Ilya Dornov,1962");
    alerts = List.of(asReleased(alerts.get(0)));
    clear = true;

    assertThat(run("key,name,dob\n1,Ilya Dornov,1962-11-23")).containsExactly("customer reopened");
  }

  private static Alert asReleased(Alert alert) throws IOException {
    return Alert.fromJson(
        AlertRow.of(alert).state().replaceAll("\"(participants?)\":", "\"unknown_$1\":"));
  }

  private List<String> run(String text) throws IOException {
    Path input = Files.writeString(folder.resolve("customers.csv"), text + "\n");
    AlertTracker tracker = new AlertTracker("1", alerts, "run", Instant.EPOCH);
    for (Alert alert : clear ? alerts : List.<Alert>of()) {
      Decision decision = new Decision(AlertStatus.CLEARED, "checked", "ana");
      tracker.decide(
          new Decision.Given("file", alert.alertId(), alert.revisionId(), decision, null, null));
    }
    clear = false;
    tracker.screened(
        Screened.of(input, Map.of(Field.KEY, List.of("key"))).rows(),
        null,
        false,
        new Entities(new IdIndex(Workplace.PARTIES), List.of("US")));
    last = tracker.result();
    alerts = new ArrayList<>();
    for (Alert alert : last.alerts()) {
      alerts.add(Alert.fromJson(AlertRow.of(alert).state()));
    }
    return alerts.stream()
        .map(alert -> alert.match().involvement().role() + " " + alert.status().label())
        .toList();
  }
}
