"use strict";
// Draws one alert: the customer beside the listed entity.

CAN_CONFLICT.add("Country");

const partiesOf = (alert) => alert.party_ids.map((id) => parties.get(id));

const ofCustomer = (alert, field) => distinct(alert.customers.flatMap((row) => row[field]));

const customerName = (alert) => ofCustomer(alert, "names")[0] ?? ofCustomer(alert, "numbers")[0];

const listedName = (alert) => nameOf(partiesOf(alert)[0]);

function customerFacts(alert) {
  const of = (field) => ofCustomer(alert, field);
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
  const sides = [customerFacts(alert), entityFacts(listed)];
  // Without a number, only a like name can have raised the alert.
  const weight = ofCustomer(alert, "numbers").length ? 0 : 1;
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
    h("span.side", "Customer"),
    h("strong", isolated(customerName(alert))),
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
  const title = sideBySide([customerName(alert), listedName(alert)], " ↔");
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
