package dev.crosslist.lists.eu;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.StreamFormat;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.KnownElements;
import dev.crosslist.lists.xml.XmlFile;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.Set;
import org.apache.commons.lang3.Strings;

/**
 * The EU's financial sanctions file in its XML format 1.1, where nearly all values are attributes.
 */
public final class EuXml implements StreamFormat {
  private static final long serialVersionUID = 1L;
  private static final KnownElements ELEMENTS = new KnownElements(EuXml.class, "elements.txt");

  @Override
  public String name() {
    return "EU XML 1.1";
  }

  @Override
  public String source() {
    return "EU";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.xmlRoot().equals("export")
        && Strings.CS.containsAny(head.text(), "fpi/fsd/export", "sanctionEntity");
  }

  @Override
  public Cursor<Party> parties(Input file, Notes notes) throws IOException {
    XmlFile xml = new XmlFile(file, Set.of());
    notes.publishedOn("generationDate", xml.root().value("generationDate"));
    return xml.records(
        Set.of("sanctionEntity"),
        notes,
        EuXml::reference,
        (entity, place) -> {
          ELEMENTS.countUnknown(entity, notes);

          return EuEntity.read(entity, place, notes).build(source(), reference(entity, place));
        });
  }

  private static String reference(Element entity, Place place) {
    return Long.toString(place.number("logicalId", entity.value("logicalId")));
  }
}
