"use strict";
// Draws one entity: the links that hold it together, above all its records.

/**
 * @param entity `{id, parties, links}`, where a link is `{leftId, rightId, score, reason, evidence}`
 * @param explain gives what to show below a link's verdict. It is called whenever one is chosen
 */
function entityDetail({ id, parties, links }, explain = () => null) {
  const sides = [...parties].sort((a, b) => (a.party_id < b.party_id ? -1 : 1));
  const holding = spanningLinks(links);
  const further = links.filter((link) => !holding.includes(link)).sort((a, b) => a.score - b.score);
  const evidence = links.flatMap((link) => link.evidence ?? []);
  const records = recordTable(sides, evidence);
  const headings = [...records.querySelectorAll("thead th")];
  const chosen = h("div.stack");
  const chips = new Map(links.map((link) => [link, linkChip(link, () => choose(link))]));
  const chipsOf = (some) =>
    h(
      "div.chips",
      some.map((link) => chips.get(link)),
    );

  function choose(link) {
    const isEnd = (party) => [link.leftId, link.rightId].includes(party.party_id);
    chips.forEach((chip, own) => chip.setAttribute("aria-pressed", own === link));
    headings.forEach((cell, at) =>
      cell.classList.toggle("linked", sides.length > 2 && isEnd(sides[at])),
    );
    fill(chosen, verdictOn(sides.filter(isEnd), link.score, link.reason), explain(link));
  }

  if (links.length) choose(holding[0]);
  return [
    entitySummary(id, sides),
    links.length > 1 &&
      h(
        "section.links",
        h("h3", "The links that hold it together ", h("small", "the weakest first")),
        chipsOf(holding),
        further.length > 0 &&
          h(
            "details",
            h("summary", `${counted(further.length, "further link")} between its entries`),
            chipsOf(further),
          ),
      ),
    links.length > 0 && chosen,
    records,
  ];
}

/**
 * The strongest links that connect the entries (a maximum spanning tree, by Kruskal's algorithm),
 * the weakest of them first. An entity is as certain as that one: a weaker link only repeats others.
 */
function spanningLinks(links) {
  const sets = unionFind();
  const strongestFirst = [...links].sort((a, b) => b.score - a.score);
  return strongestFirst.filter(({ leftId, rightId }) => sets.union(leftId, rightId)).reverse();
}

/** Disjoint sets of ids. `union` tells whether it joined two sets. */
function unionFind() {
  const parents = new Map();
  const find = (id) => (parents.has(id) ? find(parents.get(id)) : id);
  const union = (one, other) => find(one) !== find(other) && !!parents.set(find(one), find(other));
  return { find, union };
}

const linkChip = ({ leftId, rightId, score }, onclick) =>
  h(
    "button",
    { title: `${leftId} and ${rightId}`, onclick },
    `${sourceOf(leftId)} ↔ ${sourceOf(rightId)} `,
    h("small", scoreText(score)),
  );

function entitySummary(id, parties) {
  const sources = distinct(parties.map((party) => sourceOf(party.party_id)));
  const [since] = parties.flatMap((party) => party.listed_on ?? []).sort();
  const isPartlyDated = parties.some((party) => !party.listed_on);
  return h(
    "p.summary",
    h("strong", `On ${theLists(sources)}${sources.length === 1 ? " only" : ""}`),
    since && `, since ${day(since)}${isPartlyDated ? " or earlier" : ""}`,
    " ",
    h("small", `Entity ${id}`),
  );
}
