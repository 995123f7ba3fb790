"use strict";
// Says which lists the server has and how old they are, and offers them as a filter.

function listLine(list) {
  const ago = list.age_days > 1 ? ` (${counted(list.age_days, "day")} ago)` : "";
  return h(
    "p",
    sourceBadge(list.source),
    " ",
    h("span.count", `${counted(list.count, "entry", "entries")}, `),
    `${publicationText(list)}${ago} `,
    listMarks(list),
  );
}

/** Redrawn only when a run brings other lists, so that it keeps its ticks and the focus. */
function showListFilter(sources) {
  const filter = byId("list-filter");
  const boxes = [...filter.querySelectorAll("input")];
  if (boxes.map((box) => box.value).join() === sources.join()) return;
  const ticked = boxes.filter((box) => box.checked).map((box) => box.value);
  fill(
    filter.querySelector(".chips"),
    sources.map((source) => sourceCheckbox("source", source, ticked)),
  );
  filter.hidden = sources.length < 2;
}

/** Called with every search too, as the server takes up new runs while the page stays open. */
async function showLists() {
  try {
    const { lists, warning } = await ask("health");
    registerLists(lists);
    fill(
      byId("lists"),
      [...knownLists.values()].map(listLine),
      warning && h("p.notice.warn", capitalised(warning)),
    );
    showListFilter([...knownLists.keys()]);
  } catch (error) {
    fill(byId("lists"), h("p", `The lists' dates are not known. ${error.message}`));
  }
}
