package dev.crosslist.monitor;

import static dev.crosslist.monitor.AlertStatus.CLEARED;
import static dev.crosslist.monitor.AlertStatus.CLOSED;
import static dev.crosslist.monitor.AlertStatus.CONFIRMED;
import static dev.crosslist.monitor.AlertStatus.NEW;
import static dev.crosslist.monitor.AlertStatus.REOPENED;
import static java.util.Objects.requireNonNull;

import dev.crosslist.bulk.Customer;
import dev.crosslist.bulk.RowDigest;
import dev.crosslist.bulk.ScreenedRow;
import dev.crosslist.monitor.Alert.Match;
import dev.crosslist.monitor.Alert.Revision;
import dev.crosslist.monitor.Facts.Listing;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Carries one customer's alerts through one run. Decisions come first, as they are about what the
 * earlier run showed. Then each earlier alert is paired with what is raised today.
 */
final class AlertTracker {
  /** Of alerts that merge, the first keeps its id. */
  private static final Comparator<Alert> SURVIVOR_FIRST =
      Comparator.comparing(Alert::isClosed)
          .thenComparing(alert -> alert.mergedInto() != null)
          .thenComparing(Alert::firstSeen)
          .thenComparing(alert -> alert.decision() == null)
          .thenComparing(Alert::alertId);

  static final String FURTHER_EVIDENCE =
      "cleared before the upgrade, and also matches by a column that was not screened then";

  private final String customerKey;
  private final String runId;
  private final Instant now;
  private final Map<String, Alert> alerts = new TreeMap<>();
  private final List<Event> events = new ArrayList<>();
  private final List<String> rejections = new ArrayList<>();
  private final List<Closure> closures = new ArrayList<>();
  private final List<Decision.Given> deferred = new ArrayList<>();
  private final List<String> toReview = new ArrayList<>();
  private int recorded;

  /** A row of {@code alert_history}. */
  record Event(
      String alertId,
      String runId,
      Instant at,
      AlertStatus status,
      String cause,
      @Nullable String note,
      @Nullable String decidedBy,
      String customerKey,
      String entityId,
      List<String> partyIds) {}

  /**
   * @param recorded how many decisions were recorded
   * @param rejections why each of the others was not, repeated ones aside
   * @param toReview the ids of the alerts that this run gives the cause {@link #FURTHER_EVIDENCE}
   */
  record Result(
      List<Alert> alerts,
      List<Event> events,
      int recorded,
      List<String> rejections,
      List<Closure> closures,
      List<String> toReview) {
    /** How many alerts this run raised for the first time, or reopened. */
    long raised() {
      return events.stream()
          .filter(event -> event.status == NEW || event.status == REOPENED)
          .map(Event::alertId)
          .distinct()
          .count();
    }
  }

  AlertTracker(String customerKey, List<Alert> earlier, String runId, Instant now) {
    this.customerKey = customerKey;
    this.runId = runId;
    this.now = now;
    earlier.forEach(alert -> alerts.put(alert.alertId(), alert));
  }

  Result result() {
    return new Result(
        List.copyOf(alerts.values()), events, recorded, rejections, closures, toReview);
  }

  /**
   * A decision that is on record already changes nothing, so a file may be passed again. One on an
   * unknown revision waits until the customer is {@link #screened}: the analyst may have seen it in
   * a run that was rolled back, and that this one repeats.
   */
  void decide(Decision.Given given) {
    Alert alert = alerts.get(given.alertId());
    String revision = given.revision();
    if (revision != null && (alert == null || alert.revisionsFrom(revision).isEmpty())) {
      deferred.add(given);
    } else {
      decideNow(given);
    }
  }

  private void decideNow(Decision.Given given) {
    Alert alert = alerts.get(given.alertId());
    if (alert == null) {
      rejections.add(given.rejected("is not an alert_id of this folder"));
      return;
    }
    String revision = given.revision();
    List<Revision> since =
        revision == null ? alert.revisions() : alert.revisionsFrom(revision).orElse(List.of());
    Decision decision = given.decision().restoredFrom(alert.decisionsIn(since));
    if (since.isEmpty()) {
      rejections.add(given.rejected("has no revision \"" + revision + "\" in this folder"));
    } else if (given.statusContradicts() && isUntouched(alert, given, decision, since)) {
      rejections.add(
          given.rejected(
              "has \"%s\" under status, which is not read. Write it under decision"
                  .formatted(given.status())));
    } else if (since.stream().anyMatch(later -> decision.equals(later.decision()))) {
      if (revision == null && !alert.stands(decision.verdict()) && alert.mergedInto() == null) {
        rejections.add(
            given.rejected(
                "was decided in these words before, and is %s since. Decide it in the latest alerts.csv"
                    .formatted(alert.status().label())));
      }
    } else if (alert.mergedInto() != null) {
      rejections.add(given.rejected("was merged into " + alert.mergedInto() + ". Decide that one"));
    } else if (!decision.equals(alert.decision())) {
      record(
          alert,
          given,
          decision,
          revision == null ? since.subList(since.size() - 1, since.size()) : since);
    }
  }

  /** Whether the row's decision is still the one that its file was written with. */
  private static boolean isUntouched(
      Alert alert, Decision.Given given, Decision decision, List<Revision> since) {
    Decision shown = given.revision() == null ? alert.decision() : since.get(0).decision();
    return shown != null && shown.verdict() == decision.verdict();
  }

