package dev.crosslist.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Finds the participants of a subject on the lists. */
final class ListCheck {
  private static final Comparator<ListedFinding> BEST_FIRST =
      Comparator.comparing(ListedFinding::isMatch)
          .thenComparingDouble(finding -> finding.hit().score())
          .reversed();

  private ListCheck() {}

  /** The best alert or discounted hit for each participant and party, the highest first. */
  static List<Finding> findings(Subject subject, Screener lists) {
    List<ListedFinding> found = new ArrayList<>();
    for (Participant participant : subject.participants()) {
      add(participant, lists, found);
    }
    if (found.isEmpty()) {
      return List.of();
    }
    found.sort(BEST_FIRST);
    return List.copyOf(found);
  }

  private static void add(Participant participant, Screener lists, List<ListedFinding> found) {
    Map<String, ListedFinding> byParty = new LinkedHashMap<>();
    for (Participant.Lookup lookup : participant.lookups()) {
      String number = lookup.query().id();
      if (lookup.furtherNumber() && number != null && !lists.isListed(number)) {
        continue;
      }
      for (Hit hit : lists.alertsAndDiscounted(lookup.query())) {
        byParty.merge(
            hit.partyId(),
            new ListedFinding(participant, lookup, hit),
            BinaryOperator.minBy(BEST_FIRST));
      }
    }
    if (!byParty.isEmpty()) {
      found.addAll(byParty.values());
    }
  }
}
