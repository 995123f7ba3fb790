"use strict";
// Shows the view that the address names.

const VIEWS = [
  { name: "overview", draw: overviewView },
  { name: "entities", draw: entitiesView, count: totalOf(run.entities) },
  SOURCES.length > 1 && { name: "gaps", draw: gapsView },
  SOURCES.length > 1 && { name: "review", draw: reviewView, count: questions.length },
  { name: "changes", draw: changesView, count: totalOf(run.changes) },
].filter(Boolean);

/** Null once the records and links are loaded, and until then what a view shows in their place. */
let placeholder = h("p.empty.loading", "Opening the records…");

let visit = new AbortController();

const currentView = () => VIEWS.find(({ name }) => name === viewOfAddress()) ?? VIEWS[0];

function showView() {
  const view = currentView();
  visit.abort();
  visit = new AbortController();
  document.querySelector("dialog")?.close();
  markCurrent(view.name);
  document.title = `${capitalised(view.name)} · Crosslist report, ${day(run.started_at)}`;
  const state = new URLSearchParams(location.hash.split("?")[1]);
  fill(
    byId("view"),
    view === VIEWS[0] ? view.draw() : (placeholder ?? view.draw(state, visit.signal)),
  );
  scrollTo(0, 0);
}

async function showDetails() {
  try {
    await loadDetails();
    migrateStoredDecisions();
    placeholder = null;
  } catch (error) {
    placeholder = h(
      "p.notice.warn",
      `The records could not be opened: the browser is too old, or the file is damaged. ${error.message}`,
    );
  }
  if (currentView() !== VIEWS[0]) showView();
}

fill(
  document.querySelector("nav"),
  VIEWS.map(({ name, count }) =>
    h("a", { href: `#${name}` }, capitalised(name), count > 0 && badge(number(count))),
  ),
);
const staleSources = run.lists.filter((list) => list.stale).map((list) => list.source);
fill(
  byId("run"),
  staleSources.length > 0 && [
    h("a", { href: "#overview" }, badge(`${staleSources.join(", ")} not updated`, "bad")),
    " ",
  ],
  `Run of ${moment(run.started_at)}`,
);
addEventListener("hashchange", () => {
  showView();
  byId("view").focus({ preventScroll: true });
});
showView();
showDetails();
