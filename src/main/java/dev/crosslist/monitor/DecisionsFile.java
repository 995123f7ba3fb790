package dev.crosslist.monitor;

import dev.crosslist.files.CsvOutput;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The decisions in alerts.csv as a spreadsheet saves it, or in the download of alerts.html. They
 * are held in memory: there are no more than analysts have made.
 *
 * @param rejections why each further row with a decision was left out
 */
record DecisionsFile(List<Decision.Given> decisions, List<String> rejections) {
  static final DecisionsFile NONE = new DecisionsFile(List.of(), List.of());

  private static final Map<String, AlertStatus> VERDICTS =
      Map.of(
          "cleared", AlertStatus.CLEARED,
          "clear", AlertStatus.CLEARED,
          "confirmed", AlertStatus.CONFIRMED,
          "confirm", AlertStatus.CONFIRMED);

  /** Refuses a file without the columns {@code alert_id} and {@code decision}. */
  static DecisionsFile read(Input file) throws IOException {
    Map<String, Decision.Given> byAlert = new LinkedHashMap<>();
    List<String> rejections = new ArrayList<>();
    try (Table rows = Table.open(file, List.of("alert_id", "decision"))) {
      for (TableRow row = rows.next(); row != null; row = rows.next()) {
        parse(file.name() + ", line " + row.line(), row, rejections)
            .ifPresent(
                given ->
                    byAlert.merge(
                        given.alertId() + " " + given.revision(),
                        given,
                        (first, second) -> either(first, second, rejections)));
      }
    }
    return new DecisionsFile(List.copyOf(byAlert.values()), rejections);
  }

  DecisionsFile and(DecisionsFile other) {
    return new DecisionsFile(
        Stream.concat(decisions.stream(), other.decisions.stream()).toList(),
        Stream.concat(rejections.stream(), other.rejections.stream()).toList());
  }

  private static Optional<Decision.Given> parse(
      String place, TableRow row, List<String> rejections) {
    String word = row.get("decision");
    String id = row.get("alert_id");
    if (word == null) {
      return Optional.empty();
    }
    AlertStatus verdict = VERDICTS.get(word.toLowerCase(Locale.ROOT));
    if (id == null || verdict == null) {
      rejections.add(
          id == null
              ? place + ": the alert_id is blank"
              : "%s: the decision on %s must be cleared or confirmed, not \"%s\""
                  .formatted(place, id, word));
      return Optional.empty();
    }
    return Optional.of(
        new Decision.Given(
            place,
            id.matches("(?i)a-\\p{XDigit}+") ? "A" + id.substring(1).toLowerCase(Locale.ROOT) : id,
            row.get("revision"),
            new Decision(verdict, text(row.get("note")), text(row.get("decided_by")))));
  }

  /** Of two rows on one alert the later counts, but a confirmation outweighs a clearance. */
  private static Decision.Given either(
      Decision.Given first, Decision.Given second, List<String> rejections) {
    if (first.decision().clears() == second.decision().clears()) {
      return second;
    }
    boolean firstClears = first.decision().clears();
    rejections.add((firstClears ? first : second).rejected("is also confirmed in this file"));
    return firstClears ? second : first;
  }

  private static @Nullable String text(@Nullable String cell) {
    return cell == null ? null : CsvOutput.unescaped(cell);
  }
}
