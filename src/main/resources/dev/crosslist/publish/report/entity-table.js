"use strict";
// What the tables of entities have in common: their search, filters, columns and CSV.

const OTHER_NAMES_SHOWN = 2;

const programmeLabel = (source, name) => `${source}: ${name}`;

const programmeLabels = (listings) =>
  listings.flatMap(({ source, programmes }) =>
    programmes.map((name) => programmeLabel(source, name)),
  );

const partyIdsOf = (entity) => entity.listings.map(({ partyId }) => partyId);

const namesOf = (entity) =>
  distinct([
    ...entity.listings.map(({ name }) => name),
    ...recordsOf(entity).flatMap(({ aliases = [] }) => aliases.map((alias) => alias.full_name)),
  ]);

const birthDatesOf = (entity) =>
  distinct(recordsOf(entity).flatMap(({ birth_dates: dates = [] }) => dates.map(({ iso }) => iso)));

const firstListedOn = (entity) =>
  entity.listings.flatMap(({ listedOn }) => listedOn ?? []).sort()[0];

const searchTextOf = (entity) => [
  entity.id,
  partyIdsOf(entity),
  namesOf(entity),
  recordsOf(entity).flatMap(({ uk_group_id: groupId, id_documents: ids = [] }) => [
    groupId,
    ...ids.map((id) => id.id_number),
  ]),
];

/** The name, and below it the other names that are not merely written otherwise. */
function entityName(entity) {
  const spellings = new Map(
    namesOf(entity)
      .reverse()
      .map((name) => [fact(name).key, name]),
  );
  spellings.delete(fact(entity.name).key);
  const others = namesOf(entity).filter((name) => spellings.get(fact(name).key) === name);
  const more = others.length - OTHER_NAMES_SHOWN;
  return [
    h("button.plain", isolated(entity.name)),
    questionsOfEntity.has(entity.id) && [" ", badge("In review", "warn")],
    h(
      "small",
      sideBySide(
        [...others.slice(0, OTHER_NAMES_SHOWN), ...(more > 0 ? [`${more} more`] : [])],
        " ·",
      ),
    ),
  ];
}

/** On a phone the table has no headings, so a date says what it is. */
const dated = (label, dates) =>
  dates.length > 0 && [h("span.on-phone", `${label} `), sideBySide(dates, "")];

const ENTITY_COLUMNS = {
  name: { title: "Name", sortBy: (entity) => entity.name, cell: entityName },
  lists: {
    title: "Lists",
    style: SOURCES.length > 3 ? "badges" : "narrow",
    sortBy: (entity) => entity.sources.length,
    cell: (entity) => sourceBadges(entity.sources),
  },
  type: { title: "Type", style: "narrow", sortBy: ({ type }) => type, cell: ({ type }) => type },
  born: {
    title: "Born",
    style: "narrow",
    sortBy: (entity) => birthDatesOf(entity).join(),
    cell: (entity) => dated("Born", birthDatesOf(entity).slice(0, 2)),
  },
  listedOn: {
    title: "First listed",
    style: "narrow",
    sortBy: (entity) => firstListedOn(entity) ?? "",
    cell: (entity) => dated("Listed", [firstListedOn(entity)].filter(Boolean)),
  },
};

/** The programmes of those listings that `listingsOf` picks. */
function programmesColumn(listingsOf) {
  const text = (entity) =>
    distinct(listingsOf(entity).flatMap(({ programmes }) => programmes)).join(", ");
  return { title: "Programmes", style: "fifth", sortBy: text, cell: text };
}

const TYPE_FILTER = { name: "type", all: "All types", values: ({ type }) => [type] };

const ENTITY_CSV = {
  entity_id: ({ id }) => id,
  name: ({ name }) => name,
  entity_type: ({ type }) => type,
  sources: ({ sources }) => sources,
  party_ids: partyIdsOf,
  programs: ({ listings }) => distinct(programmeLabels(listings)),
  first_listed_on: firstListedOn,
  dates_of_birth: birthDatesOf,
  names: namesOf,
};

/** `spec` adds `rows`, `filters` and `columns` as `dataTable` takes them, and the CSV's `file`. */
const entityTable = ({ file, ...spec }, state) =>
  dataTable(
    {
      hint: "Search names, aliases and numbers",
      text: searchTextOf,
      csv: {
        file,
        header: Object.keys(ENTITY_CSV),
        cells: (entity) =>
          Object.values(ENTITY_CSV).map((cell) => [cell(entity)].flat().join("; ")),
      },
      open: openEntity,
      ...spec,
    },
    state,
  );
