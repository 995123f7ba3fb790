"use strict";
// Shows the alerts of the statuses that the address names.

const VIEWS = [
  { name: "undecided", title: "To decide", statuses: ["new", "reopened", "open"] },
  { name: "confirmed", title: "Confirmed", statuses: ["confirmed"] },
  { name: "cleared", title: "Cleared", statuses: ["cleared"] },
];

const totalOf = (view) => view.statuses.reduce((sum, each) => sum + page.counts.by_status[each], 0);

const search = h("input", {
  id: "search",
  type: "search",
  placeholder: "Search names, keys and ids",
  "aria-label": "Search",
  oninput: showView,
  onkeydown: leaveOnEnter,
});
const analyst = h("input", {
  id: "analyst",
  placeholder: "Your name",
  "aria-label": "Your name, for the record",
  value: stored(ANALYST),
  oninput: () => store(ANALYST, analyst.value),
  onkeydown: leaveOnEnter,
});
const download = h("button.primary", { id: "download-decisions", onclick: downloadDecisions });
const queue = h("div.stack");
let visit = new AbortController();

function leaveOnEnter(event) {
  if (event.key === "Enter") byId("view").focus({ preventScroll: true });
}

function countDecisions() {
  const count = decisionRows().length;
  download.disabled = count === 0;
  fill(download, count ? `Download ${counted(count, "decision")}` : "Download decisions");
}

function isSought(alert, words) {
  const texts = [alert.alert_id, alert.customer_key, alert.entity_id, listedName(alert)];
  const names = [alert.customer_name, alert.role, ...ofParticipant(alert, "names")];
  const all = wordsOf([...texts, ...alert.party_ids, ...names].join(" "));
  return words.every((word) => all.some((each) => each.startsWith(word)));
}

function showView() {
  const view = VIEWS.find(({ name }) => location.hash === `#${name}`) ?? VIEWS[0];
  const held = page.alerts.filter((alert) => view.statuses.includes(alert.status));
  const words = wordsOf(search.value);
  const alerts = words.length ? held.filter((alert) => isSought(alert, words)) : held;
  visit.abort();
  visit = new AbortController();
  markCurrent(view.name);
  fill(
    queue,
    held.length < totalOf(view) &&
      h(
        "p.notice.warn",
        `This page holds ${number(held.length)} of these ${number(totalOf(view))} alerts. alerts.csv has them all.`,
      ),
    alerts.length
      ? alertQueue(alerts, countDecisions, visit.signal)
      : h(
          "div.card",
          emptyState("No alerts", held.length ? "None fits the search." : "None has this status."),
        ),
  );
}

function heading() {
  const { input, edition } = page.run;
  const counts = VIEWS[0].statuses.map((each) => `${number(page.counts.by_status[each])} ${each}`);
  const lists = edition.lists.map((list) => `${list.source} (${publicationText(list)})`);
  return h(
    "div",
    h("h1", `Alerts: ${counts.join(", ")}`),
    h(
      "p.muted",
      isolated(input),
      ` against ${AND.format(lists)}. Clear an alert that is not the listed party, and confirm one that is. `,
      "Then download the decisions, and give the file to the next run as --decisions.",
    ),
  );
}

const warnings = (lines) =>
  lines.length > 0 &&
  h(
    "details.notice.warn",
    h("summary", `The run gave ${counted(lines.length, "warning")}`),
    lines.map((line) => h("p", sentence(line))),
  );

registerLists(page.run.edition.lists);
fill(
  document.querySelector("nav"),
  VIEWS.map((view) =>
    h("a", { href: `#${view.name}` }, view.title, totalOf(view) > 0 && badge(number(totalOf(view)))),
  ),
);
fill(byId("run"), `Run of ${moment(page.run.started_at)}`);
fill(
  byId("view"),
  heading(),
  staleNotice(page.run.edition.lists),
  warnings(page.run.warnings),
  h("div.line", search, analyst, download),
  queue,
);
addEventListener("hashchange", showView);
countDecisions();
showView();
