"use strict";
// Shows a list: how recent it is, its kind, and a check box that picks it.

const publicationText = ({ publication_date: date }) =>
  date ? `published ${day(date)}` : "no date in the file";

const listMarks = ({ source, stale }) => [
  kindBadge(source),
  " ",
  stale && badge("Not updated", "bad"),
];

const sourceCheckbox = (name, source, ticked) =>
  h(
    "label",
    h("input", { type: "checkbox", name, value: source, checked: ticked.includes(source) && "" }),
    sourceBadge(source),
  );

/** For the lists whose download failed, and whose last archived file the run reused. */
function staleNotice(lists) {
  const stale = lists.filter((list) => list.stale);
  return (
    stale.length > 0 &&
    h(
      "section.notice.bad.stale",
      h("h2", `${capitalised(theLists(stale.map((list) => list.source)))} could not be updated`),
      stale.map((list) =>
        h(
          "p",
          `The ${list.source} download failed, so the run reused the last archived file (${publicationText(list)}). Parties listed since then are missing.`,
        ),
      ),
    )
  );
}
