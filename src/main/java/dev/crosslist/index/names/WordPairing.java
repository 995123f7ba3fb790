package dev.crosslist.index.names;

import static dev.crosslist.index.names.PairingSide.dice;
import static dev.crosslist.index.names.PairingSide.share;
import static dev.crosslist.index.names.PairingSide.shareOf;

/**
 * A rough alignment of one query with listed names, from what the index knows: only neighbours
 * pair. It gives the {@link CascadeFeature}s, and allocates nothing for a name.
 */
final class WordPairing {
  private final WordIndex words;
  private final ForwardIndex forward;
  private final NameTerms name;
  private final Accumulator found;
  private final PairingSide listed;
  private final PairingSide query;
  private final byte[] values;

  /** The position in the forward index of the listed name's first word. */
  private int start;

  // Totals over the pairs. Information and costs are in tenths of a nat.
  private int pairs;
  private int ordinaryPairs;
  private int netInformation;
  private int strongest;
  private int weakest;
  private int cost;
  private int maxCost;
  private int maxCostPerLetter;
  private int letters;
  private boolean reordered;

  WordPairing(InvertedIndex index, NameTerms name, Accumulator found) {
    this.words = index.words;
    this.forward = index.forward;
    this.name = name;
    this.found = found;
    this.listed = found.listedSide;
    this.query = found.querySide;
    this.values = CascadeFeature.of(name);
    query.clear(name.shape);
    for (int j = 0; j < Math.min(name.words.length, NameTerms.BITS); j++) {
      query.add(name.traits(j), name.words[j].signature, name.words[j].bigrams);
    }
  }

  /** The array is overwritten at the next call. */
  byte[] features(int listedName) {
    int wordCount = forward.wordCount(listedName);
    start = forward.start(listedName);
    listed.clear(forward.shape(listedName));
    for (int i = 0; i < Math.min(wordCount, NameTerms.BITS); i++) {
      int term = forward.term(start + i);
      listed.add(words.traits(term), words.signature(term), words.bigrams(term));
    }
    listed.unpair();
    query.unpair();
    pairs = ordinaryPairs = netInformation = strongest = 0;
    cost = maxCost = maxCostPerLetter = letters = 0;
    weakest = Integer.MAX_VALUE;
    reordered = false;
    pairEqualWords();
    pairNeighbours();
    joinCompounds(start + wordCount, forward.end(listedName));
    compareUnpairedWords();
    listed.count();
    query.count();
    setPairs();
    setListed(forward.shape(listedName));
    setQuery();
    setBoth();
    return values;
  }

  private void pairEqualWords() {
    int information = 0;
    for (int rest = listed.left(); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      int equal = matchesAt(start + i).queryEqual() & ~query.paired;
      if (equal != 0) {
        information += Traits.information(listed.traits[i]);
        pair(i, Integer.numberOfTrailingZeros(equal), 0);
      }
    }
    CascadeFeature.EQUAL_PAIRS.set(values, pairs);
    CascadeFeature.EQUAL_INFORMATION.set(values, information / 10);
  }

  /** Each listed word takes its cheapest neighbour. */
  private void pairNeighbours() {
    for (int rest = listed.left(); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      int best = -1;
      int least = Neighbours.NO_PAIR;
      for (int like = matchesAt(start + i).querySimilar() & ~query.paired;
          like != 0;
          like &= like - 1) {
        int j = Integer.numberOfTrailingZeros(like);
        int[] neighbours = name.words[j].neighbours(name.kind);
        int at = Neighbours.find(neighbours, forward.term(start + i));
        // If the term is no neighbour, a compound of the query found it.
        if (at < 0 || Neighbours.relation(neighbours[at]) == Neighbours.PART) {
          listed.joined |= 1 << i;
          query.joined |= 1 << j;
        } else if (words.cost(name.words[j], at) < least) {
          least = Neighbours.cost(neighbours[at]);
          best = j;
        }
      }
      if (best >= 0) {
        pair(i, best, 10 * least / 3);
      }
    }
  }

  private void joinCompounds(int from, int to) {
    for (int at = from; at < to; at++) {
      int like = matchesAt(at).querySimilar();
      if (like != 0 && (forward.span(at) & listed.unpaired()) != 0) {
        listed.joined |= forward.span(at);
        query.joined |= like;
      }
    }
  }

  /** The matcher also pairs minor words, initials, and words that share no blocking key. */
  private void compareUnpairedWords() {
    int bigrams = 0;
    int consonantGap = CascadeFeature.MAX;
    int initials = 0;
    for (int rest = listed.unpaired(); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      for (int other = query.unpaired(); other != 0; other &= other - 1) {
        int j = Integer.numberOfTrailingZeros(other);
        long one = listed.signatures[i];
        long two = query.signatures[j];
        if ((listed.keywords >>> i & query.keywords >>> j & 1) != 0) {
          bigrams = Math.max(bigrams, dice(listed.bigrams[i], query.bigrams[j]));
          consonantGap = Math.min(consonantGap, TokenSignature.consonantGap(one, two));
        } else if (Traits.initial(listed.traits[i]) == Traits.initial(query.traits[j])) {
          boolean initial = Math.min(listed.length(i), query.length(j)) == 1;
          if (initial || one == two) {
            initials += initial ? 1 : 0;
            listed.paired |= 1 << i;
            query.paired |= 1 << j;
            break;
          }
        }
      }
    }
    CascadeFeature.LEFT_BIGRAMS.set(values, bigrams);
    CascadeFeature.LEFT_CONSONANT_GAP.set(values, consonantGap);
    CascadeFeature.MATCHING_INITIALS.set(values, initials);
  }

