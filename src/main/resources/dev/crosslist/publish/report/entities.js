"use strict";
// The entities: those that several lists share, with their weakest link, or all of them.

const ON_SEVERAL = SOURCES.length === 2 ? "On both lists" : "On several lists";

/** Where links are left out, the strongest go first. */
const certainty = (entity) => entity.weakestLink?.score ?? 1;

function scoreBand(score) {
  if (score >= 0.99) return "0.99 and over";
  return score >= 0.9 ? "0.90 to 0.99" : "0.00 to 0.90";
}

const onHowMany = (lists) => `On ${counted(lists, "list")}`;

const byName = (a, b) => COLLATOR.compare(a.name, b.name);

function entitiesView(state) {
  const shared = countOf(combinationCounts, isOnSeveral);
  const showsAll = state.has("all") || shared === 0;
  const choices = [
    { text: ON_SEVERAL, count: shared, href: "#entities", isCurrent: !showsAll },
    { text: "All", count: totalOf(run.entities), href: "#entities?all=1", isCurrent: showsAll },
  ];
  return [
    viewHeading(
      "Entities",
      showsAll
        ? "Each party once, with all its entries. Open one to read them."
        : "Entries taken to be one party, the least certain first. Open one to see why.",
      h("div.line", downloadOnceDecided(), shared > 0 && switchBetween(choices)),
    ),
    omissionNotice("entities", "records", "links", "decisions"),
    entities.length
      ? entityTable(showsAll ? allEntities() : sharedEntities(state), state)
      : h("div.card", emptyState("No entities", "The run has no party to show.")),
  ];
}

const entityFilters = () => [
  TYPE_FILTER,
  ...(SOURCES.length > 1
    ? [{ name: "list", all: "All lists", values: ({ sources }) => sources }]
    : []),
  { name: "programme", all: "All programmes", values: ({ listings }) => programmeLabels(listings) },
];

function allEntities() {
  const { name, lists, type, born, listedOn } = ENTITY_COLUMNS;
  return {
    rows: [...entities].sort(byName),
    filters: [
      ...entityFilters(),
      ...(SOURCES.length > 2
        ? [
            {
              name: "lists",
              all: "On any number",
              values: ({ sources }) => [onHowMany(sources.length)],
            },
          ]
        : []),
    ],
    columns: [name, lists, programmesColumn(({ listings }) => listings), type, born, listedOn],
    file: "entities.csv",
  };
}

function sharedEntities(state) {
  const { name, lists, type } = ENTITY_COLUMNS;
  const searchAll = () =>
    location.assign(addressOf("entities", { all: 1, q: state.get("q") ?? "" }));
  const reason = {
    title: SOURCES.length > 2 ? "Weakest link" : "Reason",
    style: "wide",
    cell: ({ weakestLink: link, listings }) =>
      link && [
        listings.length > 2 && h("strong", `${sourceOf(link.leftId)} ↔ ${sourceOf(link.rightId)} `),
        sentence(link.reason),
      ],
  };
  const score = {
    title: "Score",
    style: "narrow",
    sortBy: certainty,
    cell: (entity) =>
      entity.weakestLink && [h("strong", scoreText(certainty(entity))), " ", linkMarks(entity)],
  };
  return {
    rows: entities.filter(isOnSeveral).sort((a, b) => certainty(a) - certainty(b) || byName(a, b)),
    filters: [
      ...entityFilters().filter((filter) => filter.name !== "list" || SOURCES.length > 2),
      { name: "score", all: "All scores", values: (entity) => [scoreBand(certainty(entity))] },
    ],
    columns: [
      name,
      SOURCES.length > 2 ? lists : programmesColumn(({ listings }) => listings),
      reason,
      type,
      score,
    ],
    advice: [
      "Those on one list only are not shown here. ",
      h("button.plain", { onclick: searchAll }, "Search all entities"),
    ],
    file: "shared-entities.csv",
  };
}

/** What the analyst has decided on an entity's links. */
function linkMarks(entity) {
  const marks = () =>
    distinct(entity.links.map((link) => decisionOn(link).decision)).map(decisionBadge);
  const element = h(
    "span",
    { "data-shows-decisions": "", ondecided: () => fill(element, marks()) },
    marks(),
  );
  return element;
}
