"use strict";
// Makes questions of the pairs to review: one for two entities, and none that decisions answer.

const entityIdsOf = ({ leftId, rightId }) =>
  [leftId, rightId].map((partyId) => entityOfParty.get(partyId)?.id ?? partyId);

const unordered = (ids) => [...ids].sort().join(" ");

const givenAsDifferent = [...givenDecisions.values()].filter(
  ({ decision }) => decision === "different",
);

/** Each is `{pair, pairs}`. The answer is recorded on `pair`: one already decided, or the likeliest. */
const questions = (() => {
  const answered = new Set(givenAsDifferent.map((pair) => unordered(entityIdsOf(pair))));
  const byEntities = new Map();
  for (const pair of reviewPairs) {
    const key = unordered(entityIdsOf(pair));
    if (!answered.has(key)) byEntities.set(key, [...(byEntities.get(key) ?? []), pair]);
  }
  return [...byEntities.values()].map((pairs) => ({
    pair: pairs.find((pair) => decisionOn(pair).decision) ?? pairs[0],
    pairs,
  }));
})();

/** A watchlist's entry never joins two entities, so nothing follows from its being the same. */
const canJoin = ({ leftId, rightId }) =>
  [leftId, rightId].every((partyId) => knownLists.get(sourceOf(partyId))?.kind !== "watchlist");

/**
 * Each question's `{decision, follows}`. By transitivity, A = B and B = C answer A and C as the same,
 * and A = B and B ≠ C answer them as different.
 */
function answers() {
  const decided = questions.map(({ pair }) => ({ ...pair, ...decisionOn(pair) }));
  const same = unionFind();
  const rootsOf = (pair) => entityIdsOf(pair).map(same.find);
  for (const pair of decided)
    if (pair.decision === "same" && canJoin(pair)) same.union(...entityIdsOf(pair));
  const apart = new Set(
    [...givenAsDifferent, ...decided.filter(({ decision }) => decision === "different")].map(
      (pair) => unordered(rootsOf(pair)),
    ),
  );
  return decided.map((pair) => {
    if (pair.decision) return { decision: pair.decision, follows: false };
    const [left, right] = rootsOf(pair);
    const decision =
      left === right ? "same" : apart.has(unordered([left, right])) ? "different" : null;
    return { decision, follows: decision !== null };
  });
}

const questionsOfEntity = new Map();
for (const question of questions) {
  for (const id of entityIdsOf(question.pair))
    questionsOfEntity.set(id, [...(questionsOfEntity.get(id) ?? []), question]);
}
