package dev.crosslist.bulk;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * screening.json: what was screened against which lists, and with what result.
 *
 * @param columns the input's columns for each field that was used
 * @param tables the rows of each file or sheet, in the order in which they are numbered
 * @param files the size of each CSV file, by which the next job sees that it was edited
 */
public record ScreeningRecord(
    String runId,
    Instant startedAt,
    String input,
    Map<String, String> columns,
    Map<String, Long> tables,
    Edition edition,
    double alertThreshold,
    Counts counts,
    List<String> warnings,
    Map<String, Long> files) {
  public static final String FILE = "screening.json";

  /** {@code rows} includes the unscreened ones. */
  public record Counts(
      long rows, long unscreened, long rowsWithAlerts, long alerts, long discounted) {}

  void write(Location folder) throws IOException {
    folder.resolve(FILE).write(Json.pretty(this));
  }

  /** Empty where the folder has no such file, or another program's. */
  static Optional<JsonNode> in(Location folder) throws IOException {
    Location file = folder.resolve(FILE);
    if (!file.exists()) {
      return Optional.empty();
    }
    try (InputStream in = file.open()) {
      return Optional.of(Json.MAPPER.readTree(in))
          .filter(json -> json.path("counts").has("rows_with_alerts"));
    } catch (JsonProcessingException notOurs) {
      return Optional.empty();
    }
  }
}
