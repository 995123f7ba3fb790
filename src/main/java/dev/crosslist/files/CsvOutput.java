package dev.crosslist.files;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** CSV lines that are safe to open in a spreadsheet. */
public final class CsvOutput {
  /** Without it, spreadsheets read UTF-8 as the machine's code page. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CsvOutput() {}

  /** One line with its ending. Text that would run as a formula gets a leading apostrophe. */
  public static String line(List<? extends @Nullable Object> cells) {
    return CSVFormat.RFC4180.format(cells.stream().map(CsvOutput::escapeFormula).toArray())
        + "\r\n";
  }

  /** A cell that {@link #line} wrote, without the apostrophe that it may have added. */
  public static String unescaped(String cell) {
    return cell.length() > 1
            && cell.charAt(0) == '\''
            && FORMULA_STARTS.indexOf(cell.charAt(1)) >= 0
        ? cell.substring(1)
        : cell;
  }

  private static String escapeFormula(@Nullable Object cell) {
    String text = cell == null ? "" : cell.toString();
    boolean formula =
        cell instanceof String && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return formula ? "'" + text : text;
  }
}
