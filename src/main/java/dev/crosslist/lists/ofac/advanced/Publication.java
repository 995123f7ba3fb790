package dev.crosslist.lists.ofac.advanced;

import dev.crosslist.files.Cursor;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.KnownElements;
import dev.crosslist.party.Party;
import dev.crosslist.party.Relationship;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Joins the sections of one Advanced XML file as they arrive, in the order that its schema fixes.
 */
final class Publication {
  private static final KnownElements ELEMENTS =
      new KnownElements(Publication.class, "elements.txt");

  private final String source;
  private final String file;
  private final Notes notes;
  private final ValueSets values;
  private final Locations locations;
  private final Documents documents;
  private final Map<String, PendingParty> profiles = new HashMap<>();
  private final Deque<PendingParty> waiting = new ArrayDeque<>();

  Publication(String source, String file, Notes notes) {
    this.source = source;
    this.file = file;
    this.notes = notes;
    this.values = new ValueSets(notes);
    this.locations = new Locations(values, notes);
    this.documents = new Documents(values, locations, notes);
  }

  void add(Element record) {
    Place place = new Place(file, record.line());
    switch (record.name()) {
      case "ReferenceValueSets" -> {
        values.add(record);
        return;
      }
      case "DateOfIssue" ->
          notes.publishedOn(
              Dates.day(record).orElseThrow(() -> place.fault("DateOfIssue is no date")));
      case "Location" -> locations.add(record);
      case "IDRegDocument" -> documents.add(record);
      case "DistinctParty" ->
          notes
              .rejections()
              .readOrReject(
                  place,
                  () -> party(record, place),
                  () -> Long.toString(place.number("FixedRef", record.attribute("FixedRef"))),
                  record::allValues)
              .ifPresent(waiting::add);
      case "ProfileRelationship" -> relationship(record);
      case "SanctionsEntry" -> profile(record, "ProfileID").ifPresent(party -> party.entry(record));
      default -> notes.count(Notes.UNKNOWN_ELEMENT, record.name());
    }
    ELEMENTS.countUnknown(record, notes);
  }

  Cursor<Party> parties() {
    documents.countUnclaimed();

    profiles.clear();
    return Cursor.over(
        Stream.generate(waiting::remove)
            .limit(waiting.size())
            .flatMap(party -> party.build(source).stream()));
  }

  private PendingParty party(Element party, Place place) {
    List<Element> found = party.all("Profile");
    if (found.size() != 1) {
      throw place.fault("the party has " + found.size() + " profiles instead of one");
    }
    String id = place.require("profile ID", found.get(0).attribute("ID"));
    PendingParty profile = new PendingParty(party, place, values, notes);
    profile.read(party, locations, documents);
    if (profiles.putIfAbsent(id, profile) != null) {
      notes.count("repeated profile ID, whose programmes go to its first party", id);
    }
    return profile;
  }

  private void relationship(Element link) {
    String type = values.label("RelationType", link).orElse("Linked To");
    String label = link.is("Former") ? type + " (former)" : type;
    // The other side may be on the SDN list alone, and is then known by its id alone.
    String otherId = Party.US + "-" + link.attribute("To-ProfileID");
    Relationship relationship =
        profile(link, "To-ProfileID")
            .map(other -> other.asRelationship(label, source))
            .orElse(new Relationship(label, otherId, otherId));
    profile(link, "From-ProfileID").ifPresent(party -> party.relate(relationship));
  }

  private Optional<PendingParty> profile(Element referrer, String attribute) {
    String id = referrer.attribute(attribute);
    if (!profiles.containsKey(id)) {
      notes.count("reference to a missing party", referrer.name() + " to " + id);
    }
    return Optional.ofNullable(profiles.get(id));
  }
}
