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
  const place = byId("name-answer");
  answerIn(place, "Searching…", async () => {
    if (!query.has("name") && !query.has("id"))
      return h("p.notice.warn", "Type a name or a number to search for.");
    return nameAnswer(query, await ask(`screen?${query}&limit=${HITS_ASKED}`));
  });
}

function nameAnswer(query, { results, warnings, total_hits: total, total_alerts: allAlerts }) {
  const alerts = results.filter((hit) => hit.is_match);
  const discounted = results.filter((hit) => hit.discounted);
  const similar = results.filter((hit) => !hit.is_match && !hit.discounted);
  const asked = ["“", isolated(query.get("name") ?? query.get("id")), "”"];
  const searched = query.has("type") ? `No entry of the type ${query.get("type")}` : "No entry";
  return [
    alerts.length
      ? [
          h(
            "div.notice.bad",
            h("h2", counted(allAlerts, "alert"), " for ", asked),
            h("p", "Open an entry to check whether it is the party that you mean."),
          ),
          h("div.card.flush", hitRows(alerts)),
        ]
      : h(
          discounted.length ? "div.notice.warn" : "div.notice.good",
          h("h2", discounted.length ? "No alert for " : "No match for ", asked),
          h("p", `${searched} on either list is close enough for an alert.`),
        ),
    warnings.map((warning) => h("p.muted", sentence(capitalised(warning)))),
    discounted.length > 0 && [
      h("h2", "Discounted ", h("small", "the name would alert, but the other details differ")),
      h("div.card.flush", hitRows(discounted)),
    ],
    similar.length > 0 && similarNames(similar),
    total > results.length &&
      h(
        "p.muted",
        `These are the best ${results.length} of ${number(total)} hits. A fuller name or a birth date narrows them.`,
      ),
  ];
}

function similarNames(hits) {
  const list = h("div.card.flush", hitRows(hits.slice(0, SIMILAR_SHOWN)));
  const showAll = () => {
    fill(list, hitRows(hits));
    more.remove();
    list.querySelectorAll("button")[SIMILAR_SHOWN].focus();
  };
  const more = h(
    "div",
    h("button", { onclick: showAll }, `Show ${hits.length - SIMILAR_SHOWN} more`),
  );
  return [
    h("h2", "Similar names ", h("small", "below the alert threshold")),
    list,
    hits.length > SIMILAR_SHOWN && more,
  ];
}
