package dev.crosslist.screen.index;

import java.util.stream.IntStream;

/**
 * The keywords that a listed name and a query have in common, as far as the index can tell.
 *
 * @param marks three sets of words: the listed ones that resemble one of the query's, the query's
 *     that resemble a listed one, and the query's that equal one
 */
public record Overlap(long marks, int listedShape, int queryShape) {
  public static final Overlap NONE = new Overlap(0, 1, 1);

  private static final int MOST_LEFT_OUT = 3;

  private static final long CLOSE = 1L << (3 * Phrase.BITS);
  private static final int HALF = Phrase.BITS / 2;

  /** The quick compiler has no instruction for counting bits, and a query counts thousands. */
  private static final int[] BITS_IN =
      IntStream.range(0, 1 << HALF).map(Integer::bitCount).toArray();

  static long alike(int queryWords) {
    return (long) queryWords << Phrase.BITS;
  }

  /** As {@link #alike}, for words that share a whole phonetic key and most letters. */
  static long close(int queryWords) {
    return alike(queryWords) | CLOSE;
  }

  static long same(int queryWords) {
    return alike(queryWords) | (long) queryWords << (2 * Phrase.BITS);
  }

  /** How many keywords pair, where a run of words counts once. */
  int pairs() {
    return Math.min(count(listedAlike()), count(queryAlike()));
  }

  /** Whether some pair is equal, or {@link #close}. */
  boolean hasClosePair() {
    return sharesKeyword() || (marks & CLOSE) != 0;
  }

  boolean hasAside() {
    return ((listedShape | queryShape) & Phrase.HAS_ASIDE) != 0;
  }

  /** Whether the names have a sure start, and one more pair would use up one of them. */
  boolean lacksOnePair() {
    int listedLeft = listedLeft();
    int queryLeft = queryLeft();
    return Math.min(listedLeft, queryLeft) == 1
        && Math.max(listedLeft, queryLeft)
            <= (count(queryAlike()) > 1 ? MOST_LEFT_OUT : sharesKeyword() ? 1 : 0);
  }

  Overlap with(long more) {
    return new Overlap(marks | more, listedShape, queryShape);
  }

  /** All of the query is there by sound, and not just as some of the name's very words. */
  public boolean soundsAlike() {
    return queryLeft() == 0 && (querySame() != queryAlike() || listedLeft() == 0);
  }

  public boolean sharesKeyword() {
    return querySame() != 0;
  }

  int queryAlike() {
    return (int) (marks >>> Phrase.BITS) & queryShape & Phrase.ALL;
  }

  int querySame() {
    return (int) (marks >>> (2 * Phrase.BITS)) & queryShape & Phrase.ALL;
  }

  int listedLeft() {
    return count(listedUnpaired());
  }

  int listedUnpaired() {
    return listedShape & Phrase.ALL & ~listedAlike();
  }

  int queryUnpaired() {
    return queryShape & Phrase.ALL & ~queryAlike();
  }

  boolean isJoined() {
    return count(listedAlike()) + count(queryAlike()) > 2;
  }

  int queryLeft() {
    return count(queryUnpaired());
  }

  private int listedAlike() {
    return (int) marks & listedShape & Phrase.ALL;
  }

  private static int count(int words) {
    return BITS_IN[words & ((1 << HALF) - 1)] + BITS_IN[words >>> HALF];
  }
}
