"use strict";
// How the lists overlap: in all, by type, pair by pair, and by combination.

const PARTY_TYPES = ["Individual", "Entity", "Vessel", "Aircraft"];

/** The groups that the entities divide into, each `{tone, text, test, href}`. */
function overlapGroups() {
  const shared = { tone: "both", text: ON_SEVERAL, test: isOnSeveral, href: "#entities" };
  if (SOURCES.length > 2) {
    const test = (row) => !isOnSeveral(row);
    return [
      shared,
      {
        tone: "rejected",
        text: "On one list only",
        test,
        href: addressOf("entities", { all: 1, lists: onHowMany(1) }),
      },
    ];
  }
  const [left, right] = SOURCES.map((source) => ({
    tone: listColour(source),
    text: `${source} only`,
    test: listedBy([source], otherSources([source])),
    href: gapsAddress([source], otherSources([source])),
  }));
  return [left, shared, right];
}

const groupBar = (groups, counts) =>
  shareBar(groups.map(({ tone, test }) => [tone, countOf(counts, test)]));

function overlapCard() {
  const groups = overlapGroups();
  const figures = groups.map(({ tone, text, test, href }) =>
    h(
      "a",
      { href },
      h("strong", number(countOf(combinationCounts, test))),
      h("span", h(`i.${tone}`), text),
    ),
  );
  return h("section.card", h("div.figures", figures), groupBar(groups, combinationCounts));
}

function typePlot() {
  const groups = overlapGroups();
  const rows = PARTY_TYPES.map((type) => [
    type,
    combinationCounts.filter((row) => row.type === type),
  ])
    .filter(([, counts]) => counts.length > 0)
    .map(([type, counts]) =>
      h(
        "div.type-row",
        h(
          "div.line.spread",
          type,
          h(
            "small",
            groups.map(({ test, text }, at) => [
              at > 0 && " · ",
              h(
                test === isOnSeveral ? "strong" : "span",
                `${number(countOf(counts, test))} ${text.replace("On", "on")}`,
              ),
            ]),
          ),
        ),
        groupBar(groups, counts),
      ),
    );
  return plotCard(
    "Which kinds of party do the lists share?",
    legend(...groups.map(({ tone, text }) => [tone, text])),
    rows,
  );
}

function matrixPlot() {
  const row = (source) => {
    const total = countOf(combinationCounts, listedBy([source]));
    const cells = SOURCES.map((other) =>
      other === source ? h("td.own", number(total)) : matrixCell(source, other, total),
    );
    return h("tr", h("th", { scope: "row" }, sourceBadge(source)), cells);
  };
  const heads = SOURCES.map((source) => h("th", { scope: "col" }, sourceBadge(source)));
  const table = h(
    "table.matrix",
    h("thead", h("tr", h("td"), heads)),
    h("tbody", SOURCES.map(row)),
  );
  table.style.setProperty("--lists", SOURCES.length);
  return plotCard(
    "How many entities do two lists share?",
    h("p.legend", "The percentage is of the row's list, whose total is on the diagonal."),
    h("div.scrolls", table),
  );
}

/** Only a whole list shows as 100%, and only no entity as 0%. */
function percentText(count, total) {
  const rounded = Math.round((100 * count) / total);
  if (count === 0 || count === total) return count ? "100%" : "0%";
  return rounded === 0 ? "<1%" : `${Math.min(99, rounded)}%`;
}

function matrixCell(source, other, total) {
  const count = countOf(combinationCounts, listedBy([source, other]));
  const share = count && count / total;
  // No text is legible on the middle of the range, so the tints stay light.
  const background = `color-mix(in srgb, #5fb3b7 ${percent(share)}, var(--page))`;
  const title = `${number(count)} of ${number(total)} on the ${source} list are also on the ${other} list`;
  return h(
    "td",
    h(
      "a",
      { href: gapsAddress([source, other], []), title, "aria-label": title, style: { background } },
      h("strong", number(count)),
      h("small", percentText(count, total)),
    ),
  );
}

const MAX_COMBINATIONS = 100;

/** An UpSet plot, on its side: each entity counts under the exact set of its lists. */
function combinationPlot() {
  const totals = totalsBy(combinationCounts, ({ sources }) => sources.join());
  const largest = totals[0]?.[1];
  const bars = totals.slice(0, MAX_COMBINATIONS).map(([key, count]) => {
    const on = key.split(",");
    const off = otherSources(on);
    return h(
      "a.combination",
      { href: gapsAddress(on, off), "aria-label": `${gapSentence({ on, off })}: ${number(count)}` },
      h(
        "span.slots",
        SOURCES.map((source) =>
          h(on.includes(source) ? "span" : "span.absent", sourceBadge(source)),
        ),
      ),
      lengthBar(on.length > 1 ? "both" : "rejected", count / largest),
      h("small", h("strong", number(count))),
    );
  });
  return plotCard(
    "Which combinations of lists are commonest?",
    h("p.legend", "Entities that are on exactly these lists."),
    foldedBars(bars, "combination"),
  );
}
