"use strict";
// The analyst's decisions: those that the run was given, and those kept in this browser since.

const pairKey = ({ leftId, rightId }) => `${leftId} ${rightId}`;

const UNDECIDED = { decision: null, note: "" };

const givenDecisions = new Map(
  run.decisions.rows
    .map(([leftId, rightId, decision, note]) => ({ leftId, rightId, decision, note: note ?? "" }))
    .map((row) => [pairKey(row), row]),
);

/** One item for each pair, so that two open tabs cannot undo each other's work. */
const STORAGE_PREFIX = "crosslist.decision ";

const storedDecision = (key) => stored(STORAGE_PREFIX + key);

const storeDecision = (key, entry) => store(STORAGE_PREFIX + key, entry);

const decidedKeys = () => new Set(storedKeys().map((key) => key.replace(STORAGE_PREFIX, "")));

/** The first release stored a decision under two columns of `parties`, and not under party ids. */
function migrateStoredDecisions() {
  if (decidedKeys().size === 0) return;
  for (const pair of [...reviewPairs, ...links]) {
    const [left, right] = [pair.leftId, pair.rightId].map(recordOf);
    const earlier =
      left.uk_id && right.sdn_entry_id && storedDecision(`${left.uk_id} ${right.sdn_entry_id}`);
    if (earlier && !storedDecision(pairKey(pair))) storeDecision(pairKey(pair), earlier);
  }
}

/** What was decided in an earlier report still stands, unless this run's file decides the pair. */
function decisionOn(pair) {
  const kept = storedDecision(pairKey(pair));
  const given = givenDecisions.get(pairKey(pair));
  const { decision, note } = kept?.run === run.started_at ? kept : (given ?? kept ?? UNDECIDED);
  return { decision, note };
}

const decide = (pair, change) =>
  storeDecision(pairKey(pair), { ...decisionOn(pair), ...change, run: run.started_at });

/** The rows of the decisions file. It replaces the one that the run was given, so it repeats that. */
function decisionRows() {
  const pairs = new Map(givenDecisions);
  const decided = decidedKeys();
  for (const pair of [...questions.map((question) => question.pair), ...links])
    if (decided.has(pairKey(pair))) pairs.set(pairKey(pair), pair);
  return [...pairs.values()].flatMap((pair) => {
    const { decision, note } = decisionOn(pair);
    return decision ? [[pair.leftId, pair.rightId, decision, note]] : [];
  });
}

/** A button with the count of decisions, and a function that brings it up to date. */
function decisionsDownload() {
  const header = ["left_id", "right_id", "decision", "note"];
  const button = h("button.primary", {
    id: "download-decisions",
    onclick: () => downloadCsv("decisions.csv", [header, ...decisionRows()]),
  });
  const refresh = () => {
    const count = decisionRows().length;
    button.disabled = count === 0;
    fill(button, count ? `Download ${counted(count, "decision")}` : "Download decisions");
  };
  refresh();
  return { button, refresh };
}

const decisionBadge = (decision) =>
  decision && badge(capitalised(decision), decision === "same" ? "good" : "bad");
