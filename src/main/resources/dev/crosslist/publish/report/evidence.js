"use strict";
// A bar for each piece of evidence: to the right for one party, to the left for two.

const EVIDENCE_LABELS = new Map([
  ["prior", "Starting odds"],
  ["imo", "IMO number"],
  ["rival", "Competing match"],
  ["decision", "Analyst's decision"],
  ["cluster", "Other links"],
  ["rule", "Review rule"],
]);

/** These fields hold a verdict with its note, and the competing parties' ids: not one value from each list. */
const SEPARATORS = new Map([
  ["decision", ":"],
  ["rival", ","],
]);

/** These change the outcome, and not the score. */
const UNWEIGHTED = new Set(["decision", "cluster", "rule"]);

/** The log-odds that fill half the width, unless a weight is larger. Most pairs thus share a scale. */
const USUAL_WEIGHT = 20;

function evidenceTable(evidence) {
  // Only the learned model has a prior. The other scorer's one weight is a cosine.
  const inLogOdds = evidence.some(({ field }) => field === "prior");
  const scale = Math.max(
    inLogOdds ? USUAL_WEIGHT : 1,
    ...evidence.map(({ weight }) => Math.abs(weight)),
  );
  const isPrior = (piece) => piece.field === "prior";
  const pieces = [...evidence].sort((a, b) => isPrior(a) - isPrior(b) || b.weight - a.weight);
  return h(
    "section.evidence",
    h(
      "div",
      h("h3", "Evidence"),
      h("span"),
      h("small.sides", h("span", "against"), h("span", "for")),
    ),
    pieces.map((piece) => evidenceRow(piece, scale)),
    h(
      "small",
      inLogOdds
        ? "Weights are log-odds, and their sum gives the score."
        : "The weight of a name is its similarity, from 0 to 1.",
    ),
  );
}

const withName = (partyId) =>
  records.has(partyId) ? `${partyId} ${nameOf(records.get(partyId))}` : partyId;

function signed(weight, decimals) {
  const size = Math.abs(weight).toFixed(decimals);
  return Number(size) === 0 ? size : `${weight < 0 ? "−" : "+"}${size}`;
}

function evidenceRow({ field, leftValue, rightValue, weight }, scale) {
  const given = [...new Set([leftValue, rightValue].filter(Boolean))];
  const values = field === "rival" ? given.map(withName) : given;
  const side = field === "prior" ? "prior" : weight < 0 ? "against" : "for";
  return h(
    "div",
    h("span.muted", EVIDENCE_LABELS.get(field) ?? labelled(field)),
    h("span.values", sideBySide(values, SEPARATORS.get(field) ?? " ↔")),
    h(
      "span.weight",
      h(`i.${side}`, {
        style: {
          width: percent(Math.abs(weight) / scale / 2),
          [weight < 0 ? "right" : "left"]: "50%",
        },
      }),
    ),
    h("strong", !UNWEIGHTED.has(field) && signed(weight, scale > 1 ? 1 : 2)),
  );
}
