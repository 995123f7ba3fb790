package dev.crosslist.web;

import static java.util.Objects.requireNonNull;

import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Results;
import dev.crosslist.screen.Screener;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** The answer of {@code GET /screen}, which {@code screen --json} also prints. */
public record ScreenAnswer(
    String query,
    int threshold,
    double alertThreshold,
    int totalHits,
    int totalAlerts,
    int totalDiscounted,
    List<String> warnings,
    List<Hit> results) {
  static final List<String> PARAMETERS =
      List.of(
          "name", "id", "id_type", "type", "source", "birth_date", "country", "threshold", "limit");

  public static ScreenAnswer of(Query query, LoadedRun run) {
    Screener screener = run.screener();
    List<String> warnings = new ArrayList<>(query.warnings());
    warnings.addAll(run.edition().ageWarnings(LocalDate.now(ZoneOffset.UTC)));
    Results results = screener.screen(query);
    return new ScreenAnswer(
        requireNonNull(query.name() == null ? query.id() : query.name()),
        query.threshold(),
        screener.alertThreshold(),
        results.totalHits(),
        results.totalAlerts(),
        results.totalDiscounted(),
        warnings,
        results.hits());
  }
}
