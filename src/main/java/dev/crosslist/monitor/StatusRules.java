package dev.crosslist.monitor;

import static dev.crosslist.monitor.AlertStatus.CLEARED;
import static dev.crosslist.monitor.AlertStatus.CONFIRMED;
import static dev.crosslist.monitor.AlertStatus.NEW;
import static dev.crosslist.monitor.AlertStatus.OPEN;
import static dev.crosslist.monitor.AlertStatus.REOPENED;

import java.util.List;
import java.util.Optional;

/** The status of an alert that is raised again. */
final class StatusRules {
  private StatusRules() {}

  /**
   * {@code alert}, which has today's match, with the status that follows from the {@code earlier}
   * alerts that it continues. A confirmation always stands. A clearance stands only if all were
   * cleared and the facts are those that were cleared.
   */
  static Alert continued(Alert alert, List<Alert> earlier) {
    Optional<Alert> confirmed = earlier.stream().filter(each -> each.stands(CONFIRMED)).findFirst();
    List<Alert> cleared = earlier.stream().filter(each -> each.stands(CLEARED)).toList();
    if (confirmed.isPresent()) {
      return keeping(alert, CONFIRMED, confirmed.get());
    } else if (!cleared.isEmpty()) {
      List<String> changes =
          alert.changesSince(Facts.union(cleared.stream().map(Alert::facts).toList()));
      if (!changes.isEmpty()) {
        return reopened(alert, changes);
      }
      return cleared.size() == earlier.size()
          ? keeping(alert, CLEARED, cleared.get(0))
          : reopened(alert, List.of("it merged with an undecided alert"));
    } else if (alert.isClosed()) {
      return reopened(alert, List.of("raised again after it was closed"));
    }
    return earlier.stream()
        .filter(each -> each.status() == REOPENED)
        .findFirst()
        .map(each -> alert.with(REOPENED, each.cause(), null))
        .orElse(alert.status() == NEW ? alert.with(OPEN, "not decided", null) : alert);
  }

  private static Alert keeping(Alert alert, AlertStatus verdict, Alert decided) {
    if (alert.status() == verdict) {
      return alert;
    }
    return alert.with(
        verdict,
        alert.isClosed()
            ? "raised again, and its decision stands"
            : "merged with " + decided.alertId(),
        decided.decision());
  }

  static Alert reopened(Alert alert, List<String> changes) {
    return alert.with(REOPENED, String.join("; ", changes), null);
  }
}
