"use strict";
// Searches for one name or number.

const HITS_ASKED = 100;
const SIMILAR_SHOWN = 5;

function searchName(form) {
  const query = new URLSearchParams(
    [...new FormData(form)]
      .map(([name, value]) => [name, value.trim()])
      .filter(([, value]) => value),
  );
  if (query.has("source")) query.set("source", query.getAll("source").join());
  const place = byId("name-answer");
  answerIn(place, "Searching…", async () => {
    if (!query.has("name") && !query.has("id"))
      return h("p.notice.warn", "Type a name or a number to search for.");
    return nameAnswer(query, await ask(`screen?${query}&limit=${HITS_ASKED}`));
  });
}

function nameAnswer(
  query,
  { results, lists, warnings, total_hits: total, total_alerts: allAlerts },
) {
  const entities = entitiesOf(results);
  const [alerts, discounted, similar] = OUTCOMES.map((one) =>
    entities.filter(({ outcome }) => outcome === one),
  );
  const atLeast = results.filter((hit) => hit.is_match).length < allAlerts && "At least ";
  const where = theLists(lists.map(({ source }) => source).sort());
  const asked = ["“", isolated(query.get("name") ?? query.get("id")), "”"];
  const searched = query.has("type") ? `No entry of the type ${query.get("type")}` : "No entry";
  return [
    alerts.length
      ? [
          h(
            "div.notice.bad",
            h("h2", atLeast, counted(alerts.length, "alert"), " for ", asked),
            h(
              "p",
              `Searched ${where}. Open an entity to check whether it is the party that you mean.`,
            ),
          ),
          h("div.card.flush", entityRows(alerts)),
        ]
      : h(
          discounted.length ? "div.notice.warn" : "div.notice.good",
          h("h2", discounted.length ? "No alert for " : "No match for ", asked),
          h("p", `${searched} on ${where} is close enough for an alert.`),
        ),
    warnings.length > 0 &&
      h(
        "ul.warnings",
        warnings.map((warning) => h("li", sentence(capitalised(warning)))),
      ),
    discounted.length > 0 && [
      h("h2", "Discounted ", h("small", "the name would alert, but the other details differ")),
      h("div.card.flush", entityRows(discounted)),
    ],
    similar.length > 0 && similarNames(similar),
    total > results.length &&
      h(
        "p.muted",
        `These come from the best ${results.length} of ${number(total)} entries found. A fuller name or a birth date narrows them.`,
      ),
  ];
}

function similarNames(entities) {
  const list = h("div.card.flush", entityRows(entities.slice(0, SIMILAR_SHOWN)));
  const showAll = () => {
    fill(list, entityRows(entities));
    more.remove();
    list.querySelectorAll("button")[SIMILAR_SHOWN].focus();
  };
  const more = h(
    "div",
    h("button", { onclick: showAll }, `Show ${entities.length - SIMILAR_SHOWN} more`),
  );
  return [
    h("h2", "Similar names ", h("small", "below the alert threshold")),
    list,
    entities.length > SIMILAR_SHOWN && more,
  ];
}
