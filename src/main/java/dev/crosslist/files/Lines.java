package dev.crosslist.files;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or a workbook, with the first ones at hand to find a header among. */
public final class Lines implements Cursor<Grid.Line> {
  private final Grid grid;
  private final Deque<Grid.Line> head = new ArrayDeque<>();

  private Lines(Grid grid) {
    this.grid = grid;
  }

  /**
   * Takes the separator or the sheet with which the first rows {@code fit} best. The reader takes
   * over the open file, which is closed if it fails.
   */
  public static <T> T open(
      Input file, ToIntFunction<List<Grid.Line>> fit, Function<Lines, T> reader)
      throws IOException {
    return open(Grid.open(file, fit), reader);
  }

  /** Takes over an open grid. */
  public static Lines of(Grid grid) throws IOException {
    return open(grid, Function.identity());
  }

  static <T> T open(Grid grid, Function<Lines, T> reader) throws IOException {
    Lines lines = new Lines(grid);
    try {
      lines.head.addAll(lines.grid.take(Grid.HEAD_ROWS));
      return reader.apply(lines);
    } catch (IOException | RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /** The first rows, less those that have been taken or skipped. */
  public List<Grid.Line> head() {
    return List.copyOf(head);
  }

  /** Skips the head rows that lead and fit the test, and gives them. */
  public List<Grid.Line> skipWhile(Predicate<Grid.Line> test) {
    List<Grid.Line> skipped = head.stream().takeWhile(test).toList();
    skipped.forEach(line -> head.remove());
    return skipped;
  }

  /** Skips the header, and gives the rows above it. */
  public List<Grid.Line> skipThrough(Header header) {
    List<Grid.Line> above = skipWhile(line -> !line.equals(header.line()));
    head.remove();
    return above;
  }

  @Override
  public Grid.@Nullable Line next() throws IOException {
    return head.isEmpty() ? grid.next() : head.remove();
  }

  /** The next row, which is refused unless it fills just so many columns. */
  public Grid.@Nullable Line next(int columns) throws IOException {
    Grid.Line line = next();
    if (line != null) {
      grid.requireWidth(line, columns);
    }
    return line;
  }

  /** Known once all is read. */
  public Ending ending() {
    return grid.ending();
  }

  @Override
  public void close() throws IOException {
    grid.close();
  }
}
