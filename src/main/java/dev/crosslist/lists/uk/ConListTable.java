package dev.crosslist.lists.uk;

import dev.crosslist.files.Cursor;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import java.io.IOException;
import java.util.List;

/**
 * OFSI's ConList.csv or .xlsx, with 29 columns or 36. A party is all the rows with one Group ID.
 */
public final class ConListTable implements UkRowFormat {
  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "OFSI ConList CSV or workbook";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.countColumns(List.of("Name 6", "Group ID", "Alias Type", "Group Type")) >= 3;
  }

  @Override
  public Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException {
    notes.warn(CONLIST_CLOSED);
    return TableRows.open(files.main(), List.of(Layout.CONLIST_36, Layout.CONLIST_29), notes);
  }
}
