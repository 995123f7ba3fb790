package dev.crosslist.lists.ofac.advanced;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.Input;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.StreamFormat;
import dev.crosslist.lists.ofac.OfacFormat;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.XmlFile;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.Set;

/** OFAC's Advanced XML: SDN_ADVANCED.XML and CONS_ADVANCED.XML, in either namespace. */
public record AdvancedXml(String source) implements OfacFormat, StreamFormat {
  private static final Set<String> SECTIONS =
      Set.of(
          "Locations",
          "IDRegDocuments",
          "DistinctParties",
          "ProfileRelationships",
          "SanctionsEntries",
          "SanctionsEntryLinks");

  @Override
  public String name() {
    return "OFAC Advanced XML";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.xmlRoot().equals("Sanctions");
  }

  /**
   * Programmes follow the last party, so none is finished before the file ends. The XML streams by,
   * and only the parties are held: far less than the file, whose size is limited.
   */
  @Override
  public Cursor<Party> parties(Input file, Notes notes) throws IOException {
    Publication publication = new Publication(source, file.name(), notes);
    try (XmlFile xml = new XmlFile(file, SECTIONS)) {
      for (Element record = xml.next(); record != null; record = xml.next()) {
        publication.add(record);
      }
    }
    return publication.parties();
  }
}
