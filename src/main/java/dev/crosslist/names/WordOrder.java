package dev.crosslist.names;

import java.util.Set;

/** What the order of a person's names says. Putting the family name first changes nothing. */
final class WordOrder {
  private static final Set<String> SON_OF = Set.of("bin", "ben", "ibn", "bn");

  private WordOrder() {}

  /** Whether the paired words differ in order by more than a move from one end to the other. */
  static boolean isShuffled(Alignment alignment) {
    if (alignment.pairings.size() < 3) {
      return false;
    }
    int steps = 0;
    int first = -1;
    int previous = -1;
    for (int i = 0; i < alignment.listed.length; i++) {
      int partner = alignment.listed[i].role == Role.FILLER ? -1 : partner(alignment, i);
      if (partner >= 0) {
        steps += partner < previous ? 1 : 0;
        first = first < 0 ? partner : first;
        previous = partner;
      }
    }
    return steps + (first < previous ? 1 : 0) > 1;
  }

  /** Whether any two paired words differ in order. */
  static boolean isReordered(Alignment alignment) {
    int previous = -1;
    for (int i = 0; i < alignment.listed.length; i++) {
      int partner = alignment.listed[i].role == Role.FILLER ? -1 : partner(alignment, i);
      if (partner >= 0 && partner < previous) {
        return true;
      }
      previous = Math.max(previous, partner);
    }
    return false;
  }

  /** Whether son and father have changed places, as in Ahmad bin Hasan and Hasan bin Ahmad. */
  static boolean swapsGenerations(Alignment alignment) {
    return isLineage(alignment.listed)
        && isLineage(alignment.query)
        && partner(alignment, 0) == 2
        && partner(alignment, 2) == 0;
  }

  private static boolean isLineage(Word[] words) {
    return words.length > 2 && words[1].role == Role.FILLER && SON_OF.contains(words[1].text);
  }

  private static int partner(Alignment alignment, int word) {
    for (int i = 0; i < alignment.pairings.size(); i++) {
      Pairing pairing = alignment.pairings.get(i);
      if (WordSet.has(pairing.listed(), word)) {
        return WordSet.first(pairing.query());
      }
    }
    return -1;
  }
}
