package dev.crosslist.snapshot;

import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.ListKind;
import dev.crosslist.party.Party;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a snapshot: which run it belongs to.
 *
 * @param table the address of the run's {@code parties} table
 */
public record Edition(int formatVersion, Instant startedAt, String table, List<Source> lists)
    implements Serializable {
  public static final int FORMAT_VERSION = 1;

  private static final int MAX_AGE_DAYS = 30;

  public List<String> codes() {
    return lists.stream().map(Source::source).toList();
  }

  /** Throws {@code NoSuchElementException} for a code that the run lacks. */
  public Source list(String code) {
    return lists.stream().filter(list -> list.source().equals(code)).findFirst().orElseThrow();
  }

  /** In the order of the run's lists, and within one list by id. */
  public List<LinkedParty> sorted(List<LinkedParty> listings) {
    List<String> codes = codes();
    Comparator<Party> order =
        Comparator.comparingInt((Party party) -> codes.indexOf(party.source()))
            .thenComparing(Party::partyId);
    return listings.stream().sorted(Comparator.comparing(LinkedParty::party, order)).toList();
  }

  /** The same run, with only the lists whose codes are accepted. */
  public Edition only(Predicate<String> codes) {
    return new Edition(
        formatVersion,
        startedAt,
        table,
        lists.stream().filter(list -> codes.test(list.source())).toList());
  }

  /** One for each list that is {@link Source#stale}. */
  public List<String> staleWarnings() {
    return lists.stream()
        .filter(Source::stale)
        .map(
            list ->
                "the %s list is stale: its download failed, so an archived file is reused"
                    .formatted(list.source()))
        .toList();
  }

  /** Those, and one for each list over 30 days old. An undated list is as old as its run. */
  public List<String> ageWarnings(LocalDate today) {
    List<String> warnings = new ArrayList<>(staleWarnings());
    for (Source list : lists) {
      LocalDate date =
          Objects.requireNonNullElse(
              list.publicationDate(), LocalDate.ofInstant(startedAt, ZoneOffset.UTC));
      if (date.plusDays(MAX_AGE_DAYS).isBefore(today)) {
        warnings.add(
            "the %s list is of %s, over %d days old, and lacks any party listed since"
                .formatted(list.source(), date, MAX_AGE_DAYS));
      }
    }
    return warnings;
  }

  /**
   * One list of the run.
   *
   * @param stale whether its download failed, and the run reused its last archived file
   */
  public record Source(
      String source,
      @Nullable LocalDate publicationDate,
      long parties,
      String address,
      ListKind kind,
      boolean stale)
      implements Serializable {
    public Source {
      kind = Objects.requireNonNullElse(kind, ListKind.SANCTIONS); // Older snapshots have none.
    }
  }
}
