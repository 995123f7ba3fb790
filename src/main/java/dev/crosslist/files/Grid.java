package dev.crosslist.files;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or a workbook, as they stand. Blank rows are skipped. */
public interface Grid extends Cursor<Grid.Line> {
  /** How far down a header is looked for. */
  int HEAD_ROWS = 25;

  /**
   * One row's untidied cells, and the line on which it starts.
   *
   * @param fault why a lenient grid could not divide it into cells, as in "is badly quoted"
   */
  record Line(long number, List<String> cells, @Nullable String fault) implements Serializable {
    public Line(long number, List<String> cells) {
      this(number, cells, null);
    }

    /** Whether it starts on the line after the other's start. */
    public boolean follows(Line other) {
      return number == other.number + 1;
    }

    /** The number of cells, without the blank ones at the end. */
    public int width() {
      int width = cells.size();
      while (width > 0 && Text.tidy(cells.get(width - 1)) == null) {
        width--;
      }
      return width;
    }

    /** This row, unless a cell is over the limit. */
    Line within(String file) {
      for (String cell : cells) {
        if (cell.length() > Limits.FIELD_CHARS) {
          throw new BadInputException(file, number, Limits.tooLong("a cell", Limits.FIELD_CHARS));
        }
      }
      return this;
    }
  }

  /** Takes the separator or the sheet with which the first rows {@code fit} best. */
  static Grid open(Input file, ToIntFunction<List<Line>> fit) throws IOException {
    return Workbook.is(file)
        ? new Workbook(file).selectBestSheet(fit)
        : new CsvGrid(file, Dialect.best(file, fit), false);
  }

  /** Opens CSV or JSON Lines so that a broken row spoils no other. */
  static Grid openLeniently(Input file, ToIntFunction<List<Line>> fit) throws IOException {
    return JsonLinesGrid.is(file)
        ? JsonLinesGrid.open(file)
        : new CsvGrid(file, Dialect.best(file, fit), true);
  }

  /**
   * The first rows of each sheet or under each likely separator, without reading the whole file.
   */
  static List<List<Line>> heads(Input file) throws IOException {
    if (Workbook.is(file)) {
      try (Workbook workbook = new Workbook(file)) {
        return workbook.heads();
      }
    }
    String text = Decoding.head(file);
    return Dialect.likely(text).stream().map(dialect -> dialect.firstRows(text)).toList();
  }

  /** Refuses a row that does not fill the columns, or overflows them. */
  void requireWidth(Line line, int columns);

  /** Known once all is read. */
  Ending ending();
}
