"use strict";
// Says where records agree or conflict. It reads the values themselves, whatever the score.

const AGREES = { text: "✓ Agrees", tone: "good", row: "agrees" };
const CLOSE = { text: "≈ Close", tone: "", row: "close" };
const DIFFERS = { text: "✕ Differs", tone: "bad", row: "differs" };

/** One party has many addresses and posts, but two values of these count against a match. */
const CAN_CONFLICT = new Set([
  "Type",
  "Born",
  "Nationality",
  "Gender",
  "Passport",
  "National ID",
  "Tax ID",
  "Registration Number",
  "Statistical Number",
  "IMO",
  "Company IMO",
  "LEI",
  "UN Reference",
  "Aircraft Serial",
  "Year built",
]);

/** What a list did, rather than who the party is. */
const NOT_COMPARED = new Set(["Legal basis", "Sanction", "Last updated", "Remarks"]);

/** The rows in which the scorer sees a likeness that is short of equality. */
const EVIDENCE_OF_ROW = new Map([
  ["Names", "name"],
  ["Birthplace", "birthplace"],
  ["Addresses", "address"],
  ["Title or position", "role"],
  ["Website", "website"],
]);

/** Whether two ISO dates, each of any precision or a range, could be the same day. */
function datesOverlap(one, other) {
  const [from, to = from] = one.split("/");
  const [otherFrom, otherTo = otherFrom] = other.split("/");
  return from <= `${otherTo}~` && otherFrom <= `${to}~`;
}

const isIsoDate = (text) => /^\d{4}/.test(text);

/** The keys that several sides have, and the row's verdict. One conflict outweighs any agreement. */
function agreement(label, sides, evidence) {
  const pairs = sides.flatMap((left, at) =>
    sides.slice(at + 1).map((right) => pairAgreement(label, left, right, evidence)),
  );
  return {
    shared: new Set(pairs.flatMap(({ shared }) => [...shared])),
    verdict: [DIFFERS, AGREES, CLOSE].find((kind) => pairs.some(({ verdict }) => verdict === kind)),
  };
}

function pairAgreement(label, left, right, evidence) {
  const shared = new Set();
  if (NOT_COMPARED.has(label) || !left.length || !right.length) return { shared };
  const rightKeys = new Set(right.map((value) => value.key));
  for (const { key } of left) if (rightKeys.has(key)) shared.add(key);
  if (shared.size) {
    const isFirm = (key) =>
      [left, right].every((side) => side.some((value) => value.key === key && !value.vague));
    return { shared, verdict: [...shared].some(isFirm) ? AGREES : CLOSE };
  }

  if (label === "Born") {
    if (![...left, ...right].every(({ key }) => isIsoDate(key))) return { shared };
    if (left.some((one) => right.some((other) => datesOverlap(one.key, other.key))))
      return { shared, verdict: CLOSE };
  }
  if (CAN_CONFLICT.has(label)) return { shared, verdict: DIFFERS };
  const alike = evidence.some(
    ({ field, weight }) => field === EVIDENCE_OF_ROW.get(label) && weight > 0,
  );
  return { shared, verdict: alike ? CLOSE : null };
}
