package dev.crosslist.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.stream.Streams;
import org.jspecify.annotations.Nullable;

/**
 * JSON Lines as a table, whose first row names every key in the file. Nested keys are joined by
 * dots, and an array's items by semicolons.
 */
final class JsonLinesGrid implements Grid {
  private static final int MAX_COLUMNS = 2000;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY);

  private final RecordReader text;
  private final BufferedReader lines;
  private final List<String> keys;
  private long number;
  private boolean lastIsWhole;

  static boolean is(Input file) throws IOException {
    return Decoding.head(file).stripLeading().startsWith("{");
  }

  static JsonLinesGrid open(Input file) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    try (JsonLinesGrid all = new JsonLinesGrid(file, List.of())) {
      for (String line = all.nextLine(); line != null; line = all.nextLine()) {
        cells(line).ifPresent(cells -> keys.addAll(cells.keySet()));
        if (keys.size() > MAX_COLUMNS) {
          throw file.fault("the objects have more than " + Text.count(MAX_COLUMNS) + " keys");
        }
      }
    }
    if (keys.isEmpty()) {
      throw file.fault("no line holds a whole JSON object. Write one object on each line");
    }
    return new JsonLinesGrid(file, List.copyOf(keys));
  }

  private JsonLinesGrid(Input file, List<String> keys) throws IOException {
    this.text = new RecordReader(file);
    this.lines = new BufferedReader(text);
    this.keys = keys;
    this.number = keys.isEmpty() ? 0 : -1;
  }

  @Override
  public @Nullable Line next() throws IOException {
    if (number < 0) {
      return new Line(++number, keys);
    }
    String line = nextLine();
    if (line == null) {
      return null;
    }
    Optional<Map<String, String>> object = cells(line);
    lastIsWhole = object.isPresent();
    return object
        .map(
            cells ->
                new Line(number, keys.stream().map(key -> cells.getOrDefault(key, "")).toList()))
        .orElseGet(
            () ->
                new Line(
                    number,
                    List.of(StringUtils.left(line, Limits.FIELD_CHARS)),
                    "is not one JSON object with distinct keys"));
  }

  /** Every object fills the columns. */
  @Override
  public void requireWidth(Line line, int columns) {}

  /** A closing brace shows as well as a line break that the last line is whole. */
  @Override
  public Ending ending() {
    return lastIsWhole ? Ending.AFTER_LINE : text.ending();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private @Nullable String nextLine() throws IOException {
    String line;
    do {
      text.startRecord(++number);
      line = lines.readLine();
    } while (line != null && line.isBlank());
    return line;
  }

  private static Optional<Map<String, String>> cells(String line) {
    try {
      JsonNode object = JSON.readTree(line);
      Map<String, String> cells = new LinkedHashMap<>();
      flatten("", object, cells);
      return object.isObject() ? Optional.of(cells) : Optional.empty();
    } catch (JsonProcessingException broken) {
      return Optional.empty();
    }
  }

  private static void flatten(String prefix, JsonNode object, Map<String, String> cells) {
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (field.getValue().isObject()) {
        flatten(prefix + field.getKey() + ".", field.getValue(), cells);
      } else {
        cells.put(prefix + field.getKey(), text(field.getValue()));
      }
    }
  }

  private static String text(JsonNode value) {
    if (value.isArray()) {
      return Streams.of(value).map(JsonLinesGrid::text).collect(Collectors.joining("; "));
    }
    return value.isObject() ? value.toString() : value.asText("");
  }
}
