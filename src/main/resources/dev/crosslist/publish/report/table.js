"use strict";
// A table that searches, filters, sorts and pages. Its state lives in the address, so links and reloads keep it.

const PAGE_SIZE = 50;
const COLLATOR = new Intl.Collator("en", { numeric: true });
const searchable = new WeakMap();

/**
 * @param spec.columns `{title, cell(row), sortBy(row)?, style?}`
 * @param spec.filters `{name, all, values(row)}`: a menu of the values that occur
 * @param spec.text the texts of a row that the search box looks in
 * @param spec.csv `{file, header, cells(row)}`
 * @param spec.advice what else to try when nothing matches; optional
 * @param spec.changed called when the search, a filter or the order changes; optional
 * @param spec.open called with the rows found and the index of one; optional
 */
function dataTable(spec, state) {
  const body = h("tbody");
  const head = h("tr", spec.columns.map(heading));
  const summary = h("span.muted", { role: "status" });
  const nothing = emptyState(
    "Nothing matches",
    "Try fewer words, or clear a filter. ",
    spec.advice,
  );
  const previous = h("button", { onclick: () => turn(-1) }, "Previous");
  const next = h("button", { onclick: () => turn(1) }, "Next");
  const download = () =>
    downloadCsv(spec.csv.file, [spec.csv.header, ...found.map(spec.csv.cells)]);
  const search = h("input", {
    type: "search",
    dir: "auto",
    placeholder: spec.hint,
    "aria-label": spec.hint,
    value: state.get("q"),
    oninput: () => set("q", search.value),
  });
  const element = h(
    "section.card.flush",
    h(
      "div.tools",
      search,
      spec.filters.map(menu),
      h("button", { onclick: download }, "Download CSV"),
    ),
    h("table.rows", h("thead", head), body),
    nothing,
    h("div.pager.line.spread", summary, h("span.line", previous, next)),
  );
  let found = [];
  let first = 0;

  function menu({ name, all, values }) {
    const counts = tally(spec.rows.flatMap((row) => distinct(values(row))));
    if (state.has(name) && !counts.has(state.get(name))) counts.set(state.get(name), 0);
    const options = [...counts.keys()]
      .sort(COLLATOR.compare)
      .map((value) =>
        h(
          "option",
          { value, selected: value === state.get(name) && "" },
          `${value} (${number(counts.get(value))})`,
        ),
      );
    const onchange = (event) => set(name, event.target.value);
    return h(
      "select",
      { name, "aria-label": capitalised(name), onchange },
      h("option", { value: "" }, all),
      options,
    );
  }

  function heading({ title, sortBy, style = "" }) {
    const sort = () => set("sort", state.get("sort") === title ? `-${title}` : title);
    return h(
      `th.${style}`,
      { scope: "col" },
      sortBy ? h("button.plain", { onclick: sort }, title) : title,
    );
  }

  function set(name, value) {
    if (value) state.set(name, value);
    else state.delete(name);
    remember(state);
    select();
    spec.changed?.();
  }

  function textOf(row) {
    if (!searchable.has(row))
      searchable.set(row, wordsOf(spec.text(row).flat().join(" ")).join(" "));
    return searchable.get(row);
  }

  function select() {
    const words = wordsOf(state.get("q") ?? "");
    const filters = spec.filters.filter(({ name }) => state.has(name));
    found = spec.rows.filter(
      (row) =>
        filters.every(({ name, values }) => values(row).includes(state.get(name))) &&
        words.every((word) => textOf(row).includes(word)),
    );
    sort(state.get("sort") ?? "");
    first = 0;
    draw();
  }

  function sort(order) {
    const sign = order.startsWith("-") ? -1 : 1;
    const index = spec.columns.findIndex(
      ({ title, sortBy }) => sortBy && title === order.replace(/^-/, ""),
    );
    for (const cell of head.cells) cell.removeAttribute("aria-sort");
    if (index < 0) return;
    head.cells[index].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const { sortBy } = spec.columns[index];
    const compare = (a, b) => (typeof a === "number" ? a - b : COLLATOR.compare(a, b));
    found.sort((a, b) => sign * compare(sortBy(a), sortBy(b)));
  }

  function turn(pages) {
    first += pages * PAGE_SIZE;
    draw();
    element.scrollIntoView();
  }

  function draw() {
    const page = found.slice(first, first + PAGE_SIZE);
    fill(
      body,
      page.map((row, index) =>
        h(
          spec.open ? "tr.opens" : "tr",
          { onclick: () => spec.open?.(found, first + index) },
          spec.columns.map(({ cell, style = "" }) => h(`td.${style}`, cell(row))),
        ),
      ),
    );
    fill(
      summary,
      page.length
        ? `${number(first + 1)}–${number(first + page.length)} of ${number(found.length)}`
        : "0 rows",
    );
    nothing.hidden = page.length > 0;
    previous.disabled = first === 0;
    next.disabled = first + PAGE_SIZE >= found.length;
  }

  select();
  return element;
}

/** How often each value occurs. */
function tally(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}
