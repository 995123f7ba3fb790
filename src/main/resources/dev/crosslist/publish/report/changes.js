"use strict";
// What changed since the run before.

const CHANGE_KINDS = ["added", "removed", "amended", "linked", "unlinked"];
const CHANGE_TONES = { added: "warn", removed: "bad", linked: "good" };

const noChangesText = () =>
  run.previous_run
    ? "Nothing has changed."
    : "This is the first run in its folder, so there is nothing to compare with.";

function changeDetail({ change, fields, otherPartyId }) {
  if (!otherPartyId) return fields.map(labelled).join(", ");
  if (change === "linked") return `Now matches ${otherPartyId}`;
  if (change === "unlinked") return `No longer matches ${otherPartyId}`;
  return `${fields.map(labelled).join(", ")} (was ${otherPartyId})`;
}

/** The name opens the party's entity, unless the party has left its list. */
function changedName({ partyId, name }) {
  const entity = entityOfParty.get(partyId);
  return entity
    ? h("button.plain", { onclick: () => openEntity([entity], 0) }, isolated(name))
    : isolated(name);
}

function changesView(state) {
  const heading = viewHeading(
    "Changes",
    run.previous_run && `Since the run of ${moment(run.previous_run)}.`,
    downloadOnceDecided(),
  );
  if (!totalOf(run.changes))
    return [heading, h("div.card", emptyState("No changes", noChangesText()))];
  const rank = (row) => CHANGE_KINDS.indexOf(row.change);
  return [
    heading,
    omissionNotice("changes"),
    dataTable(
      {
        rows: changes.sort((a, b) => rank(a) - rank(b)),
        hint: "Search names and ids",
        text: (row) => [row.name, row.partyId, row.otherPartyId],
        filters: [
          { name: "change", all: "All changes", values: (row) => [capitalised(row.change)] },
          {
            name: "list",
            all: "All lists",
            values: (row) => [row.partyId, row.otherPartyId].filter(Boolean).map(sourceOf),
          },
          { name: "field", all: "All fields", values: (row) => row.fields.map(labelled) },
        ],
        columns: [
          {
            title: "Change",
            style: "narrow",
            sortBy: rank,
            cell: (row) => badge(capitalised(row.change), CHANGE_TONES[row.change]),
          },
          { title: "Name", sortBy: (row) => row.name, cell: changedName },
          {
            title: "Entry",
            style: "medium",
            sortBy: (row) => row.partyId,
            cell: (row) => row.partyId,
          },
          { title: "What changed", style: "wide", cell: changeDetail },
        ],
        csv: {
          file: "changes.csv",
          header: ["change", "party_id", "name", "fields", "other_party_id"],
          cells: (row) => [
            row.change,
            row.partyId,
            row.name,
            row.fields.join("; "),
            row.otherPartyId,
          ],
        },
      },
      state,
    ),
  ];
}
