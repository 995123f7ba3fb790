package dev.crosslist.index;

import dev.crosslist.index.names.NameSearch;
import dev.crosslist.index.numbers.NumberIndex;
import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.List;

/**
 * A run's parties, with every index of them. An index gives a party as its number, which is its
 * position in {@code parties}. Thread-safe.
 */
public record ScreeningIndex(
    List<LinkedParty> parties,
    NameSearch names,
    NumberIndex numbers,
    EntityIndex entities,
    DateIndex dates,
    IdIndex ids) {

  /** Builds the indexes, which takes seconds for the real lists. */
  public static ScreeningIndex of(List<LinkedParty> entries) {
    List<Party> parties = entries.parallelStream().map(LinkedParty::party).toList();
    NameSearch names = new NameSearch(parties, NameMatcher.shipped());
    EntityIndex entities = new EntityIndex(entries);
    return new ScreeningIndex(
        entries,
        names,
        new NumberIndex(entries),
        entities,
        new DateIndex(parties, entities, names),
        new IdIndex(entries));
  }

  /** Reads the indexes of these parties, and looks at none of them. */
  static ScreeningIndex read(List<LinkedParty> parties, IndexInput in) {
    return new ScreeningIndex(
        parties,
        new NameSearch(in, NameMatcher.shipped()),
        new NumberIndex(parties, in),
        new EntityIndex(in),
        new DateIndex(in),
        new IdIndex(parties, in));
  }

  void write(IndexOutput out) throws IOException {
    names.write(out);
    numbers.write(out);
    entities.write(out);
    dates.write(out);
    ids.write(out);
  }

  public Party party(int number) {
    return parties.get(number).party();
  }
}