  private Overlap matchesAt(int position) {
    return new Overlap(found.matches(forward.term(position)), 0, name.shape);
  }

  private void pair(int i, int j, int pairCost) {
    int length = Math.min(listed.length(i), query.length(j));
    int net =
        Math.min(Traits.information(listed.traits[i]), Traits.information(query.traits[j]))
            - pairCost;
    reordered |= Overlap.count(listed.paired >>> i) != Overlap.count(query.paired >>> j);
    listed.paired |= 1 << i;
    query.paired |= 1 << j;
    pairs++;
    ordinaryPairs += Traits.isOrdinary(query.traits[j]) ? 1 : 0;
    netInformation += net;
    strongest = Math.max(strongest, net);
    weakest = Math.min(weakest, net);
    cost += pairCost;
    maxCost = Math.max(maxCost, pairCost);
    maxCostPerLetter = Math.max(maxCostPerLetter, pairCost / length);
    letters += length;
  }

  private void setPairs() {
    CascadeFeature.ORDINARY_PAIRS.set(values, ordinaryPairs);
    CascadeFeature.PAIRS.set(values, pairs);
    CascadeFeature.NET_INFORMATION.set(values, netInformation / 10);
    CascadeFeature.STRONGEST_PAIR.set(values, strongest / 10);
    CascadeFeature.WEAKEST_PAIR.set(values, weakest / 10 + 10);
    CascadeFeature.COST.set(values, cost / 10);
    CascadeFeature.MAX_COST.set(values, maxCost / 10);
    CascadeFeature.MAX_COST_PER_LETTER.set(values, maxCostPerLetter);
    CascadeFeature.PAIRED_LETTERS.set(values, letters);
    CascadeFeature.REORDERED.set(values, reordered ? 1 : 0);
  }

  private void setListed(int shape) {
    CascadeFeature.LISTED_LEFT.set(values, Overlap.count(listed.left()));
    CascadeFeature.LISTED_LEFT_DISTINCTIVE.set(values, listed.leftDistinctive);
    CascadeFeature.LISTED_LEFT_INFORMATION.set(values, listed.leftInformation / 10);
    CascadeFeature.LISTED_LEFT_LEADING.set(values, listed.leading());
    CascadeFeature.LISTED_LEFT_TRAILING.set(values, listed.trailing());
    CascadeFeature.LISTED_LEFT_UNJOINED.set(values, Overlap.count(listed.left() & ~listed.joined));
    CascadeFeature.LISTED_MINOR.set(values, listed.unpairedMinor);
    CascadeFeature.LISTED_SHARE.set(
        values, share(listed.pairedInformation, listed.leftInformation));
    CascadeFeature.LISTED_SCRIPT.set(values, Traits.script(listed.traits[0]).ordinal());
    CascadeFeature.LISTED_OPTIONAL.set(values, shape >>> NameTerms.BITS);
  }

  private void setQuery() {
    int attached = name.attached(query.paired | query.joined, query.left());
    CascadeFeature.QUERY_LEFT.set(values, Overlap.count(query.left()));
    CascadeFeature.QUERY_LEFT_DISTINCTIVE.set(values, query.leftDistinctive);
    CascadeFeature.QUERY_LEFT_INFORMATION.set(values, query.leftInformation / 10);
    CascadeFeature.QUERY_LEFT_LEADING.set(values, query.leading());
    CascadeFeature.QUERY_LEFT_TRAILING.set(values, query.trailing());
    CascadeFeature.QUERY_LEFT_UNJOINED.set(values, Overlap.count(query.left() & ~query.joined));
    CascadeFeature.QUERY_LEFT_ATTACHED.set(values, Overlap.count(attached));
    CascadeFeature.QUERY_MINOR.set(values, query.unpairedMinor);
    CascadeFeature.QUERY_SHARE.set(values, share(query.pairedInformation, query.leftInformation));
  }

  private void setBoth() {
    CascadeFeature.CONFLICTS.set(
        values, Math.min(Overlap.count(listed.left()), Overlap.count(query.left())));
    CascadeFeature.KNOWN_CONFLICT.set(values, Math.min(listed.leftKnown, query.leftKnown));
    CascadeFeature.ACRONYM.set(values, Math.max(listed.acronymOf(query), query.acronymOf(listed)));
    CascadeFeature.JOINED_BIGRAMS.set(values, dice(listed.joinedBigrams, query.joinedBigrams));
    CascadeFeature.JOINED_LENGTH_GAP.set(
        values, Math.abs(listed.joinedLetters - query.joinedLetters));
    CascadeFeature.LISTED_LEFT_BIGRAMS.set(values, listed.leftShareIn(query));
    CascadeFeature.QUERY_LEFT_BIGRAMS.set(values, query.leftShareIn(listed));
    CascadeFeature.LISTED_BIGRAMS.set(values, shareOf(listed.allBigrams, query.allBigrams));
    CascadeFeature.QUERY_BIGRAMS.set(values, shareOf(query.allBigrams, listed.allBigrams));
    CascadeFeature.LENGTH_GAP.set(values, Math.abs(listed.allLetters - query.allLetters));
  }
}
