package dev.crosslist.names;

import dev.crosslist.names.Pairing.MatchType;
import dev.crosslist.names.Word.Role;

/** Totals over the pairings of an alignment. Information and costs are in nats. */
final class PairedWords {
  /** Stands for the weakest respelling where there is none. */
  private static final double NO_RESPELLING = 20;

  private static final int SHORT_WORD = 4;

  /** The information of an initial or a word such as "Group". A filler has a quarter of it. */
  private static final double MINOR_WORD_NATS = 2;

  private final int[] countByType = new int[MatchType.values().length];

  /** Of the commoner side of each pairing: a rare spelling says no more than the word. */
  double information;

  double queryInformation;

  /** The information of the two best pairings, less their costs. */
  double strongest;

  double secondStrongest;

  /** Of the best pairing of equal words that are not ordinary ones. */
  double rarestEqual;

  int rarestEqualLetters;
  double rarestEqualPersonal;

  /** Whether all pair letter for letter, spacing and digits for letters aside. */
  boolean literal = true;

  int keywords;
  int ordinaryKeywords;
  double cost;
  double maxCost;
  double maxCostPerLetter;

  /** The least log-odds, among the respelt words, of a respelling over a word of its own. */
  double weakest = NO_RESPELLING;

  /** The least information, among the respelt words, of the rarer side. */
  double commonestRespelt = NO_RESPELLING;

  int typos;
  int otherInitials;
  int otherEndings;
  double shortWordCost;
  double syllableCost;
  double ordinaryWordCost;
  int knownDifferent;

  PairedWords(Alignment alignment) {
    for (int i = 0; i < alignment.pairings.size(); i++) {
      Pairing pairing = alignment.pairings.get(i);
      Word listed = alignment.listed[WordSet.first(pairing.listed())];
      Word query = alignment.query[WordSet.first(pairing.query())];
      double inListed = informationOf(alignment.listed, pairing.listed());
      double inQuery = informationOf(alignment.query, pairing.query());
      double shared = Math.min(inListed, inQuery);
      literal &= pairing.isLiteral();
      information += shared;
      queryInformation += inQuery;
      secondStrongest = Math.max(secondStrongest, Math.min(strongest, shared - pairing.cost()));
      strongest = Math.max(strongest, shared - pairing.cost());
      if (shared > MINOR_WORD_NATS) {
        keywords++;
        ordinaryKeywords += query.ordinary ? 1 : 0;
      }
      if (pairing.type() == MatchType.EQUAL && !query.ordinary && shared > rarestEqual) {
        rarestEqual = shared;
        rarestEqualLetters = query.length;
        rarestEqualPersonal = query.personal();
      }
      if (listed.role != Role.FILLER || query.role != Role.FILLER) {
        countByType[pairing.type().ordinal()]++;
        if (pairing.cost() > 0) {
          addEdits(pairing, listed, query);
        }
      }
    }
  }

  int count(MatchType type) {
    return countByType[type.ordinal()];
  }

  private void addEdits(Pairing pairing, Word listed, Word query) {
    double edits = pairing.cost();
    cost += edits;
    maxCost = Math.max(maxCost, edits);
    maxCostPerLetter = Math.max(maxCostPerLetter, edits / pairing.letters());
    if (pairing.type() != MatchType.SPELLING) {
      return;
    }
    weakest = Math.min(weakest, query.frequency.ofSpelling() - edits);
    commonestRespelt =
        Math.min(
            commonestRespelt,
            Math.max(listed.frequency.ofSpelling(), query.frequency.ofSpelling()));
    typos += WordMatcher.isOneTypoApart(listed, query) ? 1 : 0;
    otherInitials += listed.initial == query.initial ? 0 : 1;
    otherEndings +=
        listed.text.charAt(listed.length - 1) == query.text.charAt(query.length - 1) ? 0 : 1;
    shortWordCost += pairing.letters() <= SHORT_WORD ? edits : 0;
    syllableCost += listed.isSyllable() && query.isSyllable() ? edits : 0;
    ordinaryWordCost += query.ordinary ? edits : 0;
    knownDifferent += listed.meaning != null && query.meaning != null ? 1 : 0;
  }

  static double informationOf(Word[] words, long chosen) {
    double nats = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      nats += informationOf(words[WordSet.first(rest)]);
    }
    return nats;
  }

  static double informationOf(Word word) {
    return word.isKeyword()
        ? word.information()
        : word.role == Role.FILLER ? MINOR_WORD_NATS / 4 : MINOR_WORD_NATS;
  }
}
