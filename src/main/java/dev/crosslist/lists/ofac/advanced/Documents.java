package dev.crosslist.lists.ofac.advanced;

import dev.crosslist.lists.Notes;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.ofac.Feature;
import dev.crosslist.lists.ofac.Feature.Document;
import dev.crosslist.lists.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The file's documents, which wait for the identity that they belong to. */
final class Documents {

  private final ValueSets values;
  private final Locations locations;
  private final Notes notes;
  private final Map<String, List<Document>> byIdentity = new TreeMap<>();

  Documents(ValueSets values, Locations locations, Notes notes) {
    this.locations = locations;
    this.values = values;
    this.notes = notes;
  }

  void add(Element document) {
    Feature feature =
        new Feature(
            values.label("IDRegDocType", document).orElse(Document.UNLABELLED),
            document.text("IDRegistrationNo"),
            country(document),
            date(document, "Issue Date"),
            date(document, "Expiration Date"));
    boolean valid = !values.label("Validity", document).orElse("").equals("Fraudulent");
    byIdentity
        .computeIfAbsent(String.valueOf(document.attribute("IdentityID")), id -> new ArrayList<>())
        .add(
            new Document(
                feature, document.text("IssuingAuthority"), document.text("Comment"), valid));
  }

  void moveTo(PartyBuilder party, Element identity) {
    List<Document> documents = byIdentity.remove(String.valueOf(identity.attribute("ID")));
    if (documents != null) {
      documents.forEach(document -> document.addTo(party));
    }
  }

  void countUnclaimed() {
    byIdentity.keySet().forEach(id -> notes.count("documents of a missing identity", id));
  }

  /** The country that issued it, or else the one in which it was issued. */
  private @Nullable String country(Element document) {
    return values
        .value("Country", document.attribute("IssuedBy-CountryID"))
        .map(Element::text)
        .or(
            () ->
                locations
                    .find(document.attribute("IssuedIn-LocationID"))
                    .map(at -> at.address().country()))
        .orElse(null);
  }

  private @Nullable String date(Element document, String event) {
    return document.all("DocumentDate").stream()
        .filter(date -> values.label("IDRegDocDateType", date).orElse("").equals(event))
        .flatMap(date -> Dates.period(date, notes).stream())
        .findFirst()
        .orElse(null);
  }
}
