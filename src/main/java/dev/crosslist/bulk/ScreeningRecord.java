package dev.crosslist.bulk;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * screening.json: what was screened against which lists, and with what result.
 *
 * @param columns the input's column for each field that was used
 */
public record ScreeningRecord(
    Instant startedAt,
    String input,
    Map<String, String> columns,
    Edition edition,
    double alertThreshold,
    Counts counts,
    List<String> warnings) {
  public static final String FILE = "screening.json";

  /** {@code rows} includes the unscreened ones. */
  public record Counts(long rows, long unscreened, long rowsWithAlerts, long alerts) {}

  void write(Location folder) throws IOException {
    folder.resolve(FILE).write(Json.pretty(this));
  }

  static boolean isIn(Location folder) throws IOException {
    Location file = folder.resolve(FILE);
    if (!file.exists()) {
      return false;
    }
    try (InputStream in = file.open()) {
      return Json.MAPPER.readTree(in).path("counts").has("rows_with_alerts");
    } catch (JsonProcessingException notOurs) {
      return false;
    }
  }
}
