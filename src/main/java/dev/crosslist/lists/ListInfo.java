package dev.crosslist.lists;

import dev.crosslist.party.ListKind;
import dev.crosslist.snapshot.Edition;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a list as a whole.
 *
 * @param notes for each kind of surprise, how often each value occurred
 * @param stale whether its download failed, and the run reused its last archived file
 * @param rejected how many of its records were broken, as the guard counts them
 * @param carriedOver how many of its {@code parties} come from the previous run, not from the file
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
    boolean stale,
    long rejected,
    long carriedOver)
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
        true,
        rejected,
        carriedOver);
  }

  /** With so many more parties of each type, which come from the previous run. */
  public ListInfo withCarriedOver(Map<String, Long> byType) {
    Map<String, Long> all = new TreeMap<>(partiesByType);
    byType.forEach((type, count) -> all.merge(type, count, Long::sum));
    long added = byType.values().stream().mapToLong(Long::longValue).sum();
    return new ListInfo(
        source,
        address,
        format,
        sha256,
        publicationDate,
        parties + added,
        all,
        notes,
        kind,
        stale,
        rejected,
        added);
  }

  /** The parties that the file itself gave. */
  public long partiesRead() {
    return parties - carriedOver;
  }

  public Edition.Source edition() {
    return new Edition.Source(source, publicationDate, parties, address, kind, stale);
  }
}
