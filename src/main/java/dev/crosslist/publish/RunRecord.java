package dev.crosslist.publish;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.crosslist.files.BadInputException;
import dev.crosslist.lists.ListInfo;
import dev.crosslist.publish.tables.TableFormat;
import dev.crosslist.publish.tables.TableName;
import dev.crosslist.snapshot.Json;
import dev.crosslist.storage.Location;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of run.json. The file is there only while the folder holds one whole run.
 *
 * @param fingerprint a digest of all that decides the rows: inputs, settings, decisions and model
 * @param files the size of each file that the run wrote, Delta's aside
 * @param deltaVersions the version of each Delta table that the run wrote
 */
public record RunRecord(
    int formatVersion,
    String runId,
    Instant startedAt,
    @Nullable String previousRunId,
    String fingerprint,
    Map<String, String> versions,
    Map<String, Object> settings,
    List<ListInfo> inputs,
    Counts counts,
    List<String> warnings,
    Map<String, Double> stageSeconds,
    Map<String, Long> files,
    Map<String, Long> deltaVersions) {
  public static final String FILE = "run.json";
  static final int FORMAT_VERSION = 1;

  /**
   * How much the run found.
   *
   * @param filled for each list and field, how many parties have a value
   */
  public record Counts(
      Map<String, Long> candidates,
      long matches,
      Map<String, Long> matchesByType,
      long review,
      Map<String, Long> changes,
      Map<String, Map<String, Long>> filled) {}

  public TableFormat format() {
    return deltaVersions.isEmpty() ? TableFormat.PARQUET : TableFormat.DELTA;
  }

  /** Whether the run wrote this table. Earlier releases had fewer. */
  boolean has(TableName table) {
    return deltaVersions.containsKey(table.label())
        || files.keySet().stream().anyMatch(file -> file.startsWith(table.label() + "/"));
  }

  public Optional<ListInfo> input(String source) {
    return inputs.stream().filter(list -> list.source().equals(source)).findFirst();
  }

  static Optional<RunRecord> read(Location folder) throws IOException {
    Location file = folder.resolve(FILE);
    if (!file.exists()) {
      return Optional.empty();
    }
    try (InputStream in = file.open()) {
      JsonNode json = Json.MAPPER.readTree(in);
      int version = json.path("format_version").asInt();
      if (version > FORMAT_VERSION) {
        throw new BadInputException(
            file.name(), "a later Crosslist wrote this folder (output format " + version + ")");
      }
      if (version < 1
          || !Stream.of("inputs", "counts", "files", "delta_versions").allMatch(json::hasNonNull)) {
        throw unreadable(file);
      }
      return Optional.of(Json.MAPPER.treeToValue(json, RunRecord.class));
    } catch (JsonProcessingException e) {
      throw unreadable(file);
    }
  }

  void write(Location folder) throws IOException {
    folder.resolve(FILE).write(Json.pretty(this));
  }

  private static BadInputException unreadable(Location file) {
    return new BadInputException(
        file.name(), "Crosslist did not write this file, or it is damaged. Choose another folder");
  }
}
