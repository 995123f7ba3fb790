package dev.crosslist.screen;

import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Passes the queries whose hits may differ between two editions of the lists. Thread-safe. */
public final class ChangeFilter implements Predicate<Query> {
  private final List<LinkedParty> changed;
  private final Screener screener;

  /** {@code after} is the screener of today's parties. */
  public ChangeFilter(List<LinkedParty> before, List<LinkedParty> today, Screener after) {
    this.changed = Stream.concat(onlyIn(today, before), onlyIn(before, today)).toList();
    this.screener = new Screener(changed, after.alertThreshold());
  }

  /** How many parties were added, amended or removed. */
  public long changedParties() {
    return changed.stream().map(each -> each.party().partyId()).distinct().count();
  }

  @Override
  public boolean test(Query query) {
    return !changed.isEmpty()
        && ((query.id() != null && screener.isListed(query.id()))
            || !screener.alertsAndDiscounted(query).isEmpty());
  }

  private static Stream<LinkedParty> onlyIn(List<LinkedParty> these, List<LinkedParty> others) {
    Set<Party> known = others.stream().map(LinkedParty::party).collect(Collectors.toSet());
    return these.stream().filter(each -> !known.contains(each.party()));
  }
}
