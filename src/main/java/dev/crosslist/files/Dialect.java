package dev.crosslist.files;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/**
 * How a CSV file divides its cells.
 *
 * @param padded whether a space follows each separator
 */
record Dialect(char separator, boolean padded) {
  /** The last never occurs. It serves a file of one column, whose commas are then just text. */
  private static final String SEPARATORS = ",;\t|\u0001";

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[\\r\\n]");

  /** Excel's "sep=;" line settles the matter. */
  static List<Dialect> likely(String head) {
    Matcher hint = EXCEL_HINT.matcher(head);
    String separators =
        hint.lookingAt() && !hint.group(1).equals("\"") ? hint.group(1) : SEPARATORS;
    return separators.chars().mapToObj(separator -> of((char) separator, head)).toList();
  }

  /** Of equally good ones, the commonest. */
  static Dialect best(Input file, ToIntFunction<List<Grid.Line>> fit) throws IOException {
    String head = Decoding.head(file);
    return Collections.max(
        likely(head), Comparator.comparingInt(dialect -> fit.applyAsInt(dialect.firstRows(head))));
  }

  CSVParser parse(Reader text) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(padded)
        .get()
        .parse(text);
  }

  /** Divides a badly quoted line. A quote closes a cell only before a separator or the end. */
  List<String> splitLoosely(String line) {
    List<String> cells = new ArrayList<>();
    String ended = line + separator;
    for (int start = 0; start < ended.length(); ) {
      int close = ended.charAt(start) == '"' ? ended.indexOf("\"" + separator, start + 1) : -1;
      int end = close < 0 ? ended.indexOf(separator, start) : close + 1;
      cells.add(close < 0 ? ended.substring(start, end) : ended.substring(start + 1, close));
      start = end + 1;
    }
    return cells;
  }

  static boolean holdsData(Grid.Line line) {
    boolean hint = line.number() == 1 && line.cells().get(0).matches("(?i)sep=.?");
    return !hint && line.width() > 0;
  }

  /** As many as can be read: the head may end inside a row, and the dialect may be wrong. */
  List<Grid.Line> firstRows(String head) {
    List<Grid.Line> rows = new ArrayList<>();
    try (CSVParser parser = parse(new StringReader(head))) {
      Iterator<CSVRecord> records = parser.iterator();
      for (long line = 1; rows.size() < Grid.HEAD_ROWS && records.hasNext(); ) {
        Stream.of(new Grid.Line(line, records.next().toList()))
            .filter(Dialect::holdsData)
            .forEach(rows::add);
        line = parser.getCurrentLineNumber() + 1;
      }
      return rows;
    } catch (IOException | UncheckedIOException unreadable) {
      return rows;
    }
  }

  private static Dialect of(char separator, String head) {
    int spaced = StringUtils.countMatches(head, separator + " ");
    return new Dialect(separator, spaced > 0.9 * StringUtils.countMatches(head, separator));
  }
}
