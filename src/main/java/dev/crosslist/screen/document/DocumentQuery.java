package dev.crosslist.screen.document;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.screen.Query;

/**
 * A document to screen. Faults are {@link BadInputException}s that name the field.
 *
 * @param threshold the greatest edit distance of the third tier
 */
public record DocumentQuery(String text, int threshold, int limitPerEntity) {
  public static final int DEFAULT_LIMIT = 5;
  public static final int MAX_LIMIT = 20;

  public DocumentQuery {
    if (Text.tidy(text) == null) {
      throw new BadInputException("text is empty");
    }
    Query.requireWithin("threshold", threshold, 0, Query.MAX_THRESHOLD);
    Query.requireWithin("limit_per_entity", limitPerEntity, 1, MAX_LIMIT);
  }

  public static DocumentQuery of(String text) {
    return new DocumentQuery(text, Query.DEFAULT_THRESHOLD, DEFAULT_LIMIT);
  }
}
