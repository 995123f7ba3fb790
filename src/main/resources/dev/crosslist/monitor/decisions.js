"use strict";
// The run as AlertsPage wrote it, and the decisions kept in this browser since.

const page = JSON.parse(byId("data").textContent);

const parties = new Map(page.parties.map((party) => [party.party_id, party]));

const ANALYST = "crosslist.analyst";

/** By revision, so that a decision never shows on an alert that has changed since. */
const storageKey = (alert) => `crosslist.alert ${alert.alert_id} ${alert.revision}`;

const isSettled = (alert) => ["cleared", "confirmed"].includes(alert.status);

const onRecord = (alert) => ({
  decision: isSettled(alert) ? alert.status : null,
  note: alert.note ?? "",
  by: alert.decided_by ?? "",
});

const decisionOn = (alert) => stored(storageKey(alert)) ?? onRecord(alert);

function decide(alert, change) {
  store(storageKey(alert), { ...decisionOn(alert), by: stored(ANALYST) ?? "", ...change });
}

/** The decisions that the folder does not have yet. */
function decisionRows() {
  return page.alerts.flatMap((alert) => {
    const { decision, note, by } = decisionOn(alert);
    const before = onRecord(alert);
    return decision && (decision !== before.decision || note !== before.note)
      ? [[alert.customer_key, alert.alert_id, decision, note, by || stored(ANALYST), alert.revision]]
      : [];
  });
}

const downloadDecisions = () =>
  downloadCsv("alert-decisions.csv", [
    ["customer_key", "alert_id", "decision", "note", "decided_by", "revision"],
    ...decisionRows(),
  ]);
