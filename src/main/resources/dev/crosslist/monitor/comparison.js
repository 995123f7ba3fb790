"use strict";
// Draws one alert: the customer beside the listed entity.

CAN_CONFLICT.add("Country");

const partiesOf = (alert) => alert.party_ids.map((id) => parties.get(id));

/** A field of the participant that matched: the customer, an owner, or a party to a payment. */
const ofParticipant = (alert, field) => distinct(alert.screened.flatMap((row) => row[field]));

const participantName = (alert) =>
  ofParticipant(alert, "names")[0] ?? ofParticipant(alert, "numbers")[0];

const isOnCustomer = (alert) => alert.role === "customer";

const customerName = (alert) =>
  isOnCustomer(alert) ? participantName(alert) : alert.customer_name || alert.customer_key;

/** As in "ubo_1, stake 60%". */
const roleText = (alert) => (alert.stake ? `${alert.title}, stake ${alert.stake}` : alert.title);

const listedName = (alert) => nameOf(partiesOf(alert)[0]);

function participantFacts(alert) {
  const of = (field) => ofParticipant(alert, field);
  return new Map([
    ["Names", plainFacts(of("names"))],
    ["Born", of("birth_dates").map((iso) => birthFact({ iso }))],
    ["Country", plainFacts(of("countries"))],
    ["Type", plainFacts(of("types"))],
    ["Numbers", of("numbers").map((text) => numberFact({ id_number: text }))],
  ]);
}

/** A customer's country and number are of no stated kind, so each meets all of the entity's. */
function entityFacts(listed) {
  const facts = mergedFacts(listed);
  const take = (label) => {
    const values = facts.get(label) ?? [];
    facts.delete(label);
    return values.map((value) => ({ ...value, note: joined(label, value.note) }));
  };
  const ids = listed.flatMap((party) => party.id_documents ?? []);
  const kinds = [...ids.map((id) => id.id_type), "Other numbers", "IMO", "MMSI"];
  const elsewhere = [
    ...listed.flatMap((party) => party.addresses ?? []).map((place) => [place.country, "Address"]),
    ...ids.map((id) => [id.country, id.id_type]),
    ...listed.map((party) => [party.vessel_info?.vessel_flag, "Flag"]),
  ].flatMap(([country, note]) => (country ? fact(country, note) : []));
  const countries = [...take("Nationality"), ...elsewhere];
  facts.set(
    "Country",
    countries.filter(({ key }, at) => countries.findIndex((each) => each.key === key) === at),
  );
  return facts.set("Numbers", distinct(kinds).flatMap(take));
}

function comparisonTable(alert) {
  const listed = partiesOf(alert);
  const sides = [participantFacts(alert), entityFacts(listed)];
  // Without a number, only a like name can have raised the alert.
  const weight = ofParticipant(alert, "numbers").length ? 0 : 1;
  const evidence = alert.hits.map((hit) => ({ field: "name", weight, rightValue: hit.matched_name }));
  const rows = distinct(sides.flatMap((side) => [...side.keys()]))
    .map((label) => [label, sides.map((side) => side.get(label) ?? [])])
    .filter(([, values]) => values.flat().length > 0)
    .map(([label, values]) => recordRow(label, values, evidence));
  const entityHeading = recordHeading(listed);
  entityHeading.prepend(h("span.side", `Listed entity ${alert.entity_id}`));
  const customerHeading = h(
    "th",
    { scope: "col" },
    h("span.side", isOnCustomer(alert) ? "Customer" : isolated(roleText(alert))),
    h("strong", isolated(participantName(alert))),
    !isOnCustomer(alert) &&
      alert.customer_name !== "" &&
      h("small", "of ", isolated(alert.customer_name), " · "),
    h("small", isolated(alert.customer_key)),
  );
  return h(
    "table.record.two",
    h("thead", h("tr", h("td"), customerHeading, entityHeading)),
    h("tbody", rows),
  );
}

function alertDetail(alert) {
  const [best, ...others] = alert.hits;
  const title = sideBySide([participantName(alert), listedName(alert)], " ↔");
  return [
    alert.status === "reopened" &&
      h("p.notice.warn.cause", h("strong", "Reopened: "), sentence(alert.cause)),
    h(
      "div.verdict",
      h("p.score", h("strong", scoreText(best.score)), h("small", "score")),
      h(
        "div",
        h("h2", title),
        h("p", sentence(best.reason)),
        others.map((hit) =>
          h("p", h("small", `${hit.party_id}, ${scoreText(hit.score)}: `, sentence(hit.reason))),
        ),
      ),
    ),
    comparisonTable(alert),
    h(
      "small",
      `${alert.alert_id} · first raised ${day(alert.first_seen)}`,
      alert.decided_by && [` · ${alert.status} by `, isolated(alert.decided_by)],
    ),
  ];
}