  /** {@code since} starts with the revision that the analyst saw. */
  private void record(Alert alert, Decision.Given given, Decision decision, List<Revision> since) {
    Facts seen = since.get(0).facts();
    List<String> unseen = decision.clears() ? alert.changesSince(seen) : List.of();
    boolean outdated = !unseen.isEmpty() || (decision.clears() && alert.stands(CONFIRMED));
    if (outdated && since.size() > 1 && alert.decision() != null) {
      rejections.add(
          given.rejected(
              "was %s after this file was written. Decide it in the latest alerts.csv"
                  .formatted(alert.decision().verdict().label())));
      return;
    }
    recorded++;
    Alert decided = alert.with(decision.verdict(), "decided by an analyst", decision).revised();
    log(decided, seen);
    if (alert.isClosed()) {
      Alert closed = decided.with(CLOSED, alert.cause(), unseen.isEmpty() ? decision : null);
      change(closed);
      if (!decision.clears() && !alert.stands(CONFIRMED)) {
        closures.add(Closure.of(closed, Closure.Kind.CONFIRMED_LATE, true));
      }
    } else if (unseen.isEmpty()) {
      alerts.put(alert.alertId(), decided);
    } else {
      change(StatusRules.reopened(decided, unseen).revised());
    }
  }

  /**
   * @param rows the customer's rows that have hits, or could not be screened
   * @param customer its fields, if related rows are among those
   * @param left whether the customer was in the previous input, and is not in this one
   */
  void screened(
      List<ScreenedRow> rows, @Nullable Customer customer, boolean left, Entities entities) {
    List<Match> matches = entities.matches(rows, customer);
    Map<String, Match> successors = Successors.of(alerts.values(), matches);
    boolean incomplete = rows.stream().anyMatch(row -> row.problem() != null);
    IdentityHashMap<Match, List<Alert>> earlierByMatch = new IdentityHashMap<>();
    for (Alert alert : alerts.values().stream().sorted(SURVIVOR_FIRST).toList()) {
      Match match = successors.get(alert.alertId());
      if (match != null) {
        earlierByMatch.computeIfAbsent(match, any -> new ArrayList<>()).add(alert);
      } else if (!alert.isClosed()) {
        close(alert, left, incomplete, entities);
      }
    }
    for (Match match : matches) {
      List<Alert> earlier = earlierByMatch.get(match);
      if (earlier == null) {
        change(Alert.raise(customerKey, match, List.copyOf(alerts.keySet()), now));
      } else {
        List<Alert> live = earlier.stream().filter(alert -> !alert.isClosed()).toList();
        follow(live.isEmpty() ? earlier.subList(0, 1) : live, match);
      }
    }
    deferred.forEach(this::decideNow);
    closures.removeIf(closure -> !requireNonNull(alerts.get(closure.alertId())).isClosed());
  }

  /** An alert stays where the customer's row could not be screened, which proves nothing. */
  private void close(Alert alert, boolean left, boolean incomplete, Entities entities) {
    List<Listing> matched = alert.facts().parties().subList(0, alert.match().hits().size());
    if (left) {
      close(
          alert,
          Closure.Kind.CUSTOMER_LEFT,
          customerKey.startsWith(RowDigest.UNKEYED)
              ? "the customer left the input, or its screened fields changed"
              : "the customer left the input");
    } else if (matched.stream().noneMatch(entities::hasListOf)) {
      close(alert, Closure.Kind.LIST_NOT_SCREENED, "the party's list was not screened against");
    } else if (matched.stream().allMatch(party -> entities.find(party).isEmpty())) {
      close(alert, Closure.Kind.DELISTED, "the party was delisted");
    } else if (incomplete) {
      follow(List.of(alert), alert.match());
    } else {
      Involvement who = alert.match().involvement();
      close(
          alert,
          Closure.Kind.NO_LONGER_MATCHES,
          who.isCustomer()
              ? "the customer no longer matches the entity"
              : who.title() + " no longer matches the entity, or is no longer in the input");
    }
  }

  private void close(Alert alert, Closure.Kind kind, String cause) {
    Alert closed = alert.with(CLOSED, cause, alert.decision());
    change(closed);
    closures.add(Closure.of(closed, kind, alert.stands(CONFIRMED)));
  }

  /** The first of the earlier alerts continues as this match, and takes the others over. */
  private void follow(List<Alert> earlier, Match match) {
    Alert before = earlier.get(0);
    Alert after = StatusRules.continued(before.with(match), earlier);
    boolean reopening = after.status() == REOPENED && before.status() != REOPENED;
    if (reopening || !after.changesSince(before.facts()).isEmpty()) {
      after = after.revised();
    }
    if (after.status() == CLEARED
        && before.match().participant() == null
        && match.involvement().further()) {
      after = after.with(CLEARED, FURTHER_EVIDENCE, after.decision());
      toReview.add(after.alertId());
    }
    alerts.put(after.alertId(), after);
    if (after.status() != before.status()) {
      log(after, after.facts());
    }
    for (Alert other : earlier.subList(1, earlier.size())) {
      Alert merged = other.mergedInto(after);
      change(merged);
      closures.add(Closure.of(merged, Closure.Kind.MERGED, other.stands(CONFIRMED)));
    }
  }

  private void change(Alert alert) {
    alerts.put(alert.alertId(), alert);
    log(alert, alert.facts());
  }

  /** A customer's events of one run are a millisecond apart, so that their times sort them. */
  private void log(Alert alert, Facts shown) {
    Decision decision = alert.isClosed() ? null : alert.decision();
    events.add(
        new Event(
            alert.alertId(),
            runId,
            now.plusMillis(events.size()),
            alert.status(),
            alert.cause(),
            decision == null ? null : decision.note(),
            decision == null ? null : decision.decidedBy(),
            customerKey,
            alert.match().entityId(),
            shown.partyIds()));
  }
}
