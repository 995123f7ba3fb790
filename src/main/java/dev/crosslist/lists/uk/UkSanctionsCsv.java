package dev.crosslist.lists.uk;

import dev.crosslist.files.Cursor;
import dev.crosslist.lists.FileHead;
import dev.crosslist.lists.FileSet;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import java.io.IOException;
import java.util.List;

/** The FCDO's UK-Sanctions-List.csv. A party is all the rows with one Unique ID. */
public final class UkSanctionsCsv implements UkRowFormat {
  private static final long serialVersionUID = 1L;

  @Override
  public String name() {
    return "UK Sanctions List CSV";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.countColumns(List.of("Name 6", "Unique ID", "Name type", "Regime Name")) >= 3;
  }

  @Override
  public Cursor<ListRow> rows(FileSet files, Notes notes) throws IOException {
    return TableRows.open(files.main(), List.of(Layout.FCDO_CSV), notes);
  }
}
