package dev.crosslist.lists.uk;

import static java.util.Objects.requireNonNull;

import dev.crosslist.files.Cursor;
import dev.crosslist.files.TableRow;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.xml.Element;
import dev.crosslist.lists.xml.XmlFile;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** OFSI's ConList.xml, in the layouts from before and since 2022. Each record is one row. */
public final class ConListXml implements UkRowFormat {
  private static final long serialVersionUID = 1L;
  private static final Map<String, Layout> RECORDS =
      Map.of(
          "FinancialSanctionsTarget",
          Layout.XML_SINCE_2022,
          "ConsolidatedList",
          Layout.XML_BEFORE_2022);

  @Override
  public String name() {
    return "OFSI ConList XML";
  }

  @Override
  public boolean recognises(FileHead head) {
    return RECORDS.keySet().stream().anyMatch(tag -> head.xmlRoot().equals("ArrayOf" + tag));
  }

  @Override
  public Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException {
    notes.warn(CONLIST_CLOSED);
    Map<Layout, Map<String, String>> fields = new EnumMap<>(Layout.class);
    return new XmlFile(files.main(), Set.of())
        .records(
            RECORDS.keySet(),
            notes,
            (record, place) -> Long.toString(place.number(Layout.GROUP_ID, record.text("GroupID"))),
            (record, place) -> {
              Layout layout = requireNonNull(RECORDS.get(record.name()));
              Map<String, String> cells =
                  cells(record, fields.computeIfAbsent(layout, Layout::fields), place, notes);
              return new ListRow(layout.party(cells, place), place, cells);
            });
  }

  private static Map<String, String> cells(
      Element record, Map<String, String> fields, Place place, Notes notes) {
    Map<String, String> cells = new HashMap<>();
    for (Element child : record.children()) {
      String field = fields.get(TableRow.key(child.name()));
      if (field == null || !child.children().isEmpty()) {
        notes.count(Notes.UNKNOWN_ELEMENT, record.name() + "/" + child.name());
      } else if (child.text() != null
          && !field.equals(Layout.UNUSED)
          && cells.put(field, child.text()) != null) {
        throw place.fault("<" + record.name() + "> holds <" + child.name() + "> twice");
      }
    }
    joinBirthDate(cells);
    return cells;
  }

  /** The older layout's DateOfBirth is a timestamp, which cannot leave out a day or a month. */
  private static void joinBirthDate(Map<String, String> cells) {
    String year = cells.get("Birth year");
    if (year != null) {
      String day = StringUtils.leftPad(cells.getOrDefault("Birth day", ""), 2, '0');
      String month = StringUtils.leftPad(cells.getOrDefault("Birth month", ""), 2, '0');
      cells.put(SimpleField.BIRTH_DATE.tag, day + "/" + month + "/" + year);
    }
  }
}
