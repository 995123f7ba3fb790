package dev.crosslist.lists;

import dev.crosslist.snapshot.Edition;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a list as a whole.
 *
 * @param notes for each kind of surprise, how often each value occurred
 */
public record ListInfo(
    String source,
    String address,
    String format,
    String sha256,
    @Nullable LocalDate publicationDate,
    long parties,
    Map<String, Long> partiesByType,
    Map<String, Map<String, Long>> notes)
    implements Serializable {
  public Edition.Source edition() {
    return new Edition.Source(source, publicationDate, parties, address);
  }
}
