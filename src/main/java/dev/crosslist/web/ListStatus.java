package dev.crosslist.web;

import dev.crosslist.party.ListKind;
import dev.crosslist.snapshot.Edition;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One list of the run in service.
 *
 * @param ageDays null, like the date, for a list whose file has no date
 * @param stale whether its download failed, and the run reused its last archived file
 */
public record ListStatus(
    String source,
    @Nullable LocalDate publicationDate,
    @Nullable Long ageDays,
    long count,
    ListKind kind,
    boolean stale) {

  public static List<ListStatus> of(Edition edition) {
    return edition.lists().stream().map(ListStatus::of).toList();
  }

  private static ListStatus of(Edition.Source list) {
    LocalDate date = list.publicationDate();
    Long days = date == null ? null : ChronoUnit.DAYS.between(date, LocalDate.now(ZoneOffset.UTC));
    return new ListStatus(list.source(), date, days, list.parties(), list.kind(), list.stale());
  }
}
