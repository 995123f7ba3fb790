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

/** Bounds on the size and age of a downloaded list, which nobody has looked at. */
public record DownloadLimits(Map<Source.Count, Source.Bounds> plausible, int staleDays) {
  public List<String> violations(ListInfo list) {
    List<String> violations = new ArrayList<>();
    plausible.forEach(
        (counted, bounds) -> {
          Optional<String> type =
              Labelled.find(PartyType.values(), counted.label()).map(PartyType::label);
          long count =
              type.map(label -> list.partiesByType().getOrDefault(label, 0L))
                  .orElse(list.parties());
          if (count < bounds.min() || count > bounds.max()) {
            violations.add(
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
    return violations;
  }

  public Optional<String> ageWarning(ListInfo list, LocalDate today) {
    return Optional.ofNullable(list.publicationDate())
        .map(date -> ChronoUnit.DAYS.between(date, today))
        .filter(age -> age > staleDays)
        .map(
            age ->
                "The %s list is stale: it dates from %s, %s days ago. Has its address changed?"
                    .formatted(list.source(), list.publicationDate(), age));
  }
}
