package dev.crosslist.files;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or a workbook, without the broken ones. A cut file is still refused. */
public final class LenientRows implements Closeable {
  /** Takes each row that cannot be divided into the table's columns. */
  public interface BrokenRows {
    void accept(Grid.Line row, String cause);
  }

  private final String file;
  private final Grid grid;
  private final Lines lines;
  private final BrokenRows broken;

  /** As {@link Lines#open}. */
  public static <T> T open(
      Input file,
      ToIntFunction<List<Grid.Line>> fit,
      BrokenRows broken,
      Function<LenientRows, T> reader)
      throws IOException {
    LenientRows rows =
        new LenientRows(
            file.name(),
            Workbook.is(file) ? Grid.open(file, fit) : Grid.openLeniently(file, fit),
            broken);
    try {
      return reader.apply(rows);
    } catch (RuntimeException e) {
      rows.close();
      throw e;
    }
  }

  private LenientRows(String file, Grid grid, BrokenRows broken) throws IOException {
    this.file = file;
    this.grid = grid;
    this.lines = Lines.of(grid);
    this.broken = broken;
  }

  /** For finding the header, and for the file's ending. */
  public Lines lines() {
    return lines;
  }

  /** The next row that fills just so many columns. */
  public Grid.@Nullable Line next(int columns) throws IOException {
    Grid.Line firstBroken = null;
    Grid.Line lastBroken = null;
    for (Grid.Line line = lines.next(); line != null; line = lines.next()) {
      String fault = fault(line, columns);
      if (fault == null) {
        return line;
      }
      broken.accept(line, fault);
      firstBroken = firstBroken == null ? line : firstBroken;
      lastBroken = line;
    }
    if (firstBroken != null && lastBroken != null) {
      refuseIfCut(firstBroken, lastBroken, columns);
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private @Nullable String fault(Grid.Line line, int columns) {
    if (line.fault() != null) {
      return "the row " + line.fault();
    }
    try {
      grid.requireWidth(line, columns);
      return null;
    } catch (BadInputException e) {
      return e.reason();
    }
  }

  /** For the broken rows that end a file. A cut inside a text of several lines leaves several. */
  private void refuseIfCut(Grid.Line first, Grid.Line last, int columns) {
    if (lines.ending() == Ending.MARKED) {
      return;
    }
    if (first.fault() != null
        && StringUtils.countMatches(String.join("", first.cells()), '"') % 2 == 1) {
      throw new BadInputException(
          file, first.number(), "a quoted text never ends, so the file is cut short or broken");
    }
    if (lines.ending() == Ending.MID_LINE && last.cells().size() < columns) {
      throw new BadInputException(
          file, last.number(), "the file ends inside this row, so it was cut short");
    }
  }
}
