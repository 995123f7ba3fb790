"use strict";
// The histogram of scores, coloured by what became of each pair.

const OUTCOMES = [
  { name: "rejected", tone: "rejected", text: "No match" },
  { name: "review", tone: "doubtful", text: "Review" },
  { name: "match", tone: "both", text: "Match" },
];

/** On a log scale, as the few doubtful pairs matter more than the many clear ones. */
function scorePlot() {
  const { thresholds } = run;
  const bins = run.rejected_scores.map((rejected) => ({ rejected, review: 0, match: 0 }));
  for (const [[outcome, bin], count] of run.scores.rows) bins[bin][outcome] = count;
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...bins.flatMap(Object.values), 1))));
  const height = (count) => percent(count && (Math.log10(count) + 0.3) / (decades + 0.3));
  const hasReview = thresholds.review < thresholds.match;

  // Rules and clustering also decide an outcome, so a bin can hold several. Each has a bar of its own.
  const columns = bins.map((bin, at) => {
    const range = [at, at + 1].map((edge) => (edge / bins.length).toFixed(2)).join(" to ");
    const bars = OUTCOMES.filter(({ name }) => bin[name] > 0).map(({ name, tone, text }) => {
      const title = `${text}, ${range}: ${counted(bin[name], "pair")}`;
      return h(`i.${tone}`, {
        title,
        role: "img",
        "aria-label": title,
        style: { height: height(bin[name]) },
      });
    });
    return h("span.column", bars);
  });
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  const grid = Array.from({ length: decades + 1 }, (_, power) =>
    h(
      "span.gridline",
      { style: { bottom: height(10 ** power) } },
      h("small", compact.format(10 ** power)),
    ),
  );
  const marker = (name, score) =>
    h(
      `span.threshold.${name}.${score < 0.5 ? "low" : "high"}`,
      { style: { left: percent(score) } },
      h("small", `${capitalised(name)} ${score}`),
    );

  return plotCard(
    "How clear-cut are the scores?",
    legend(
      ...OUTCOMES.map(({ name, tone, text }) => [
        tone,
        `${text} ${number(sum(bins.map((bin) => bin[name])))}`,
      ]),
    ),
    h(
      "div.histogram",
      grid,
      columns,
      hasReview && marker("review", thresholds.review),
      marker("match", thresholds.match),
    ),
    h(
      "div.axis.line.spread",
      h("small", "0"),
      h("small", "Pairs by score, on a log scale"),
      h("small", "1"),
    ),
    h(
      "small",
      "A review rule, a decision or other links can overrule a score.",
      questions.length < reviewPairs.length &&
        ` The pairs in review make ${counted(questions.length, "question")}, one for each pair of entities.`,
    ),
  );
}
