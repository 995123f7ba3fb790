"use strict";
// Numbers, dates and ids as people read them.

const NUMBER = new Intl.NumberFormat("en-GB");
const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });

const number = (value) => NUMBER.format(value);

const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

const day = (iso) => DAY.format(new Date(iso));

const moment = (iso) => `${day(iso)}, ${iso.slice(11, 16)} UTC`;

/** Rounded down, so that no score looks as if it had reached a threshold that it missed. */
const scoreText = (score) => (Math.floor(score * 100 + 1e-9) / 100).toFixed(2);

const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A column's name as a label: `birth_date` is "Birth date". */
const labelled = (name) => capitalised(name.replaceAll("_", " "));

const sourceOf = (partyId) => partyId.slice(0, partyId.indexOf("-"));

const referenceOf = (partyId) => partyId.slice(partyId.indexOf("-") + 1);

const AND = new Intl.ListFormat("en-GB");

/** "the UK list", or "the EU and UK lists". */
const theLists = (sources) => `the ${AND.format(sources)} ${sources.length > 1 ? "lists" : "list"}`;

const distinct = (values) => [...new Set(values)];

const LIST_COLOURS = 8;
const LIST_KINDS = { export_controls: "Export controls", watchlist: "Watchlist" };

/** The lists by code. Their order gives them their colours, so no list is known by name. */
const knownLists = new Map();

function registerLists(lists) {
  knownLists.clear();
  for (const list of [...lists].sort((a, b) => (a.source < b.source ? -1 : 1)))
    knownLists.set(list.source, list);
}

function listColour(source) {
  if (!knownLists.has(source)) knownLists.set(source, { source });
  return `list-${[...knownLists.keys()].indexOf(source) % LIST_COLOURS}`;
}

function sourceBadge(source) {
  const { title = source, kind } = knownLists.get(source) ?? {};
  return h(
    `span.badge.source.${listColour(source)}.${kind in LIST_KINDS ? "marked" : ""}`,
    { title: [capitalised(title), LIST_KINDS[kind]].filter(Boolean).join(". ") },
    source,
  );
}

const sourceBadges = (sources) =>
  h(
    "span.sources",
    sources.map((source) => [sourceBadge(source), " "]),
  );

/** A mark for a list that is not one of sanctions. */
function kindBadge(source) {
  const kind = LIST_KINDS[knownLists.get(source)?.kind];
  return kind && badge(kind);
}

/** The words of a text without case, accents or punctuation, for searching and comparing. */
const wordsOf = (text) =>
  text
    .normalize("NFKD")
    .replace(/[\p{M}'’`ʼ]/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];
