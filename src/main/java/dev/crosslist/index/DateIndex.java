package dev.crosslist.index;

import dev.crosslist.index.names.Candidate;
import dev.crosslist.index.names.NameSearch;
import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.KeyTable;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.Party;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

/** The listed names by the days on which their entities may have been born. */
public final class DateIndex {
  private final KeyTable namesByDay;

  DateIndex(List<Party> parties, EntityIndex entities, NameSearch names) {
    KeyTable.Builder keys = new KeyTable.Builder();
    names.forEachBearer(
        (name, party) -> {
          IntList added = new IntArrayList();
          for (int member : entities.members(party)) {
            for (BirthDate born : parties.get(member).birthDates()) {
              int key = born.day().map(DateIndex::key).orElse(-1);
              if (key >= 0 && !added.contains(key) && entities.areCertainlyOne(party, member)) {
                added.add(key);
                keys.add(key, name);
              }
            }
          }
        });
    this.namesByDay = keys.build();
  }

  DateIndex(IndexInput in) {
    this.namesByDay = new KeyTable(in);
  }

  void write(IndexOutput out) throws IOException {
    namesByDay.write(out);
  }

  /** The {@link Candidate#id}s of those born on this day, or with its day and month swapped. */
  public IntList namesBornOn(LocalDate day) {
    IntArrayList names = new IntArrayList();
    namesByDay.addValues(key(day), names);
    return names;
  }

  /** The same for both orders of day and month. */
  private static int key(LocalDate date) {
    int smaller = Math.min(date.getMonthValue(), date.getDayOfMonth());
    int greater = Math.max(date.getMonthValue(), date.getDayOfMonth());
    return KeyTable.hash((date.getYear() * 32L + smaller) * 32 + greater);
  }
}
