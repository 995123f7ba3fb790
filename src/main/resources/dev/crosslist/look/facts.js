"use strict";
// Turns a row of `parties` into labelled lists of values. Any empty column may be missing from it.

const nameOf = (party) => party.primary_name.full_name;

/** `key` is what two lists must share to agree: by default the words, in any order. */
const fact = (text, note, key = wordsOf(text).sort().join(" ") || text) => ({ text, note, key });

const plainFacts = (...texts) =>
  texts
    .flat()
    .filter(Boolean)
    .map((text) => fact(text));

const joined = (...parts) => parts.filter(Boolean).join(", ");

const FORMER_OR_NEW = { FKA: "formerly", NKA: "now" };

/** A value is `vague` where many parties share it, as with a nickname or a bare country. */
function nameFact(name) {
  const vague = name.alias_quality === "weak";
  return {
    ...fact(name.full_name, joined(FORMER_OR_NEW[name.alias_type], vague && "weak alias")),
    vague,
  };
}

const birthFact = (date) => fact(date.iso, date.approximate && "approximate", date.iso);

const addressFact = (place) => ({
  ...fact(
    joined(
      place.address,
      place.city,
      place.state_province,
      place.postal_code,
      place.region,
      place.country,
    ),
  ),
  vague: !place.address,
});

function numberFact(id) {
  const kind = id.id_type === "Other" || id.id_type === "Shared Code" ? id.as_published : null;
  const key = wordsOf(id.id_number)
    .join("")
    .replace(/^0+(?=.)/, "");
  return fact(id.id_number, joined(kind, id.country), key);
}

/** A map from label to values, in the order in which an analyst checks them. */
function factsOf(party) {
  const facts = new Map();
  const add = (label, values) => {
    for (const value of values) {
      if (!facts.has(label)) facts.set(label, []);
      const known = facts.get(label);
      if (!known.some((other) => other.text === value.text)) known.push(value);
    }
  };
  const particulars = {
    ...party.vessel_info,
    ...party.aircraft_info,
    vessel_imo: null,
    vessel_mmsi: null,
  };

  add("Names", [party.primary_name, ...(party.aliases ?? [])].map(nameFact));
  add("Type", plainFacts(party.entity_type));
  add("Born", (party.birth_dates ?? []).map(birthFact));
  add("Birthplace", plainFacts(party.places_of_birth));
  add("Nationality", plainFacts(party.nationalities, party.citizenships));
  add("Gender", plainFacts(party.gender));
  for (const id of party.id_documents ?? [])
    add(id.id_type === "Other" ? "Other numbers" : id.id_type, [numberFact(id)]);
  add("IMO", plainFacts(party.vessel_info?.vessel_imo));
  add("MMSI", plainFacts(party.vessel_info?.vessel_mmsi));
  for (const [column, text] of Object.entries(particulars))
    add(labelled(column).replace("grt", "GRT"), plainFacts(text));
  add("Title or position", plainFacts(party.title));
  add("Addresses", (party.addresses ?? []).map(addressFact));
  for (const { field, value } of party.details ?? [])
    add(field === "Position" ? "Title or position" : field, plainFacts(value));
  add(
    "Related to",
    (party.relationships ?? []).map((tie) => fact(tie.name, tie.relationship_type)),
  );
  add("Legal basis", plainFacts(party.legal_authorities));
  add("Remarks", plainFacts(party.remarks));
  return facts;
}
