"use strict";
// The entities that a search found, and the dialog that opens one.

const OUTCOMES = ["alert", "discounted", "similar"];

const outcomeOf = (hit) => (hit.is_match ? "alert" : hit.discounted ? "discounted" : "similar");

/** Each is `{best, outcome, hits}`. An entity alerts if any of its entries does. */
function entitiesOf(hits) {
  const byEntity = new Map();
  for (const hit of hits)
    byEntity.set(hit.entity_id, [...(byEntity.get(hit.entity_id) ?? []), hit]);
  return [...byEntity.values()].map((found) => {
    const outcome = OUTCOMES.find((one) => found.some((hit) => outcomeOf(hit) === one));
    return { best: found.find((hit) => outcomeOf(hit) === outcome), outcome, hits: found };
  });
}

const entityRows = (entities) => h("ul", entities.map(entityRow));

function entityRow({ best, outcome, hits }) {
  const all = (field) => distinct(hits.flatMap((hit) => hit[field]));
  const about = [
    best.sdn_type,
    all("dates_of_birth").length > 0 && `born ${all("dates_of_birth").join(", ")}`,
    all("nationalities").join(", "),
  ];
  const partyIds = distinct([...all("party_id"), ...all("also_listed_as")]).sort();
  return h(
    outcome === "alert" ? "li.hit.alert" : "li.hit",
    { onclick: () => openEntity(best) },
    h("p.score", h("strong", scoreText(best.score)), h("small", outcome)),
    h(
      "div",
      h(
        "p.line",
        h("button.plain", isolated(best.primary_name)),
        h("span.muted", sideBySide(about.filter(Boolean), " ·")),
      ),
      best.matched_name !== best.primary_name &&
        h(
          "p",
          h("span.muted", best.weak_alias ? "Weak alias " : "Alias "),
          isolated(best.matched_name),
        ),
      h("p", sentence(capitalised(best.reason))),
      h(
        "div.listings",
        partyIds.map((id) =>
          hitListing(
            id,
            hits.find((hit) => hit.party_id === id),
            outcome,
          ),
        ),
      ),
    ),
  );
}

/** An entry that the search did not find itself has no `hit`, and shows only its id. */
function hitListing(partyId, hit, entityOutcome) {
  const line = listingLine({ party_id: partyId, programs: hit?.programs });
  if (hit?.discounted && entityOutcome === "alert") line.append(" ", badge("Discounted", "warn"));
  return line;
}

function openEntity(hit) {
  const dialog = openDialog();
  fill(dialog.title, isolated(hit.primary_name));
  answerIn(dialog.body, "Opening the entity…", async () => {
    const { entity_id: id, listings } = await ask(`entry/${encodeURIComponent(hit.party_id)}`);
    return entityDetail({ id, parties: listings, links: linksAmong(listings) });
  });
}

/** Each link once: the answer gives it from both of its ends. */
const linksAmong = (listings) =>
  listings.flatMap(({ party_id: leftId, links }) =>
    links
      .filter((link) => leftId < link.party_id)
      .map(({ party_id: rightId, score, reason }) => ({ leftId, rightId, score, reason })),
  );
