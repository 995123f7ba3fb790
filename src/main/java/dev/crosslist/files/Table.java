package dev.crosslist.files;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** A CSV file or a workbook, with a header that may stand below title rows. */
public final class Table implements Cursor<TableRow> {
  private final Lines lines;
  private final @Nullable LenientRows lenient;
  private final List<List<String>> titleRows;
  private final List<String> header;
  private final List<String> keys;

  /** The header is the row that names most of the required columns. It must name them all. */
  public static Table open(Input file, List<String> required) throws IOException {
    return Lines.open(
        file, rows -> Header.fit(rows, required), lines -> new Table(file, lines, null, required));
  }

  /** As {@link #open}, for one of a workbook's {@link Workbook#sheetNames}. */
  public static Table openSheet(Input file, String sheet, List<String> required)
      throws IOException {
    return Lines.open(
        Workbook.openSheet(file, sheet), lines -> new Table(file, lines, null, required));
  }

  /** As {@link #open}, but a broken row is handed over and skipped instead of refused. */
  public static Table openLeniently(
      Input file, List<String> required, LenientRows.BrokenRows broken) throws IOException {
    return LenientRows.open(
        file,
        rows -> Header.fit(rows, required),
        broken,
        rows -> new Table(file, rows.lines(), rows, required));
  }

  private Table(Input file, Lines lines, @Nullable LenientRows lenient, List<String> required) {
    List<Grid.Line> head = lines.head();
    String absent = "found no header with the columns " + String.join(", ", required);
    Header found =
        Header.among(head, required)
            .orElseThrow(() -> file.fault(head.isEmpty() ? "the file is empty" : absent));
    this.lines = lines;
    this.lenient = lenient;
    this.titleRows = lines.skipThrough(found).stream().map(Grid.Line::cells).toList();
    this.header = found.columns();
    this.keys = header.stream().map(TableRow::key).toList();
    checkHeader(file.name(), found.line().number(), required);
  }

  public List<List<String>> titleRows() {
    return titleRows;
  }

  public List<String> header() {
    return header;
  }

  /** Known once all is read. */
  public Ending ending() {
    return lines.ending();
  }

  @Override
  public @Nullable TableRow next() {
    Grid.Line line =
        Uncheck.get(() -> lenient == null ? lines.next(keys.size()) : lenient.next(keys.size()));
    if (line == null) {
      return null;
    }

    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < Math.min(keys.size(), line.cells().size()); i++) {
      String cell = Text.tidy(line.cells().get(i));
      if (cell != null) {
        cells.put(keys.get(i), cell);
      }
    }
    return new TableRow(line.number(), cells);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private void checkHeader(String file, long line, List<String> required) {
    for (String column : required) {
      if (!keys.contains(TableRow.key(column))) {
        throw new BadInputException(file, line, "the column \"" + column + "\" is missing");
      }
    }
    Set<String> seen = new HashSet<>();
    for (String column : header) {
      if (!seen.add(TableRow.key(column))) {
        throw new BadInputException(file, line, "two columns are named \"" + column + "\"");
      }
    }
  }
}
