package dev.crosslist.link.decisions;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.party.Labelled;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A decisions file: links.csv or review.csv with some decisions filled in, or any table with its id
 * columns.
 */
public record Decisions(String file, List<Decision> rows) {
  public static final Decisions NONE = new Decisions("", List.of());

  /** The decisions are held on the driver and sent to every task. */
  private static final int MAX_ROWS = 100_000;

  /** Rows with no decision are those not yet reviewed. */
  public static Decisions read(Input input) throws IOException {
    String file = input.name();
    List<Decision> rows = new ArrayList<>();
    try (Table table =
        Table.open(
            input,
            IdCells.columns(
                input,
                List.of("left_id", "right_id", "decision"),
                List.of("uk_id", "us_id", "decision")))) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        String verdict = row.get("decision");
        if (verdict != null) {
          rows.add(decision(new IdCells(file, row), verdict));
        }
        if (rows.size() > MAX_ROWS) {
          throw new BadInputException(
              file, row.line(), "more than " + Text.count(MAX_ROWS) + " decisions");
        }
      }
    }
    return new Decisions(file, List.copyOf(rows));
  }

  private static Decision decision(IdCells cells, String verdict) {
    return new Decision(
        cells.pair(),
        cells.optionalNumber("uk_group_id"),
        Labelled.find(Decision.Verdict.values(), verdict)
            .orElseThrow(
                () -> cells.fault("decision must be same or different, not \"" + verdict + "\"")),
        cells.row().get("note"),
        cells.row().line());
  }
}
