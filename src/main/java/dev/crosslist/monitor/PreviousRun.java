package dev.crosslist.monitor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.monitor.ScreeningRecord.Storage;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a run reads of the folder's {@link ScreeningRecord}.
 *
 * @param storage null, as is {@code build}, where the first release wrote it and kept no alerts
 */
record PreviousRun(
    String runId,
    Instant startedAt,
    Map<String, String> columns,
    Map<String, Long> tables,
    Edition edition,
    double alertThreshold,
    @Nullable String build,
    JsonNode counts,
    Map<String, Long> files,
    @Nullable Storage storage) {

  PreviousRun {
    tables = Objects.requireNonNullElse(tables, Map.of()); // The first release has none.
  }

  /** Empty where the folder has no such file, or another program's. */
  static Optional<PreviousRun> in(Location folder) throws IOException {
    Location file = folder.resolve(ScreeningRecord.FILE);
    if (!file.exists()) {
      return Optional.empty();
    }
    try (InputStream in = file.open()) {
      JsonNode json = Json.MAPPER.readTree(in);
      return json.path("counts").has("rows_with_alerts")
          ? Optional.of(Json.MAPPER.treeToValue(json, PreviousRun.class))
          : Optional.empty();
    } catch (JsonProcessingException notOurs) {
      return Optional.empty();
    }
  }

  long rows() {
    return counts.path("rows").asLong();
  }

  boolean isDelta() {
    return storage != null && storage.format().equals(TableFormat.DELTA.label());
  }

  /** Whether a file or table of this name is that run's. Earlier versions wrote fewer. */
  boolean wrote(String name) {
    return storage != null || name.matches("hits.*|unscreened\\.csv|screening\\.json");
  }
}
