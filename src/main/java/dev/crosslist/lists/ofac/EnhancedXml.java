package dev.crosslist.lists.ofac;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.files.Text;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.StreamFormat;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.KnownElements;
import dev.crosslist.lists.xml.XmlFile;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** OFAC's Enhanced XML: SDN_ENHANCED.XML and CONS_ENHANCED.XML. Each record stands on its own. */
public record EnhancedXml(String source) implements OfacFormat, StreamFormat {
  private static final KnownElements ELEMENTS =
      new KnownElements(EnhancedXml.class, "enhanced-elements.txt");

  @Override
  public String name() {
    return "OFAC Enhanced XML";
  }

  /** A delta file has the same root, and tells what to do with each record. */
  @Override
  public boolean recognises(FileHead head) {
    return head.xmlRoot().equals("sanctionsData")
        && Stream.of("DeltaFile", "<publicationType>", " action=\"")
            .noneMatch(head.text()::contains);
  }

  @Override
  public Cursor<Party> parties(Input file, Notes notes) throws IOException {
    return new XmlFile(file, Set.of("entities", "referenceValues", "featureTypes"))
        .filterMap(element -> read(element, new Place(file.name(), element.line()), notes));
  }

  private Optional<Party> read(Element element, Place place, Notes notes) {
    switch (element.name()) {
      case "entity" -> {
        if (element.attribute("action") != null) {
          throw place.fault("this is an OFAC delta file, which holds only changes");
        }
        ELEMENTS.countUnknown(element, notes);
        return notes
            .rejections()
            .readOrReject(
                place,
                () -> EnhancedEntity.party(source, element, place, notes),
                () -> Long.toString(place.number("id", element.attribute("id"))),
                element::allValues);
      }
      case "publicationInfo" -> header(element, place, notes);
      case "referenceValue", "featureType" -> {} // The records repeat these labels.
      default -> notes.count(Notes.UNKNOWN_ELEMENT, element.name());
    }
    return Optional.empty();
  }

  private static void header(Element header, Place place, Notes notes) {
    String date = header.text("dataAsOf");
    if (date != null) {
      notes.publishedOn(place.day("dataAsOf", date));
    }
    String programs =
        Text.join(
            ", ",
            header.all("filters", "sanctionsPrograms", "sanctionsProgram").stream()
                .map(Element::text));
    if (programs != null) {
      notes.warn("the file was exported with a filter, and holds only the programmes " + programs);
    }
  }
}
