package dev.crosslist.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes invented customers for screen-file. Arguments: RUN_DIR ROWS FILE.csv, and optionally the
 * share that is named Mohammed Ali, such as 0.05.
 */
public final class CustomerFile {
  private CustomerFile() {}

  public static void main(String[] args) throws IOException {
    double skewed = args.length > 3 ? Double.parseDouble(args[3]) : 0;
    write(Path.of(args[0]), Long.parseLong(args[1]), skewed, Path.of(args[2]));
  }

  /** How many of the listed names, and of the other customers, have an alert in hits.csv. */
  static String accuracy(Path customers, Path hits) throws IOException {
    Map<Boolean, Long> all = countByListed(customers);
    Map<Boolean, Long> alerted = countByListed(hits);
    return String.format(
        Locale.ROOT,
        "alerts on %.1f%% of %,d misspelt listed names, and on %.2f%% of the other rows",
        100.0 * alerted.get(true) / all.get(true),
        all.get(true),
        100.0 * alerted.get(false) / all.get(false));
  }

  /** The rows of one customer follow each other, and count once. */
  private static Map<Boolean, Long> countByListed(Path file) throws IOException {
    Map<Boolean, Long> counts = new HashMap<>(Map.of(true, 0L, false, 0L));
    Input input = new Input(file.toString(), () -> Files.newInputStream(file));
    try (Table rows = Table.open(input, List.of("customer_id"))) {
      String last = "";
      for (TableRow row = rows.next(); row != null; row = rows.next()) {
        String id = row.get("customer_id");
        if (!id.equals(last)) {
          counts.merge(id.startsWith("L"), 1L, Long::sum);
        }
        last = id;
      }
    }
    return counts;
  }

  /**
   * Unpacks a file of ids, names and birth dates, so many times over. In each further copy a row
   * has a new id and the first word of another row of its sort, dated or not. So the names differ,
   * but not the vocabulary.
   */
  static void multiply(Path gzip, int times, Path file) throws IOException {
    List<CSVRecord> rows;
    try (Reader in =
        new InputStreamReader(new GZIPInputStream(Files.newInputStream(gzip)), UTF_8)) {
      rows = CSVFormat.RFC4180.parse(in).getRecords();
    }
    try (CSVPrinter out = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      out.printRecords(rows);
      Map<Boolean, List<CSVRecord>> bySort =
          rows.stream().skip(1).collect(Collectors.partitioningBy(row -> row.get(2).isEmpty()));
      Random random = new Random(1);
      for (int copy = 1; copy < times; copy++) {
        for (CSVRecord row : rows.subList(1, rows.size())) {
          List<CSVRecord> sort = bySort.get(row.get(2).isEmpty());
          String first =
              StringUtils.substringBefore(sort.get(random.nextInt(sort.size())).get(1), ' ');
          String name = first + " " + StringUtils.substringAfter(row.get(1), ' ');
          out.printRecord(row.get(0) + "-" + copy, name.strip(), row.get(2));
        }
      }
    }
  }

  static void write(Path run, long rows, double skewed, Path file) throws IOException {
    Customers customers = new Customers(PublishedParties.in(run), skewed);
    try (CSVPrinter out = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180)) {
      out.printRecord(Customers.HEADER);
      for (long row = 1; row <= rows; row++) {
        out.printRecord(customers.next(row));
      }
    }
  }
}
