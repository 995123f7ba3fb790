package dev.crosslist.monitor;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.files.Workbook;
import dev.crosslist.party.Labelled;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The decisions in alerts.csv as a spreadsheet saves it, or in the download of alerts.html. They
 * are held in memory: there are no more than analysts have made.
 *
 * @param rejections why each further row with a decision was left out
 * @param warnings what else an analyst typed that is not recorded
 */
record DecisionsFile(
    List<Decision.Given> decisions, List<String> rejections, List<String> warnings) {
  static final DecisionsFile NONE = new DecisionsFile(List.of(), List.of(), List.of());

  private static final List<String> REQUIRED = List.of("alert_id", "decision");

  private static final Map<String, AlertStatus> VERDICTS =
      Map.of(
          "cleared", AlertStatus.CLEARED,
          "clear", AlertStatus.CLEARED,
          "confirmed", AlertStatus.CONFIRMED,
          "confirm", AlertStatus.CONFIRMED);

  /**
   * Reads every sheet of a workbook. Refuses a file in which no table has the columns {@code
   * alert_id} and {@code decision}.
   */
  static DecisionsFile read(Input file) throws IOException {
    List<String> sheets = Workbook.is(file) ? Workbook.sheetNames(file) : List.of();
    if (sheets.size() < 2) {
      return read(file.name(), Table.open(file, REQUIRED));
    }
    DecisionsFile all = NONE;
    List<BadInputException> unread = new ArrayList<>();
    for (String sheet : sheets) {
      Input named = new Input("%s, sheet \"%s\"".formatted(file.name(), sheet), file.bytes());
      try {
        all = all.and(read(named.name(), Table.openSheet(named, sheet, REQUIRED)));
      } catch (BadInputException e) {
        unread.add(e);
      }
    }
    if (unread.size() == sheets.size()) {
      throw unread.get(0);
    }
    List<String> warnings =
        unread.stream().map(e -> "no decision was read from " + e.getMessage()).toList();
    return all.and(new DecisionsFile(List.of(), List.of(), warnings));
  }

  DecisionsFile and(DecisionsFile other) {
    return new DecisionsFile(
        Stream.concat(decisions.stream(), other.decisions.stream()).toList(),
        Stream.concat(rejections.stream(), other.rejections.stream()).toList(),
        Stream.concat(warnings.stream(), other.warnings.stream()).toList());
  }

  private static DecisionsFile read(String name, Table table) throws IOException {
    Map<String, Decision.Given> byAlert = new LinkedHashMap<>();
    List<String> rejections = new ArrayList<>();
    List<Long> onlyNoted = new ArrayList<>();
    try (table) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        String place = name + ", line " + row.line();
        if (hasTypedStatus(row)) {
          rejections.add(
              "%s: %s has \"%s\" under status, which is not read, and no decision. Write cleared or confirmed under decision"
                  .formatted(
                      place, Objects.toString(row.get("alert_id"), "the row"), row.get("status")));
        } else if (row.get("decision") == null
            && (row.get("note") != null || row.get("decided_by") != null)) {
          onlyNoted.add(row.line());
        }
        parse(place, row, rejections)
            .ifPresent(
                given ->
                    byAlert.merge(
                        given.alertId() + " " + given.revision(),
                        given,
                        (first, second) -> either(first, second, rejections)));
      }
    }
    return new DecisionsFile(
        List.copyOf(byAlert.values()),
        rejections,
        onlyNoted.isEmpty()
            ? List.of()
            : List.of(
                "%s: %s of the rows have a note or decided_by but no decision, and are not recorded (first: line %d)"
                    .formatted(name, Text.count(onlyNoted.size()), onlyNoted.get(0))));
  }

  /** Whether a row without a decision has a status that no run writes on such a row. */
  private static boolean hasTypedStatus(TableRow row) {
    String status = row.get("status");
    if (status == null || row.get("decision") != null) {
      return false;
    }
    return VERDICTS.containsKey(status.toLowerCase(Locale.ROOT))
        || Labelled.find(AlertStatus.values(), status).isEmpty();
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
            new Decision(verdict, text(row.get("note")), text(row.get("decided_by"))),
            text(row.get("customer_key")),
            row.get("status")));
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
