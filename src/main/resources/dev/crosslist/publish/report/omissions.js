"use strict";
// Says what the report leaves out, to stay small or to keep a watchlist private.

const omission = (held, section, what, kept, table) =>
  held < totalOf(section) &&
  `This report holds ${number(held)} of ${number(totalOf(section))} ${what}: ${kept}. ${table} has them all.`;

const BY_PRIORITY = "first those in review, then those on the most lists";

/** Each gives a sentence, or false where nothing is left out. */
const OMISSIONS = {
  entities: () =>
    omission(entities.length, run.entities, "entities", BY_PRIORITY, "The run's entities table"),
  records: () =>
    omission(
      entitiesWithRecords,
      run.records,
      "entities' whole records and aliases",
      BY_PRIORITY,
      "The run's parties table",
    ),
  links: () =>
    omission(links.length, run.links, "links", "the lowest scores", "The run's links table"),
  review: () =>
    omission(
      reviewPairs.length,
      run.review,
      "pairs to review",
      "the highest scores",
      "The run's links table",
    ),
  changes: () =>
    omission(
      changes.length,
      run.changes,
      "changes",
      "of each kind, the first by name",
      "The run's changes table",
    ),
  combinations: () =>
    combinationCounts.length < totalOf(run.combinations) &&
    "The counts leave out the rarest combinations of lists.",
  programmes: () =>
    programmeCounts.length < totalOf(run.programmes) &&
    "The counts by programme leave out the rarest combinations of lists.",
  warnings: () =>
    omission(run.warnings.rows.length, run.warnings, "warnings", "the first", "run.json"),
  decisions() {
    const missing = totalOf(run.decisions) - run.decisions.rows.length;
    return (
      missing > 0 &&
      `The download lacks ${counted(missing, "decision")} that this run was given, on a watchlist or beyond the report's size. Add its rows to your decisions file: do not replace that file.`
    );
  },
};

function omissionNotice(...kinds) {
  const sentences = kinds.map((kind) => OMISSIONS[kind]()).filter(Boolean);
  return (
    sentences.length > 0 &&
    h(
      "div.notice.warn.omitted",
      sentences.map((text) => h("p", text)),
    )
  );
}
