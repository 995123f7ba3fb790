"use strict";
// A list of hits, and the dialog that opens one.

const hitRows = (hits) => h("ul", hits.map(hitRow));

const outcomeOf = (hit) => (hit.is_match ? "alert" : hit.discounted ? "discounted" : "similar");

function hitRow(hit) {
  const about = [
    referenceOf(hit.party_id),
    hit.sdn_type,
    hit.dates_of_birth.length > 0 && `born ${hit.dates_of_birth.join(", ")}`,
    hit.nationalities.join(", "),
    hit.programs.length > 0 && `listed under ${hit.programs.join(", ")}`,
  ];
  const elsewhere = [...new Set(hit.also_listed_as.map(sourceOf))].map((source) =>
    badge(`Also on the ${source} list`),
  );
  return h(
    hit.is_match ? "li.hit.alert" : "li.hit",
    { onclick: () => openEntry(hit) },
    h("p.score", h("strong", scoreText(hit.score)), h("small", outcomeOf(hit))),
    h(
      "div",
      h("p.line", h("button.plain", isolated(hit.primary_name)), elsewhere),
      h("p.muted", sourceBadge(hit.source), " ", sideBySide(about.filter(Boolean), " ·")),
      hit.matched_name !== hit.primary_name &&
        h(
          "p",
          h("span.muted", hit.weak_alias ? "Weak alias " : "Alias "),
          isolated(hit.matched_name),
        ),
      h("p", sentence(capitalised(hit.reason))),
    ),
  );
}

function openEntry(hit) {
  const dialog = openDialog();
  fill(dialog.title, `Entry ${hit.party_id}`);
  answerIn(dialog.body, "Opening the entry…", async () =>
    entryDetail(await ask(`entry/${encodeURIComponent(hit.party_id)}`)),
  );
}

function entryDetail(entry) {
  if (!entry.linked_parties.length) {
    return [
      h("p.notice", `No entry on the ${otherSource(entry.source)} list is matched to this party.`),
      recordTable([entry]),
    ];
  }
  return entry.linked_parties.map(({ party, score, reason }) => {
    const sides = [entry, party].sort((a, b) => a.source.localeCompare(b.source));
    return [verdictOn(sides, score, reason), recordTable(sides)];
  });
}
