"use strict";
// The entities that some lists have and others lack, for lists that the reader picks.

const gapsAddress = (on, off, more) =>
  addressOf("gaps", { on: on.join(), off: off.join(), ...more });

/** Without a choice: what the second largest list has, and the largest lacks. */
function pickedLists(state) {
  const picked = (name) => SOURCES.filter((source) => state.get(name)?.split(",").includes(source));
  if (state.has("on") || state.has("off")) return { on: picked("on"), off: picked("off") };
  const [largest, second] = [...run.lists].sort((a, b) => b.parties - a.parties);
  return { on: [second.source], off: [largest.source] };
}

const OR = new Intl.ListFormat("en-GB", { type: "disjunction" });

function gapSentence({ on, off }) {
  if (!off.length) return `On ${on.length ? theLists(on) : "any list"}`;
  if (!on.length) return `Not on the ${OR.format(off)} list`;
  if (off.length > 1 && on.length + off.length === SOURCES.length) return `On ${theLists(on)} only`;
  return `On ${theLists(on)} but not the ${OR.format(off)} one`;
}

function gapsView(state) {
  const result = h("div.stack");
  const show = () => fill(result, gapResult(pickedLists(state), state));
  const pick = ({ on, off }) => {
    state.set("on", on.join());
    state.set("off", off.join());
    state.delete("programme");
    remember(state);
    show();
  };
  show();
  const picked = pickedLists(state);
  return [
    viewHeading(
      "Gaps",
      "Parties that one list has, and for which the run found no entry on another.",
      h("div.line", downloadOnceDecided(), SOURCES.length === 2 && twoListSwitch(picked)),
    ),
    SOURCES.length > 2 && listPicker(picked, pick),
    omissionNotice("entities", "records"),
    result,
  ];
}

const twoListSwitch = ({ on, off }) =>
  switchBetween(
    SOURCES.map((source) => ({
      text: `${source} only`,
      count: countOf(combinationCounts, listedBy([source], otherSources([source]))),
      href: gapsAddress([source], otherSources([source])),
      isCurrent: on.includes(source) && off.length === 1,
    })),
  );

/** Two rows of check boxes. A list that is ticked in one row leaves the other. */
function listPicker(picked, pick) {
  const boxes = (name) => [...form.querySelectorAll(`[name=${name}]`)];
  const ticked = (name) => boxes(name).flatMap((box) => (box.checked ? box.value : []));
  const row = (name, title) =>
    h(
      "div",
      { role: "group", "aria-label": title },
      h("strong", title),
      h(
        "div.chips",
        SOURCES.map((source) => sourceCheckbox(name, source, picked[name])),
      ),
    );
  const onchange = ({ target }) => {
    const twin = boxes(target.name === "on" ? "off" : "on").find(
      (box) => box.value === target.value,
    );
    if (target.checked) twin.checked = false;
    pick({ on: ticked("on"), off: ticked("off") });
  };
  const form = h(
    "form.card.picker",
    { onchange },
    row("on", "On all of"),
    row("off", "But on none of"),
  );
  return form;
}

function gapResult(picked, state) {
  const { on, off } = picked;
  const total = countOf(combinationCounts, listedBy(on, off));
  const heading = h(
    "h2.gap",
    { role: "status" },
    `${gapSentence(picked)}: ${counted(total, "entity", "entities")}`,
  );
  if (!total)
    return [heading, h("div.card", emptyState("No gaps", "No entity is listed like this."))];

  const rows = entities.filter(listedBy(on, off)).sort(byName);
  const listingsOf = ({ listings }) =>
    listings.filter(({ source }) => !on.length || on.includes(source));
  const labelsOf = (entity) => distinct(programmeLabels(listingsOf(entity)));
  const programmes = h("ul.card.flush.choices", { "aria-label": "Programmes" });
  const counts = tally(rows.flatMap(labelsOf));
  const drawProgrammes = () =>
    fill(programmes, programmeChoices(picked, rows.length, counts, state));
  const { name, lists, type, born, listedOn } = ENTITY_COLUMNS;
  const table = entityTable(
    {
      rows,
      filters: [{ name: "programme", all: "All programmes", values: labelsOf }, TYPE_FILTER],
      columns: [
        name,
        on.length + off.length < SOURCES.length && lists,
        programmesColumn(listingsOf),
        type,
        on.length + off.length === SOURCES.length && born,
        rows.some(firstListedOn) && listedOn,
      ].filter(Boolean),
      file: `${["on", ...on, ...(off.length ? ["not", ...off] : [])].join("-").toLowerCase()}.csv`,
      changed: drawProgrammes,
    },
    state,
  );
  drawProgrammes();
  return [heading, h("div.beside", programmes, table)];
}

function programmeChoices({ on, off }, total, counts, state) {
  const choice = (text, count, programme) =>
    h(
      "li",
      h(
        "a",
        {
          href: gapsAddress(on, off, programme && { programme }),
          "aria-current": programme === state.get("programme") && "true",
        },
        h("span", text),
        h("small", number(count)),
      ),
    );
  const prefix = on.length === 1 ? programmeLabel(on[0], "") : "";
  return [
    choice("All programmes", total, null),
    [...counts]
      .sort(([, a], [, b]) => b - a)
      .map(([label, count]) => choice(label.slice(prefix.length), count, label)),
  ];
}
