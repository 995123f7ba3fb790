package dev.crosslist.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file. */
final class CsvGrid implements Grid {
  private final String file;
  private final RecordReader text;
  private final Dialect dialect;
  private final @Nullable RewindableReader rewindable;
  private CSVParser parser;
  private Iterator<CSVRecord> records;
  private long linesBeforeParser;

  // Of the last whole record, from which a broken line is found again.
  private long lastPosition;
  private long lastLine = 1;
  private int lastWidth;

  /** A lenient grid goes on after a badly quoted line. */
  CsvGrid(Input file, Dialect dialect, boolean lenient) throws IOException {
    this.file = file.name();
    this.text = new RecordReader(file);
    this.dialect = dialect;
    this.rewindable = lenient ? new RewindableReader(text) : null;
    this.parser = dialect.parse(rewindable == null ? text : rewindable);
    this.records = parser.iterator();
  }

  @Override
  public @Nullable Line next() throws IOException {
    Line line = read();
    while (line != null && !Dialect.holdsData(line)) {
      line = read();
    }
    return line;
  }

  @Override
  public void requireWidth(Line line, int columns) {
    int cells =
        line.cells().size() < columns ? line.cells().size() : Math.max(line.width(), columns);
    if (cells != columns) {
      throw new BadInputException(
          file,
          line.number(),
          "the row has %d cells instead of %d, so it is %s"
              .formatted(
                  cells,
                  columns,
                  cells < columns ? "cut short or broken" : "broken, or a text lacks its quotes"));
    }
  }

  @Override
  public Ending ending() {
    return text.ending();
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private @Nullable Line read() throws IOException {
    long number = linesBeforeParser + parser.getCurrentLineNumber() + 1;
    text.startRecord(number);
    try {
      return records.hasNext() ? whole(number, records.next()) : null;
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof CSVException broken)) {
        throw requireNonNull(e.getCause());
      }
      boolean unclosed = String.valueOf(broken.getMessage()).contains("EOF");
      if (rewindable != null) {
        String line = rewindable.takeLine(lastPosition, number - lastLine);
        String bare = StringUtils.chomp(line);
        // A last line that stops inside a quoted text shows that the rest of the file is lost.
        if (!unclosed || !bare.equals(line)) {
          return resumeAfter(number, bare, rewindable);
        }
      }
      throw new BadInputException(
          file,
          number,
          unclosed
              ? "a quoted text never ends, so the file is cut short or broken"
              : "broken CSV: text follows a closing quote");
    }
  }

  private Line whole(long number, CSVRecord record) {
    if (rewindable != null) {
      lastPosition = record.getCharacterPosition();
      lastLine = number;
      lastWidth = record.size() > 1 || !record.get(0).isEmpty() ? record.size() : lastWidth;
      rewindable.forgetBefore(lastPosition);
    }
    return new Line(number, Arrays.asList(record.values())).within(file);
  }

  /** The broken line counts as read if it divides into as many cells as the row before it. */
  private Line resumeAfter(long number, String line, Reader rest) throws IOException {
    parser = dialect.parse(rest);
    records = parser.iterator();
    linesBeforeParser = number;
    lastPosition = 0;
    lastLine = number + 1;
    List<String> cells = dialect.splitLoosely(line);
    return new Line(number, cells, cells.size() == lastWidth ? null : "is badly quoted")
        .within(file);
  }
}
