"use strict";
// The records and links, which the file holds compressed. The overview does not wait for them.

const records = new Map();

const links = [];

async function inflate(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

const rowsOf = async (section) => (await Promise.all(section.blocks.map(inflate))).flat();

let entitiesWithRecords = 0;

async function loadDetails() {
  const [recordRows, linkRows] = await Promise.all([run.records, run.links].map(rowsOf));
  entitiesWithRecords = recordRows.length;
  for (const party of recordRows.flat()) records.set(party.party_id, party);
  for (const link of linkRows.map(readPair)) {
    links.push(link);
    entityOfParty.get(link.leftId)?.links.push(link);
  }
  for (const entity of entities) [entity.weakestLink] = spanningLinks(entity.links);
}

/** A party's record. Where that was left out, as much of it as its listing gives. */
function recordOf(partyId) {
  if (records.has(partyId)) return records.get(partyId);
  const listing = entityOfParty.get(partyId)?.listings.find((one) => one.partyId === partyId);
  return {
    party_id: partyId,
    primary_name: { full_name: listing?.name ?? partyId },
    programs: listing?.programmes,
    listed_on: listing?.listedOn,
  };
}

const recordsOf = (entity) => entity.listings.map(({ partyId }) => recordOf(partyId));
