package dev.crosslist.web;

import static java.util.Objects.requireNonNull;

import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Results;
import dev.crosslist.screen.Scope;
import dev.crosslist.screen.Screener;
import dev.crosslist.snapshot.Edition;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * The answer of {@code GET /screen}, which {@code screen --json} also prints.
 *
 * @param lists those that were searched
 */
public record ScreenAnswer(
    String query,
    int threshold,
    double alertThreshold,
    int totalHits,
    int totalAlerts,
    int totalDiscounted,
    List<ListStatus> lists,
    List<String> warnings,
    List<Hit> results) {
  static final List<String> PARAMETERS =
      List.of(
          "name",
          "id",
          "id_type",
          "type",
          "source",
          "exclude",
          "birth_date",
          "country",
          "threshold",
          "limit");

  public static ScreenAnswer of(Query query, LoadedRun run) {
    Screener screener = run.screener();
    List<String> warnings = new ArrayList<>(query.warnings());
    Scope scope = query.scope();
    scope.requireListsAmong(run.edition().codes());
    Edition searched = run.edition().only(scope::includesList);
    scope.excluded().stream()
        .filter(id -> screener.entries().identifiedBy(id).isEmpty())
        .sorted()
        .forEach(
            id -> warnings.add("no party or entity has the id " + id + ", so it excludes nothing"));
    warnings.addAll(searched.ageWarnings(LocalDate.now(ZoneOffset.UTC)));
    Results results = screener.screen(query);
    return new ScreenAnswer(
        requireNonNull(query.name() == null ? query.id() : query.name()),
        query.threshold(),
        screener.alertThreshold(),
        results.totalHits(),
        results.totalAlerts(),
        results.totalDiscounted(),
        ListStatus.of(searched),
        warnings,
        results.hits());
  }
}
