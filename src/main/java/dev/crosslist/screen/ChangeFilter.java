package dev.crosslist.screen;

import static java.util.Objects.requireNonNull;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.index.ChangedNames;
import dev.crosslist.screen.index.IndexedParty;
import dev.crosslist.screen.numbers.NumberIndex;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Passes every query that raised no hit on an earlier edition of the lists, and may raise one on
 * today's. It passes few others, and costs a fraction of screening. Thread-safe.
 */
public final class ChangeFilter implements Predicate<Query> {
  private final long changedParties;
  private final double minNameScore;
  private final List<ChangedNames> names;

  /** Of earlier versions too: a web page that leaves the lists lets its site be found. */
  private final NumberIndex numbers;

  public ChangeFilter(List<LinkedParty> earlier, Screener today) {
    Set<Party> before = earlier.stream().map(LinkedParty::party).collect(Collectors.toSet());
    Set<Party> after =
        today.parties().stream().map(IndexedParty::party).collect(Collectors.toSet());
    List<IndexedParty> unchanged =
        today.parties().stream().filter(each -> before.contains(each.party())).toList();
    List<IndexedParty> added =
        today.parties().stream().filter(each -> !before.contains(each.party())).toList();
    List<IndexedParty> removed =
        IndexedParty.all(
            earlier.stream().filter(each -> !after.contains(each.party())).toList(),
            today.matcher());
    List<IndexedParty> changed = Stream.concat(added.stream(), removed.stream()).toList();
    this.changedParties = changed.stream().map(each -> each.party().partyId()).distinct().count();
    this.minNameScore = HitScoring.minNameScore(today.alertThreshold());
    this.numbers = new NumberIndex(changed);
    this.names =
        Stream.of(NameKind.values())
            .filter(kind -> changed.stream().anyMatch(party -> party.kind() == kind))
            .map(kind -> new ChangedNames(kind, unchanged, added, removed, today.matcher()))
            .toList();
  }

  /** How many parties were added, amended or removed. */
  public long changedParties() {
    return changedParties;
  }

  @Override
  public boolean test(Query query) {
    if (changedParties == 0) {
      return false;
    }
    String id = query.id();
    if (!(id != null ? numbers.holders(id) : numbers.holdersOfName(requireNonNull(query.name())))
        .isEmpty()) {
      return true;
    }
    for (String name : query.names()) {
      TokenizedName tokens = new TokenizedName(name);
      for (ChangedNames ofKind : names) {
        if (ofKind.mayFindMore(tokens, minNameScore)) {
          return true;
        }
      }
    }
    return false;
  }
}
