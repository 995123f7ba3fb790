"use strict";
// The first screen: the lists, their overlap, warnings and what changed.

const WARNINGS_SHOWN = 3;

function overviewView() {
  const isMany = SOURCES.length > 2;
  const plots = [
    isMany && [matrixPlot(), combinationPlot()],
    SOURCES.length > 1 ? [programmePlots(), typePlot(), scorePlot()] : countPlots(),
  ];
  return [
    viewHeading(
      overviewTitle(),
      `${counted(sum(run.lists.map((list) => list.parties)), "entry", "entries")} describe ` +
        `${counted(totalOf(run.entities), "entity", "entities")}. Each counts once, however many entries it has.`,
    ),
    staleNotice(run.lists),
    SOURCES.length > 1 && overlapCard(),
    h(
      isMany ? "div.columns.many" : "div.columns",
      listsCard(),
      changesCard(),
      SOURCES.length > 1 && reviewCard(),
    ),
    !isMany && warningsNotice(),
    h("div.plots", plots),
    isMany && warningsNotice(),
    omissionNotice("entities", "review", "changes", "combinations", "programmes", "warnings"),
  ];
}

function overviewTitle() {
  if (SOURCES.length > 3) return `${SOURCES.length} lists, compared`;
  if (SOURCES.length === 0) return "No list to show";
  return `${capitalised(theLists(SOURCES))}${SOURCES.length > 1 ? ", compared" : ""}`;
}

/** One list has no overlap, so its entities are only counted. */
function countPlots() {
  const bars = (counts, keyOf, filterOf) => {
    const totals = totalsBy(counts, keyOf);
    return totals.map(([name, count]) =>
      h(
        "a.bar-row",
        { href: addressOf("entities", filterOf(name)) },
        h("span", name),
        lengthBar("both", count / totals[0][1]),
        h("small", h("strong", number(count))),
      ),
    );
  };
  const byProgramme = (name) => ({ programme: programmeLabel(SOURCES[0], name) });
  return [
    plotCard(
      "Entities by programme",
      foldedBars(
        bars(programmeCounts, ({ name }) => name, byProgramme),
        "programme",
      ),
    ),
    plotCard(
      "Entities by type",
      h(
        "div",
        bars(
          combinationCounts,
          ({ type }) => type,
          (type) => ({ type }),
        ),
      ),
    ),
  ];
}

function listsCard() {
  const rows = run.lists.map((list) =>
    h(
      "li",
      { title: list.format },
      h("span", sourceBadge(list.source)),
      h(
        "span",
        SOURCES.length > 2 &&
          list.title !== list.source && [capitalised(list.title.replace(/^the /, "")), " "],
        listMarks(list),
      ),
      h("strong", counted(list.parties, "entry", "entries")),
      h("span.muted", publicationText(list)),
    ),
  );
  const hasExportControls = run.lists.some(({ kind }) => kind === "export_controls");
  return h(
    "section.card",
    { id: "lists" },
    h("h2", SOURCES.length === 1 ? "The list" : "The lists"),
    h("ul", rows),
    hasExportControls &&
      h(
        "small",
        "Export controls restrict what may be sent to a party. As a rule they freeze no assets.",
      ),
    run.hidden_lists > 0 &&
      h(
        "small",
        `${counted(run.hidden_lists, "watchlist")} left out, so that this report can be passed on.`,
      ),
  );
}

function changesCard() {
  const counts = CHANGE_KINDS.map((kind) =>
    h(
      "a",
      { href: addressOf("changes", { change: capitalised(kind) }) },
      h("strong", number(run.changes.totals[kind] ?? 0)),
      kind,
    ),
  );
  return h(
    "section.card",
    h("h2", "Since the last run ", run.previous_run && h("small", day(run.previous_run))),
    totalOf(run.changes) ? h("div.tally", counts) : h("p.muted", noChangesText()),
  );
}

function reviewCard() {
  const leftOut = totalOf(run.review) - reviewPairs.length;
  const open = answers().filter(({ decision }) => !decision).length + leftOut;
  return h(
    "section.card",
    h("h2", "To review"),
    open
      ? [
          h(
            "p",
            h("strong", counted(open, "pair")),
            h("span.muted", " may be one party, but the evidence falls short."),
          ),
          h("a", { href: "#review" }, "Open the review queue"),
        ]
      : h("p.muted", "No pair is waiting for a decision."),
  );
}

function warningsNotice() {
  const items = run.warnings.rows.map((warning) => h("li", sentence(warning)));
  const rest = items.splice(WARNINGS_SHOWN);
  return (
    items.length > 0 &&
    h(
      "section.notice.warn.warnings",
      h("h3", counted(totalOf(run.warnings), "warning")),
      h("ul", items),
      rest.length > 0 && h("details", h("summary", `${rest.length} more`), h("ul", rest)),
    )
  );
}
