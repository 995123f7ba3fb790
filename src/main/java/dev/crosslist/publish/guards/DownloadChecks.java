package dev.crosslist.publish.guards;

import dev.crosslist.lists.ListInfo;
import dev.crosslist.lists.formats.Source;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a list should look like that has just been downloaded, and that nobody has looked at. */
public record DownloadChecks(Map<Source.Count, Source.Bounds> plausible, int staleDays) {
  public List<String> objections(ListInfo list) {
    List<String> objections = new ArrayList<>();
    plausible.forEach(
        (counted, bounds) -> {
          Optional<String> type =
              Labelled.find(PartyType.values(), counted.label()).map(PartyType::label);
          long count =
              type.map(label -> list.partiesByType().getOrDefault(label, 0L))
                  .orElse(list.parties());
          if (count < bounds.min() || count > bounds.max()) {
            objections.add(
                String.format(
                    Locale.ROOT,
                    "The %s list has %,d parties%s, where %,d to %,d are plausible (guards.plausible).",
                    list.source(),
                    count,
                    type.map(" of type "::concat).orElse(""),
                    bounds.min(),
                    bounds.max()));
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
