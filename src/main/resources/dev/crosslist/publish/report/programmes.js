"use strict";
// How much of each of a list's programmes other lists have too.

const BARS_IN_TALL_PLOT = 16;

function programmeBars(source, others) {
  const counts = programmeCounts.filter((row) => row.source === source);
  const lacking = new Map(totalsBy(counts.filter(listedBy([], others)), ({ name }) => name));
  const elsewhere = others.length > 1 ? "on another list" : `on ${theLists(others)}`;
  const isPair = SOURCES.length === 2;
  const tone = isPair ? listColour(source) : "rejected";
  const bars = totalsBy(counts, ({ name }) => name).map(([name, total]) => {
    const only = lacking.get(name) ?? 0;
    return h(
      "a.bar-row",
      {
        href: gapsAddress([source], others, { programme: programmeLabel(source, name) }),
        title: `${name}: see the ${number(only)} not ${elsewhere}`,
      },
      h("span", name),
      shareBar([
        ["both", total - only],
        [tone, only],
      ]),
      h("small", h("strong", number(total - only)), ` of ${number(total)}`),
    );
  });
  const keys = isPair
    ? ["On both lists", `${source} only`]
    : [`Also ${elsewhere}`, `Not ${elsewhere}`];
  return [
    legend(["both", keys[0]], [tone, keys[1]]),
    foldedBars(bars, "programme", isPair ? BARS_SHOWN : BARS_IN_TALL_PLOT),
  ];
}

/** With two lists, a plot for each. With more, one plot for the lists that the reader picks. */
function programmePlots() {
  if (SOURCES.length === 2) {
    return SOURCES.map((source) =>
      plotCard(
        `How much of each ${source} programme is on ${theLists(otherSources([source]))} too?`,
        programmeBars(source, otherSources([source])),
      ),
    );
  }
  const option = (value, text) => h("option", { value }, text);
  const source = h(
    "select",
    { name: "programmes-of", onchange: chooseSource },
    SOURCES.map((code) => option(code, code)),
  );
  const other = h("select", { name: "compared-with", onchange: draw });
  const bars = h("div.plot");

  function chooseSource() {
    fill(
      other,
      option("", "any other list"),
      otherSources([source.value]).map((code) => option(code, code)),
    );
    draw();
  }
  function draw() {
    fill(
      bars,
      programmeBars(source.value, other.value ? [other.value] : otherSources([source.value])),
    );
  }

  source.value = [...run.lists].sort((a, b) => b.parties - a.parties)[0].source;
  chooseSource();
  return plotCard(
    "How much of each programme do other lists have?",
    h("p.line.muted", h("label", "Programmes of ", source), h("label", "compared with ", other)),
    bars,
  );
}
