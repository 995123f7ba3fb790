package dev.crosslist.snapshot;

import dev.crosslist.party.Party;
import dev.crosslist.party.YearRange;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of {@code parties} that follow from a party and its run, and are not stored in it.
 */
public record DerivedColumns(
    List<String> datesOfBirth,
    List<List<String>> birthYearRanges,
    @Nullable LocalDate publicationDate,
    Instant ingestionTimestamp,
    String sourceUrl)
    implements Serializable {
  public static DerivedColumns of(Party party, Edition.Source list, Instant readAt) {
    return new DerivedColumns(
        party.datesOfBirth(),
        party.birthYears().stream().map(YearRange::bounds).toList(),
        list.publicationDate(),
        readAt,
        list.address());
  }
}
