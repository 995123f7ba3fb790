package dev.crosslist.files;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook. Date cells become ISO 8601 text. */
public final class Workbook implements Grid {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final Pattern CONTROL_CHARACTER = Pattern.compile("_x00[01]\\p{XDigit}_");
  private static final Pattern DATE_FIELD = Pattern.compile("[dDyY]");

  private final Input file;
  private final ReadableWorkbook workbook;
  private Iterator<Row> rows = Collections.emptyIterator();
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  public static boolean is(Input file) throws IOException {
    if (!Zip.is(file)) {
      return false;
    }
    try (Zip zip = new Zip(file)) {
      return zip.names().contains("xl/workbook.xml");
    }
  }

  Workbook(Input file) throws IOException {
    this.file = file;
    try (Zip zip = new Zip(file)) {
      zip.check(Limits.ZIP_BYTES);
    }
    try (InputStream in = file.open()) {
      workbook = new ReadableWorkbook(in, new ReadingOptions(true, false));

    } catch (IOException | RuntimeException e) {
      throw broken(file, e);
    }
  }

  public static List<String> sheetNames(Input file) throws IOException {
    try (Workbook workbook = new Workbook(file)) {
      return workbook.sheets().stream().map(Sheet::getName).toList();
    }
  }

  /** Opens one of {@link #sheetNames}. */
  public static Grid openSheet(Input file, String name) throws IOException {
    Workbook workbook = new Workbook(file);
    workbook.select(workbook.workbook.findSheet(name).orElseThrow());
    return workbook;
  }

  /** The first rows of each sheet. */
  List<List<Line>> heads() throws IOException {
    List<List<Line>> heads = new ArrayList<>();
    for (Sheet sheet : sheets()) {
      select(sheet);
      heads.add(take(HEAD_ROWS));
    }
    return heads;
  }

  /** Selects the one sheet that fits at all. Of two, either choice would drop rows unseen. */
  Workbook selectBestSheet(ToIntFunction<List<Line>> fit) throws IOException {
    List<List<Line>> heads = heads();
    List<Sheet> sheets = sheets();
    List<Sheet> fitting =
        IntStream.range(0, sheets.size())
            .filter(i -> fit.applyAsInt(heads.get(i)) > 0)
            .mapToObj(sheets::get)
            .toList();
    if (fitting.size() > 1) {
      String names = fitting.stream().map(Sheet::getName).collect(Collectors.joining(", "));
      throw file.fault("several sheets could be meant (" + names + "). Keep only one of them");
    }
    (fitting.isEmpty() ? sheets : fitting).stream().findFirst().ifPresent(this::select);
    return this;
  }

  @Override
  public @Nullable Line next() {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        Line line = new Line(row.getRowNum(), row.stream().map(this::text).toList());
        if (line.width() > 0) {
          return line.within(file.name());
        }
      }
      return null;
    } catch (RuntimeException e) {
      throw broken(file, e);
    }
  }

  /** A workbook leaves out the blank cells at a row's end, so no row is too short. */
  @Override
  public void requireWidth(Line line, int columns) {
    if (line.width() > columns) {
      throw new BadInputException(
          file.name(), line.number(), "the row has a value to the right of the last column");
    }
  }

  @Override
  public Ending ending() {
    return Ending.MARKED;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private List<Sheet> sheets() {
    return workbook.getSheets().toList();
  }

  private void select(Sheet sheet) {
    try {
      rows = sheet.openStream().iterator();
    } catch (IOException | RuntimeException e) {
      throw broken(file, e);
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return unescaped(cell.getText());
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (dateFormats.computeIfAbsent(format, Workbook::isDate)) {
      return cell.asDate().toLocalDate().toString();
    }
    return Math.abs(number.scale()) > 40
        ? number.toString()
        : number.stripTrailingZeros().toPlainString();
  }

  /** A workbook writes a control character, such as a carriage return, as {@code _x000D_}. */
  private static String unescaped(String text) {
    return text.contains("_x00") ? CONTROL_CHARACTER.matcher(text).replaceAll(" ") : text;
  }

  private static boolean isDate(String format) {
    return DATE_FIELD.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  private static BadInputException broken(Input file, Exception e) {
    return e instanceof BadInputException known
        ? known
        : file.fault("the workbook is damaged: " + Text.tidy(e.getMessage()));
  }
}
