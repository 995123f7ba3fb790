package dev.crosslist.tabular;

import dev.crosslist.files.Decoding;
import dev.crosslist.files.Grid;
import dev.crosslist.files.Header;
import dev.crosslist.files.Input;
import dev.crosslist.files.Lines;
import dev.crosslist.files.Text;
import dev.crosslist.files.Workbook;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One CSV file, JSON Lines file or sheet of the input.
 *
 * @param header null where the table is empty
 * @param hasNames whether it has a column of names, and so is read
 * @param warnings what is in doubt, or left out
 */
public record InputTable(
    Source source, @Nullable Header header, boolean hasNames, List<String> warnings)
    implements Serializable {
  /** A few rows of one cell are a title. More may be data. */
  private static final int MAX_TITLE_ROWS = 3;

  /** What a table is read for, which words the messages: only screen-file has flags to offer. */
  public enum Purpose {
    SCREENING("screened", "give --encoding", "Name it with --name-column"),
    WATCHLIST("read", "save it as UTF-8", "Give the column of names one of these headers");

    final String verb;
    final String encodingAdvice;
    final String namesAdvice;

    Purpose(String verb, String encodingAdvice, String namesAdvice) {
      this.verb = verb;
      this.encodingAdvice = encodingAdvice;
      this.namesAdvice = namesAdvice;
    }
  }

  /**
   * How to read a file.
   *
   * @param columns the columns that the user named
   * @param sheets the sheets to read, or none for all
   * @param encoding that of a text file, or null to tell it from its bytes
   */
  public record Options(
      Map<Field, List<String>> columns,
      List<String> sheets,
      @Nullable String encoding,
      Purpose purpose)
      implements Serializable {
    public boolean reads(String sheet) {
      return sheets.isEmpty() || sheets.stream().anyMatch(sheet::equalsIgnoreCase);
    }
  }

  /**
   * Where a table is.
   *
   * @param sheet null in a text file
   * @param participants whether its header is known by participants' columns too. A cell such as
   *     "Director" may well be data, so that is tried only where no other header is found
   */
  public record Source(
      Input file, @Nullable String sheet, Map<Field, List<String>> chosen, boolean participants)
      implements Serializable {
    /** That of the sheet, or of the file without its endings. */
    public String shortName() {
      return sheet == null ? StringUtils.substringBefore(file.fileName(), '.') : sheet;
    }

    public String name() {
      return sheet == null ? file.name() : "%s, sheet \"%s\"".formatted(file.name(), sheet);
    }

    public Lines open() throws IOException {
      return Lines.of(
          sheet == null
              ? Grid.openLeniently(
                  file, rows -> headerAmong(rows).map(header -> header.fit(rows)).orElse(0))
              : Workbook.openSheet(file, sheet));
    }

    /** A row as a header, which scores its known columns, and twice those that the user named. */
    public Header asHeader(Grid.Line line) {
      List<String> columns = new Header(line, 0).columns();
      int named = FieldColumns.among(columns, chosen).size();
      List<FieldColumns.Column> used =
          participants
              ? RowLayout.find(columns, chosen).used()
              : FieldColumns.find(columns, chosen).used();
      return new Header(line, used.size() + named);
    }

    public boolean hasNames(Header header) {
      return participants
          ? RowLayout.find(header.columns(), chosen).hasNames()
          : FieldColumns.find(header.columns(), chosen).hasNames(chosen);
    }

    /** The best of the first rows, unless an earlier one heads a table of its own. */
    private Optional<Header> headerAmong(List<Grid.Line> rows) {
      List<Header> candidates = new ArrayList<>();
      for (int i = 0; i < rows.size(); i++) {
        Header header = asHeader(rows.get(i));
        if (!hasNames(header) || (i > 0 && isCustomer(header, rows.get(i - 1)))) {
          continue;
        }
        if (i + 1 < rows.size() && heads(header, rows.subList(i + 1, rows.size()))) {
          return Optional.of(header);
        }
        candidates.add(header);
      }
      return candidates.stream().max(Header.BY_NAMED_THEN_WIDTH).or(() -> mostLikeAHeader(rows));
    }

    /** A lone "Company" in a row amid others is a customer's type. */
    private boolean isCustomer(Header header, Grid.Line above) {
      return header.named() == 1
          && above.width() > 1
          && header.line().follows(above)
          && FieldColumns.find(header.columns(), chosen).used().stream()
              .allMatch(column -> column.meaning().use() == Headers.Use.COMPANY);
    }

    /** "Company,Acme" above a wider table is a title, though it has a known word. */
    private boolean heads(Header header, List<Grid.Line> below) {
      int width = header.line().width();
      Grid.Line next = below.get(0);
      return next.follows(header.line())
          && next.width() <= width
          && asHeader(next).named() < header.named()
          && (header.named() > 1 || below.stream().allMatch(line -> line.width() <= width));
    }

    /** For the message on a table without names. */
    private Optional<Header> mostLikeAHeader(List<Grid.Line> rows) {
      return rows.stream()
          .map(this::asHeader)
          .filter(header -> header.named() > 0 && !hasNames(header))
          .max(Header.BY_NAMED_THEN_WIDTH)
          .map(header -> new Header(header.line(), 0))
          .or(() -> rows.stream().findFirst().map(line -> new Header(line, 0)));
    }
  }

  /** The sheets of a workbook, or the one table of a text file. */
  public static List<InputTable> in(Input file, Options options) throws IOException {
    List<InputTable> tables = new ArrayList<>();
    if (Workbook.is(file)) {
      for (String sheet : Workbook.sheetNames(file)) {
        tables.add(
            of(
                new Source(file, sheet, options.columns(), false),
                options.reads(sheet),
                options.purpose(),
                new ArrayList<>()));
      }
    } else {
      List<String> warnings = new ArrayList<>();
      Input text = decoded(file, options, warnings::add);
      tables.add(
          of(new Source(text, null, options.columns(), false), true, options.purpose(), warnings));
    }
    return tables;
  }

  public List<String> columns() {
    return header == null ? List.of() : header.columns();
  }

  /** Two stray quotes in one column make a single cell of all the rows between them. */
  public boolean mayHoldRows(Grid.Line line) {
    for (String cell : line.cells()) {
      if (source.sheet() == null && looksLikeRows(cell)) {
        return true;
      }
    }
    return false;
  }

  private boolean looksLikeRows(String cell) {
    if (cell.indexOf('\n') < 0) {
      return false;
    }
    int separators = StringUtils.countMatches(cell, '\n') * (columns().size() - 1);
    return ",;\t|"
        .chars()
        .anyMatch(c -> separators > 0 && StringUtils.countMatches(cell, (char) c) == separators);
  }

  private static Input decoded(Input file, Options options, Consumer<String> warnings)
      throws IOException {
    String encoding = options.encoding();
    if (encoding != null) {
      return file.encodedAs(encoding);
    }
    Decoding.Guess guess = Decoding.guess(file);
    if (guess.firstBadLine() > 0) {
      warnings.accept(
          "%s: line %d is not UTF-8, and the file is read as %s by a guess. If its names look wrong, %s"
              .formatted(
                  file.name(),
                  guess.firstBadLine(),
                  guess.charset().name(),
                  options.purpose().encodingAdvice));
    }
    return file.encodedAs(guess.charset().name());
  }

  private static InputTable of(
      Source source, boolean wanted, Purpose purpose, List<String> warnings) throws IOException {
    try (Lines lines = source.open()) {
      Header header = source.headerAmong(lines.head()).orElse(null);
      if (header == null) {
        return new InputTable(source, null, false, warnings);
      } else if (header.named() == 0 && purpose == Purpose.SCREENING && !source.participants) {
        return of(
            new Source(source.file, source.sheet, source.chosen, true), wanted, purpose, warnings);
      }
      List<Grid.Line> above = lines.skipThrough(header);
      boolean used = wanted && header.named() > 0;
      if (!used) {
        long rows = above.size();
        while (lines.next() != null) {
          rows++;
        }
        warnings.add(
            "%s was not %s (rows: %s): %s"
                .formatted(
                    source.name(),
                    purpose.verb,
                    Text.count(rows),
                    wanted
                        ? FieldColumns.lacksNames(header.columns(), purpose)
                        : "--sheet leaves it out"));
      } else if (above.size() > MAX_TITLE_ROWS
          || above.stream().anyMatch(line -> line.width() > 1)
          || (header.line().width() == 1 && !above.isEmpty())) {
        warnings.add(
            "%s: what stands above the header on line %d was not %s (rows: %d)"
                .formatted(source.name(), header.line().number(), purpose.verb, above.size()));
      }
      return new InputTable(source, header, used, warnings);
    }
  }
}
