"use strict";
// Draws records side by side, with their agreements and conflicts marked.

const VALUES_SHOWN = 5;
const FIRST_ROWS = ["Names", "Type", "Born", "Birthplace", "Nationality", "Gender"];
const LAST_ROWS = [
  "Related to",
  "Legal basis",
  "Sanction",
  "Last updated",
  "Statement of reasons",
  "Remarks",
];

/** Texts on one line where they fit, and otherwise each on its own. */
const sideBySide = (texts, separator) =>
  texts.map((text, index) => [
    h("span.unit", isolated(text), index < texts.length - 1 && h("span.muted", separator)),
    " ",
  ]);

/** Why two entries are, or may be, one party. */
const verdictOn = (parties, score, reason) =>
  h(
    "div.verdict",
    h("p.score", h("strong", scoreText(score)), h("small", "score")),
    h("div", h("h2", sideBySide(parties.map(nameOf), " ↔")), h("p", sentence(reason))),
  );

/** Each of `sides` is a column: one party, or an array of the parties of one entity. */
function recordTable(sides, evidence = []) {
  const columns = sides.map((side) => [side].flat());
  const facts = columns.map(mergedFacts);
  const labels = new Set(facts.flatMap((side) => [...side.keys()]));
  const givenBy = (label) => facts.filter((side) => side.has(label)).length;
  const between = [...labels]
    .filter((label) => !FIRST_ROWS.includes(label) && !LAST_ROWS.includes(label))
    .sort((a, b) => givenBy(b) - givenBy(a));
  const isMany = columns.length > 2;
  const sources = isMany && columns.map(([party]) => sourceOf(party.party_id));
  const rows = [...FIRST_ROWS, ...between, ...LAST_ROWS]
    .filter((label) => labels.has(label))
    .map((label) =>
      recordRow(
        label,
        facts.map((side) => side.get(label) ?? []),
        evidence,
        sources,
      ),
    );
  const table = h(
    `table.record.${isMany ? "many" : columns.length === 2 ? "two" : ""}`,
    h("thead", h("tr", h("td"), columns.map(recordHeading))),
    h("tbody", rows),
  );
  table.style.setProperty("--columns", columns.length);
  return isMany
    ? h("div.scrolls", { tabindex: 0, role: "region", "aria-label": "Records" }, table)
    : table;
}

/** Each value once. In a column of several parties, its note names the lists that give it. */
function mergedFacts(parties) {
  if (parties.length === 1) return factsOf(parties[0]);
  const byLabel = new Map();
  for (const party of parties) {
    for (const [label, values] of factsOf(party)) {
      const byKey = byLabel.get(label) ?? byLabel.set(label, new Map()).get(label);
      for (const value of values) {
        const first = byKey.get(value.key) ?? { ...value, sources: [] };
        byKey.set(value.key, { ...first, sources: [...first.sources, sourceOf(party.party_id)] });
      }
    }
  }
  const noted = (value) => ({
    ...value,
    note: joined(value.note, distinct(value.sources).join(" ")),
  });
  return new Map([...byLabel].map(([label, byKey]) => [label, [...byKey.values()].map(noted)]));
}

const recordHeading = (parties) =>
  h("th", { scope: "col" }, h("strong", isolated(nameOf(parties[0]))), parties.map(listingLine));

/** Who lists the party, since when and under which programmes. */
function listingLine({ party_id: id, uk_group_id: groupId, programs = [], listed_on: since }) {
  const about = [
    programs.join(", "),
    since && `since ${day(since)}`,
    groupId && `Group ID ${groupId}`,
  ];
  return h(
    "p.listed",
    sourceBadge(sourceOf(id)),
    " ",
    h("span.reference", { title: id }, referenceOf(id)),
    " ",
    kindBadge(sourceOf(id)),
    " ",
    h("small", sideBySide(about.filter(Boolean), " ·")),
  );
}

/** On a phone, many columns stand one below the other, so each cell names its list. */
function recordRow(label, sides, evidence, sources) {
  const { shared, verdict } = agreement(label, sides, evidence);
  return h(
    `tr.${verdict?.row ?? ""}`,
    h("th", { scope: "row" }, label, verdict && badge(verdict.text, verdict.tone)),
    sides.map((values, at) =>
      values.length
        ? h("td", sources && sourceBadge(sources[at]), valueList(values, shared, evidence))
        : h("td.silent", h("small", sources ? "–" : "Not given")),
    ),
  );
}

/** Values that are shared or were scored come first, so that a long list never folds them away. */
function valueList(values, shared, evidence) {
  const scored = new Set(evidence.flatMap(({ leftValue, rightValue }) => [leftValue, rightValue]));
  const rank = ({ key, text }) => shared.has(key) + scored.has(text);
  const items = [...values]
    .sort((a, b) => rank(b) - rank(a))
    .map(({ text, note, key }) =>
      h("li", valueText(text, shared.has(key)), note ? h("small", note) : null),
    );
  const folded = items.length > VALUES_SHOWN + 1 ? items.splice(VALUES_SHOWN) : [];
  return h(
    "div",
    h("ul", items),
    folded.length > 0 && h("details", h("summary", `${folded.length} more`), h("ul", folded)),
  );
}

const MAX_UNFOLDED_TEXT = 240;

/** Prose would make a narrow column very tall, so its end waits behind a button. */
function valueText(text, isShared) {
  const characters = [...text];
  const element = h(isShared ? "bdi.shared" : "bdi", text);
  if (characters.length <= MAX_UNFOLDED_TEXT * 1.25) return element;
  const unfold = () => {
    fill(element, text).tabIndex = -1;
    element.focus();
  };
  const start = characters.slice(0, MAX_UNFOLDED_TEXT).join("");
  return fill(element, `${start}… `, h("button.plain", { onclick: unfold }, "Read all"));
}
