package dev.crosslist.index.names;

import java.util.stream.IntStream;

/**
 * The keywords that a listed name and a query have in common, as far as the index can tell.
 *
 * @param matches three sets of words, from the lowest bits: the listed ones that resemble one of
 *     the query's, the query's that resemble a listed one, and the query's that equal one
 * @param listedShape the listed name's {@link NameTerms#shape}
 */
public record Overlap(long matches, int listedShape, int queryShape) {
  public static final Overlap NONE = new Overlap(0, 1, 1);

  /** The {@link #matches} of names that are alike as wholes. */
  static final long WHOLE = NameTerms.ALL | similar(NameTerms.ALL);

  private static final int MAX_UNPAIRED = 3;

  private static final long CLOSE = 1L << (3 * NameTerms.BITS);
  private static final int HALF = NameTerms.BITS / 2;

  /** The C1 compiler, which the server uses, has no intrinsic for counting bits. */
  private static final int[] BITS_IN =
      IntStream.range(0, 1 << HALF).map(Integer::bitCount).toArray();

  static long similar(int queryWords) {
    return (long) queryWords << NameTerms.BITS;
  }

  /** As {@link #similar}, for words that share a whole phonetic key and most letters. */
  static long close(int queryWords) {
    return similar(queryWords) | CLOSE;
  }

  static long equal(int queryWords) {
    return similar(queryWords) | (long) queryWords << (2 * NameTerms.BITS);
  }

  /** How many keywords pair, where a run of words counts once. */
  int pairs() {
    return Math.min(count(listedSimilar()), count(querySimilar()));
  }

  /** Whether some pair is equal, or {@link #close}. */
  boolean hasClosePair() {
    return sharesKeyword() || (matches & CLOSE) != 0;
  }

  /** Whether every keyword of the query is in the listed name, and no other is left. */
  boolean isEqual() {
    return queryEqual() == (queryShape & NameTerms.ALL) && listedUnpaired() == 0;
  }

  boolean hasOptional() {
    return ((listedShape | queryShape) & NameTerms.HAS_OPTIONAL) != 0;
  }

  /** Whether the names agree well so far, and one more pair would complete one of them. */
  boolean lacksOnePair() {
    int listedLeft = listedLeft();
    int queryLeft = queryLeft();
    return Math.min(listedLeft, queryLeft) == 1
        && Math.max(listedLeft, queryLeft)
            <= (count(querySimilar()) > 1 ? MAX_UNPAIRED : sharesKeyword() ? 1 : 0);
  }

  /** Whether every keyword of the query matches, and the query is not just a part of the name. */
  public boolean soundsAlike() {
    return queryLeft() == 0 && (queryEqual() != querySimilar() || listedLeft() == 0);
  }

  public boolean sharesKeyword() {
    return queryEqual() != 0;
  }

  int querySimilar() {
    return (int) (matches >>> NameTerms.BITS) & queryShape & NameTerms.ALL;
  }

  int queryEqual() {
    return (int) (matches >>> (2 * NameTerms.BITS)) & queryShape & NameTerms.ALL;
  }

  int listedLeft() {
    return count(listedUnpaired());
  }

  int listedUnpaired() {
    return listedShape & NameTerms.ALL & ~listedSimilar();
  }

  int queryUnpaired() {
    return queryShape & NameTerms.ALL & ~querySimilar();
  }

  boolean isJoined() {
    return count(listedSimilar()) + count(querySimilar()) > 2;
  }

  int queryLeft() {
    return count(queryUnpaired());
  }

  int listedSimilar() {
    return (int) matches & listedShape & NameTerms.ALL;
  }

  static int count(int words) {
    return BITS_IN[words & ((1 << HALF) - 1)] + BITS_IN[words >>> HALF];
  }
}
