package dev.crosslist.lists;

import dev.crosslist.party.ListKind;
import dev.crosslist.snapshot.Edition;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a list as a whole.
 *
 * @param notes for each kind of surprise, how often each value occurred
 * @param stale whether its download failed, and the run reused its last archived file
 */
public record ListInfo(
    String source,
    String address,
    String format,
    String sha256,
    @Nullable LocalDate publicationDate,
    long parties,
    Map<String, Long> partiesByType,
    Map<String, Map<String, Long>> notes,
    ListKind kind,
    boolean stale)
    implements Serializable {
  public ListInfo {
    kind = Objects.requireNonNullElse(kind, ListKind.SANCTIONS); // An older run.json has none.
  }

  public ListInfo asStale() {
    return new ListInfo(
        source,
        address,
        format,
        sha256,
        publicationDate,
        parties,
        partiesByType,
        notes,
        kind,
        true);
  }

  public Edition.Source edition() {
    return new Edition.Source(source, publicationDate, parties, address, kind, stale);
  }
}
