package dev.crosslist.publish.guards;

import dev.crosslist.lists.ListInfo;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a list should look like that has just been downloaded, and that nobody has looked at.
 *
 * @param counts the plausible number of parties, by the label of their type
 */
public record DownloadChecks(Map<String, Bounds> counts, int staleDays) {
  /** Both ends count. */
  public record Bounds(long least, long most) {}

  public List<String> objections(ListInfo list) {
    List<String> objections = new ArrayList<>();
    counts.forEach(
        (type, bounds) -> {
          long count = list.partiesByType().getOrDefault(type, 0L);
          if (count < bounds.least || count > bounds.most) {
            objections.add(
                String.format(
                    Locale.ROOT,
                    "The %s list has %,d parties of type %s, where %,d to %,d are plausible (guards.plausible).",
                    list.source(),
                    count,
                    type,
                    bounds.least,
                    bounds.most));
          }
        });
    return objections;
  }

  public Optional<String> staleness(ListInfo list, LocalDate today) {
    return Optional.ofNullable(list.publicationDate())
        .map(date -> ChronoUnit.DAYS.between(date, today))
        .filter(age -> age > staleDays)
        .map(
            age ->
                "The %s list is stale: it dates from %s, %s days ago. Has its address changed?"
                    .formatted(list.source(), list.publicationDate(), age));
  }
}
