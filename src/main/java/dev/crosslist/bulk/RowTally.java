package dev.crosslist.bulk;

import dev.crosslist.files.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Counts what became of the rows. */
final class RowTally implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_EXAMPLE = 40;

  private final Map<Field, Long> ignored = new EnumMap<>(Field.class);
  private final Map<Field, String> examples = new EnumMap<>(Field.class);
  private long rows;
  private long unscreened;
  private long rowsWithAlerts;
  private long alerts;

  void screened(int alertsOfRow) {
    rows++;
    rowsWithAlerts += alertsOfRow > 0 ? 1 : 0;
    alerts += alertsOfRow;
  }

  void unscreened() {
    rows++;
    unscreened++;
  }

  void ignore(Field field, String value) {
    ignored.merge(field, 1L, Long::sum);
    examples.putIfAbsent(field, StringUtils.abbreviate(value, LONGEST_EXAMPLE));
  }

  void add(RowTally later) {
    rows += later.rows;
    unscreened += later.unscreened;
    rowsWithAlerts += later.rowsWithAlerts;
    alerts += later.alerts;
    later.ignored.forEach((field, count) -> ignored.merge(field, count, Long::sum));
    later.examples.forEach(examples::putIfAbsent);
  }

  ScreeningRecord.Counts counts() {
    return new ScreeningRecord.Counts(rows, unscreened, rowsWithAlerts, alerts);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (unscreened > 0) {
      warnings.add(
          "%s of the rows could not be screened: see %s"
              .formatted(Text.count(unscreened), Output.UNSCREENED_CSV));
    }
    ignored.forEach(
        (field, count) ->
            warnings.add(
                "the %s could not be read in %s of the rows, which were screened without it (first: \"%s\")"
                    .formatted(
                        field.key().replace('-', ' '), Text.count(count), examples.get(field))));
    return warnings;
  }
}
