package dev.crosslist.index.names;

import dev.crosslist.names.Word.Role;

/**
 * The words of one of the two names of a {@link WordPairing}, and which of them are paired. Sets of
 * words are as in {@link NameTerms}. It is filled anew for each name.
 */
final class PairingSide {
  /** A share of 1. */
  static final int WHOLE = 60;

  final int[] traits = new int[NameTerms.BITS];
  final long[] signatures = new long[NameTerms.BITS];
  final long[] bigrams = new long[NameTerms.BITS];

  int all;
  int keywords;
  long allBigrams;
  int allLetters;

  int paired;

  /** Those that a compound or a concatenation matches. */
  int joined;

  // Set by count(). Information is in tenths of a nat.
  int pairedInformation;
  int leftInformation;
  int leftDistinctive;
  int leftKnown;
  int unpairedMinor;
  long leftBigrams;
  long unpairedBigrams;
  long unpairedInitials;
  long joinedBigrams;
  int joinedLetters;

  private int size;

  void clear(int shape) {
    size = 0;
    all = 0;
    keywords = shape & NameTerms.ALL;
    allBigrams = 0;
    allLetters = 0;
  }

  void add(int wordTraits, long signature, long wordBigrams) {
    all |= 1 << size;
    allBigrams |= wordBigrams;
    allLetters += (int) TokenSignature.length(signature);
    traits[size] = wordTraits;
    signatures[size] = signature;
    bigrams[size++] = wordBigrams;
  }

  void unpair() {
    paired = 0;
    joined = 0;
  }

  int length(int word) {
    return (int) TokenSignature.length(signatures[word]);
  }

  /** The keywords that are not paired. */
  int left() {
    return keywords & ~paired;
  }

  int unpaired() {
    return all & ~paired;
  }

  /** Sums up, once the pairs are known. */
  void count() {
    pairedInformation = leftInformation = leftDistinctive = leftKnown = 0;
    unpairedMinor = joinedLetters = 0;
    leftBigrams = unpairedBigrams = unpairedInitials = joinedBigrams = 0;
    for (int rest = paired & keywords; rest != 0; rest &= rest - 1) {
      pairedInformation += Traits.information(traits[Integer.numberOfTrailingZeros(rest)]);
    }
    for (int rest = joined & all; rest != 0; rest &= rest - 1) {
      joinedBigrams |= bigrams[Integer.numberOfTrailingZeros(rest)];
      joinedLetters += length(Integer.numberOfTrailingZeros(rest));
    }
    for (int rest = unpaired(); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      int word = traits[i];
      unpairedBigrams |= bigrams[i];
      unpairedInitials |= TokenSignature.letter(Traits.initial(word));
      if ((keywords & 1 << i) == 0) {
        unpairedMinor += Traits.hasRole(word, Role.FILLER) ? 0 : 1;
      } else {
        leftBigrams |= bigrams[i];
        leftInformation += Traits.information(word);
        leftDistinctive += Traits.isOrdinary(word) || Traits.hasRole(word, Role.PATRONYMIC) ? 0 : 1;
        leftKnown += Traits.isKnown(word) ? 1 : 0;
      }
    }
  }

  /** How many left words stand before the first paired keyword. */
  int leading() {
    return Overlap.count(left() & (Integer.lowestOneBit(paired & keywords) - 1));
  }

  /** How many stand after the last. */
  int trailing() {
    return Overlap.count(left() & -Integer.highestOneBit(paired & keywords));
  }

  /** The share of its left words' bigrams that the other's unpaired words have. */
  int leftShareIn(PairingSide other) {
    return leftBigrams == 0 ? WHOLE : shareOf(leftBigrams, other.unpairedBigrams);
  }

  /** The length of its longest left word that has only initials of the other's unpaired words. */
  int acronymOf(PairingSide other) {
    int longest = 0;
    for (int rest = left(); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if (TokenSignature.hasOnly(signatures[i], other.unpairedInitials)
          && length(i) <= Overlap.count(other.unpaired())) {
        longest = Math.max(longest, length(i));
      }
    }
    return longest;
  }

  /** The share of one set that another has too. */
  static int shareOf(long set, long other) {
    return share(Long.bitCount(set & other), Long.bitCount(set & ~other));
  }

  /** The Dice coefficient of two sets: 2 |A ∩ B| / (|A| + |B|). */
  static int dice(long one, long other) {
    return share(2 * Long.bitCount(one & other), Long.bitCount(one ^ other));
  }

  static int share(int part, int rest) {
    return WHOLE * part / Math.max(1, part + rest);
  }
}
