package dev.crosslist.screen.document;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;

/**
 * Bounds the work on one document, which its size does not: a text of nothing but common names
 * needs far more searches than prose. Every method throws to end the screening, so that a partial
 * result is never returned.
 */
public final class WorkLimit {
  /** A name is searched once, but each mention of it is kept, and judged against each hit. */
  private static final int MENTIONS_PER_SEARCH = 4;

  private final long maxSearches;
  private final Runnable cancellation;
  private long searches;
  private long hits;

  /**
   * @param cancellation throws once the result is no longer wanted. It is called between all steps,
   *     from several threads
   */
  public WorkLimit(int maxSearches, Runnable cancellation) {
    this.maxSearches = maxSearches;
    this.cancellation = cancellation;
  }

  static WorkLimit none() {
    return new WorkLimit(Integer.MAX_VALUE, () -> {});
  }

  void checkCancelled() {
    cancellation.run();
  }

  /** Call it before the searches, so that a document that needs too many is refused quickly. */
  synchronized void addSearches(int count) {
    searches += count;
    require(searches, maxSearches, "different names to search");
  }

  /** A hit counts when it is found, and again for each mention that it is judged against. */
  synchronized void addHits(int count) {
    hits += count;
    require(hits, maxSearches * MENTIONS_PER_SEARCH, "hits to judge");
  }

  void checkMentions(int total) {
    require(total, maxSearches * MENTIONS_PER_SEARCH, "places that could be a name");
  }

  private void require(long count, long max, String what) {
    checkCancelled();
    if (count > max) {
      throw new BadInputException(
          "the document was not screened: it has over %s %s. Split it"
              .formatted(Text.count(max), what));
    }
  }
}
