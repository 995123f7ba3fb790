"use strict";
// Checks a text, and highlights the hits in it.

function checkDocument(form) {
  const text = form.elements.text.value;
  answerIn(byId("document-answer"), "Checking the text…", async () =>
    documentAnswer(text, await ask("screen/document", { text })),
  );
}

function documentAnswer(text, { document_clear: clear, screening_results: results }) {
  const cards = new Map(
    results.filter((result) => result.is_match).map((result) => [result, findingCard(result)]),
  );
  return [
    clear
      ? h(
          "div.notice.good",
          h("h2", "No listed party found"),
          h("p", "Nothing in this text is close enough to an entry on any list for an alert."),
          h("p", "Embargoed countries and regions are not checked."),
        )
      : h(
          "div.notice.bad",
          h("h2", `${counted(cards.size, "name")} to check`),
          h("p", "Open an entity to check whether it is the party that the text means."),
        ),
    h(
      clear ? "div.reading.clear" : "div.reading",
      h(
        "div.card.text",
        { tabindex: 0, role: "region", "aria-label": "The text that was checked" },
        highlighted(text, results, cards),
      ),
      h("div.stack", [...cards.values()]),
    ),
  ];
}

function findingCard({ entity, positions, hits }) {
  const times = positions.length > 1 && `${number(positions.length)} times`;
  const where = positions.length ? times : "not in the text in these words";
  return h(
    "section.card.flush.finding",
    { tabindex: -1 },
    h("h3", isolated(entity), " ", h("small", where)),
    entityRows(entitiesOf(hits).filter(({ outcome }) => outcome === "alert")),
  );
}

/** The text in runs. Positions count code points, and where two overlap the alert shows. */
function highlighted(text, results, cards) {
  const characters = Array.from(text);
  const owners = new Array(characters.length).fill(null);
  for (const result of [...results].sort((a, b) => a.is_match - b.is_match)) {
    for (const { start, end } of result.positions) owners.fill(result, start, end);
  }
  const runs = [];
  for (let start = 0, end = 1; start < characters.length; end++) {
    if (owners[end] === owners[start]) continue;
    runs.push(
      highlight(characters.slice(start, end).join(""), owners[start], cards.get(owners[start])),
    );
    start = end;
  }
  return runs;
}

function highlight(text, result, card) {
  if (card) return h("mark", { onclick: () => card.focus() }, text);
  return result ? h("span.checked", { title: "Checked: no match" }, text) : text;
}
