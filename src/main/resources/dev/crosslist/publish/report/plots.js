"use strict";
// The parts of the overview's plots. They are plain elements, so they reflow and can be read aloud.

const BARS_SHOWN = 10;

const percent = (share) => `${100 * share}%`;

const legend = (...keys) =>
  h(
    "p.legend",
    keys.map(([tone, text]) => h("span", h(`i.${tone}`), text)),
  );

/** `parts` pairs a colour with a count. */
function shareBar(parts) {
  const segments = parts.filter(([, count]) => count > 0);
  return h(
    "span.share",
    segments.map(([tone, count]) => h(`i.${tone}`, { style: { flexGrow: count } })),
  );
}

/** One bar that fills `share` of the width. */
const lengthBar = (tone, share) =>
  h("span.share", h(`i.${tone}`, { style: { flexBasis: `max(2px, ${percent(share)})` } }));

const plotCard = (title, ...content) => h("section.card.plot", h("h2", title), content);

/** The first bars, with the others folded below them. */
function foldedBars(bars, noun, shown = BARS_SHOWN) {
  const rest = bars.slice(shown);
  return h(
    "div",
    bars.slice(0, shown),
    rest.length > 0 && h("details", h("summary", counted(rest.length, `more ${noun}`)), rest),
  );
}

/** Adds up the counts that have the same key. Gives `[key, count]`, the largest first. */
function totalsBy(counts, keyOf) {
  const totals = new Map();
  for (const row of counts) totals.set(keyOf(row), (totals.get(keyOf(row)) ?? 0) + row.count);
  return [...totals].sort(([one, a], [other, b]) => b - a || COLLATOR.compare(one, other));
}
