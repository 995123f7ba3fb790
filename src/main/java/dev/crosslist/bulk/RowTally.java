package dev.crosslist.bulk;

import dev.crosslist.files.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Counts what became of the rows. */
final class RowTally implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_EXAMPLE = 40;
  private static final String UNREAD =
      " could not be read in %s of the rows, which were screened without it";

  /** Why a row was screened with less than it holds. */
  enum Caveat {
    UNREAD_DATE("the birth date" + UNREAD),
    UNREAD_COUNTRY("the country" + UNREAD),
    UNREAD_TYPE("the type" + UNREAD),
    UNREAD_NUMBER("the id number" + UNREAD),
    PLACEHOLDER_DATE(
        "the birth date looks like a placeholder in %s of the rows, where it counts as unknown"),
    ROUNDED_NUMBER(
        "the id number was rounded by a spreadsheet in %s of the rows, which were screened without it"),
    CUSTOMER_NUMBER(
        "the id number looks like a customer number in %s of the rows. A short one alerts only with"
            + " a like name. Give such a column as --key-column"),
    UNDECODED_NAME(
        "a name has lost letters to a wrong encoding in %s of the rows. Check --encoding");

    private final String warning;

    Caveat(String warning) {
      this.warning = warning;
    }
  }

  private final Map<Caveat, Long> caveats = new EnumMap<>(Caveat.class);
  private final Map<Caveat, String> examples = new EnumMap<>(Caveat.class);
  private final Map<String, Long> rowsByTable = new LinkedHashMap<>();
  private final List<String> ofTables = new ArrayList<>();
  private @Nullable String firstFault;
  private long rows;
  private long unscreened;
  private long rowsWithAlerts;
  private long alerts;
  private long discounted;

  RowTally() {}

  RowTally(Batch batch) {
    rows = batch.rows().size();
    rowsByTable.put(batch.table(), rows);
    ofTables.addAll(batch.warnings());
  }

  void count(Screened.Flagged row) {
    rowsWithAlerts += row.alerts().isEmpty() ? 0 : 1;
    alerts += row.alerts().size();
    discounted += row.discounted().size();
    unscreened += row.fault() == null ? 0 : 1;
    firstFault = firstFault == null ? row.fault() : firstFault;
  }

  void note(Caveat caveat, String value) {
    caveats.merge(caveat, 1L, Long::sum);
    examples.putIfAbsent(caveat, StringUtils.abbreviate(value, LONGEST_EXAMPLE));
  }

  void add(RowTally later) {
    rows += later.rows;
    unscreened += later.unscreened;
    rowsWithAlerts += later.rowsWithAlerts;
    alerts += later.alerts;
    discounted += later.discounted;
    firstFault = firstFault == null ? later.firstFault : firstFault;
    later.caveats.forEach((caveat, count) -> caveats.merge(caveat, count, Long::sum));
    later.examples.forEach(examples::putIfAbsent);
    later.rowsByTable.forEach((table, count) -> rowsByTable.merge(table, count, Long::sum));
    ofTables.addAll(later.ofTables);
  }

  ScreeningRecord.Counts counts() {
    return new ScreeningRecord.Counts(rows, unscreened, rowsWithAlerts, alerts, discounted);
  }

  /** In the order in which the rows are numbered. */
  Map<String, Long> rowsByTable() {
    return rowsByTable;
  }

  /** The first row's fault, where every row has one and none gave a hit. */
  Optional<String> faultOfAll() {
    return Optional.ofNullable(firstFault)
        .filter(fault -> unscreened == rows && alerts + discounted == 0);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(ofTables);
    if (rows == 0) {
      warnings.add("the input has no rows, so nobody was screened");
    }
    if (unscreened > 0) {
      warnings.add(
          "%s of the rows could not be screened: see %s"
              .formatted(Text.count(unscreened), Output.UNSCREENED_CSV));
    }
    caveats.forEach(
        (caveat, count) ->
            warnings.add(
                "%s (first: \"%s\")"
                    .formatted(
                        caveat.warning.replace("%s", Text.count(count)), examples.get(caveat))));
    return warnings;
  }
}
