"use strict";
// The run, as ReportData wrote it. Rows arrive as arrays, and get their names here.

const run = JSON.parse(byId("data").textContent);

registerLists(run.lists);

const SOURCES = run.lists.map((list) => list.source);

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** How many rows the run had in a section, whether or not the report holds them all. */
const totalOf = (section) => sum(Object.values(section.totals));

function readEntity([id, type, rows]) {
  const listings = rows.map(([partyId, name, programmes, listedOn]) => ({
    partyId,
    source: sourceOf(partyId),
    name,
    programmes,
    listedOn,
  }));
  const sources = distinct(listings.map(({ source }) => source)).sort();
  return { id, name: listings[0].name, type, listings, sources, links: [] };
}

const readPair = ([leftId, rightId, score, reason, evidence]) => ({
  leftId,
  rightId,
  score,
  reason,
  evidence: evidence.map(([field, leftValue, rightValue, weight]) => ({
    field,
    leftValue,
    rightValue,
    weight,
  })),
});

const entities = run.entities.rows.map(readEntity);

const entityOfParty = new Map(
  entities.flatMap((entity) => entity.listings.map(({ partyId }) => [partyId, entity])),
);

const reviewPairs = run.review.rows.map(readPair);

const changes = run.changes.rows.map(([change, partyId, name, fields, otherPartyId]) => ({
  change,
  partyId,
  name,
  fields,
  otherPartyId,
}));

/** These counts cover the whole run, also where `entities` does not. */
const combinationCounts = run.combinations.rows.map(([[sources, type], count]) => ({
  sources,
  type,
  count,
}));

const programmeCounts = run.programmes.rows.map(([[sources, source, name], count]) => ({
  sources,
  source,
  name,
  count,
}));

const countOf = (counts, test = () => true) => sum(counts.filter(test).map(({ count }) => count));

/** A test for the entities, or counts, that are on all the lists of `on` and none of `off`. */
const listedBy =
  (on, off = []) =>
  ({ sources }) =>
    on.every((source) => sources.includes(source)) &&
    !off.some((source) => sources.includes(source));

const isOnSeveral = ({ sources }) => sources.length > 1;

const otherSources = (sources) => SOURCES.filter((source) => !sources.includes(source));
