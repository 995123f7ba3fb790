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
