package dev.crosslist.lists.uk;

import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.RowFormat;
import dev.crosslist.party.Party;
import java.util.List;

/** A UK format that spreads each party over rows. They differ only in how they store the rows. */
interface UkRowFormat extends RowFormat {
  String CONLIST_CLOSED =
      "OFSI's ConList closed on 28 January 2026 and lacks all designations since."
          + " The current list is the FCDO's UK Sanctions List";

  @Override
  default String source() {
    return Party.UK;
  }

  @Override
  default List<Party> parties(List<ListRow> rows, Notes notes) {
    return List.of(RowGroup.party(rows, notes));
  }
}
