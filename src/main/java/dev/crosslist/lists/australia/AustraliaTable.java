package dev.crosslist.lists.australia;

import dev.crosslist.files.Cursor;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Rejection;
import dev.crosslist.lists.RepeatedIds;
import dev.crosslist.lists.RowFormat;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.List;

/**
 * Australia's consolidated list, as a workbook or saved as CSV, with 12 columns or 19. It has a row
 * for each name, and a party is all the rows whose references start with the same digits.
 */
public final class AustraliaTable implements RowFormat {
  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "Australian workbook or CSV";
  }

  @Override
  public String source() {
    return "AU";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.countColumns(
            List.of(Column.NAME.header, Column.COMMITTEES.header, Column.CONTROL_DATE.header))
        >= 2;
  }

  @Override
  public Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException {
    return AustraliaRows.open(files.main(), notes);
  }

  @Override
  public List<Party> parties(List<ListRow> rows, Notes notes) {
    String reference = rows.get(0).party();
    List<Party> parties =
        ReusedReferences.split(rows).stream()
            .map(own -> AustraliaParty.read(own, notes).build(source(), reference))
            .toList();
    for (ListRow row : rows) {
      if (row.get(Column.NAME.key) == null) {
        notes
            .rejections()
            .addUncounted(
                Rejection.of(
                    row.place(), reference, "the row has no name. The rest was read", row.text()));
      }
    }
    return RepeatedIds.numberApart(parties, notes);
  }
}
