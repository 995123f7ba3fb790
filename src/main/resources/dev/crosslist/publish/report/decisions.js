"use strict";
// The analyst's decisions: those that the run was given, and those kept in this browser since.

const pairKey = ({ ukId, usId }) => `${ukId} ${usId}`;

const UNDECIDED = { decision: null, note: "" };

/** A UK Ref can change under its Group ID, and the pair must not get a second decision then. */
const refOfGroup = new Map([...review, ...matches].map((pair) => [pair.uk.uk_group_id, pair.ukId]));

function readDecision({ uk_id: ref, us_id: usId, uk_group_id: ukGroupId, decision, note }) {
  const ukId = records.has(`UK-${ref}`) ? ref : (refOfGroup.get(ukGroupId) ?? ref);
  return { ukId, usId, ukGroupId, decision, note: note ?? "" };
}

const givenDecisions = new Map(run.decisions.map(readDecision).map((row) => [pairKey(row), row]));

/** One item for each pair, so that two open tabs cannot undo each other's work. */
const storageKey = (pair) => `crosslist.decision ${pairKey(pair)}`;

/** Holds what the browser refused to store, as it does in some private windows. */
const unstored = new Map();

function storedDecision(pair) {
  try {
    return unstored.get(pairKey(pair)) ?? JSON.parse(localStorage.getItem(storageKey(pair)));
  } catch {
    return null;
  }
}

/** What was decided in an earlier report still stands, unless this run's file speaks of the pair. */
function decisionOn(pair) {
  const stored = storedDecision(pair);
  const given = givenDecisions.get(pairKey(pair));
  const { decision, note } =
    stored?.run === run.started_at ? stored : (given ?? stored ?? UNDECIDED);
  return { decision, note };
}

function decide(pair, change) {
  const entry = { ...decisionOn(pair), ...change, run: run.started_at };
  try {
    localStorage.setItem(storageKey(pair), JSON.stringify(entry));
    unstored.delete(pairKey(pair));
  } catch {
    unstored.set(pairKey(pair), entry);
  }
}

/** The rows of the decisions file. It replaces the one that the run was given, so it repeats that. */
function decisionRows() {
  const pairs = new Map(givenDecisions);
  for (const pair of [...review, ...matches])
    pairs.set(pairKey(pair), { ...pair, ukGroupId: pair.uk.uk_group_id });
  return [...pairs.values()].flatMap((pair) => {
    const { decision, note } = decisionOn(pair);
    return decision ? [[pair.ukId, pair.usId, decision, note, pair.ukGroupId]] : [];
  });
}

/** Decisions on pairs of other lists are repeated too, in two further columns. */
function decisionsTable() {
  const header = ["uk_id", "us_id", "decision", "note", "uk_group_id"];
  if (run.other_decisions.length === 0) return [header, ...decisionRows()];
  return [
    [...header, "left_id", "right_id"],
    ...decisionRows().map((row) => [...row, "", ""]),
    ...run.other_decisions.map((row) => [
      "",
      "",
      row.decision,
      row.note,
      row.uk_group_id,
      row.left_id,
      row.right_id,
    ]),
  ];
}

/** A button with the count of decisions, and a function that brings it up to date. */
function decisionsDownload() {
  const button = h("button.primary", {
    id: "download-decisions",
    onclick: () => downloadCsv("decisions.csv", decisionsTable()),
  });
  const refresh = () => {
    const count = decisionRows().length;
    button.disabled = count === 0;
    fill(button, count ? `Download ${counted(count, "decision")}` : "Download decisions");
  };
  refresh();
  return { button, refresh };
}

function decisionBadge(pair) {
  const { decision } = decisionOn(pair);
  return decision && badge(capitalised(decision), decision === "same" ? "good" : "bad");
}
