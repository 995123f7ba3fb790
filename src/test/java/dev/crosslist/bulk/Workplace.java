package dev.crosslist.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crosslist.Invented;
import dev.crosslist.TestSpark;
import dev.crosslist.engine.Progress;
import dev.crosslist.files.CsvOutput;
import dev.crosslist.monitor.GuardLimits;
import dev.crosslist.monitor.ScreenFileJob;
import dev.crosslist.monitor.ScreenFileSettings;
import dev.crosslist.monitor.ScreeningRecord;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.ListKind;
import dev.crosslist.screen.Listing;
import dev.crosslist.settings.Configuration;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Snapshot;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.InputTable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A folder with a published run of invented parties, in which to screen files. */
public record Workplace(Path folder) {
  public static final List<LinkedParty> PARTIES =
      Stream.of(
              Invented.person("Ilya DORNOV").born("1962-11-23").from("Russia").as("US-1"),
              Invented.person("Andrés ORTEGA LUJAN").as("US-2"),
              Invented.company("VOLNATEK MARINE SUPPLY LLC").as("US-3"),
              Invented.ship("NS ALDER").number(IdKind.IMO, "9111113").as("US-4"))
          .map(Listing::entry)
          .toList();

  public static final GuardLimits GUARDS =
      GuardLimits.of(Configuration.load(null, Map.of()), false);

  public static Workplace in(Path folder) throws IOException {
    return in(folder, PARTIES, Instant.now());
  }

  public static Workplace in(Path folder, List<LinkedParty> parties, Instant published)
      throws IOException {
    Path run = Files.createDirectories(folder.resolve("run"));
    List<Edition.Source> lists =
        parties.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.party().source(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                list ->
                    new Edition.Source(
                        list.getKey(),
                        null,
                        list.getValue(),
                        "list.xml",
                        ListKind.SANCTIONS,
                        false))
            .toList();
    try (var out = new GZIPOutputStream(Files.newOutputStream(run.resolve(Snapshot.FILE)))) {
      out.write(Snapshot.line(new Edition(1, published, "parties", lists)).getBytes(UTF_8));
      for (LinkedParty party : parties) {
        out.write(Snapshot.line(party).getBytes(UTF_8));
      }
    }
    return new Workplace(folder);
  }

  public Path run() {
    return folder.resolve("run");
  }

  public Path out() {
    return folder.resolve("out");
  }

  public Path csv(String text) throws IOException {
    return Files.writeString(folder.resolve("customers.csv"), text);
  }

  public ScreeningRecord screen(Path input) throws IOException {
    return screen(input, Map.of());
  }

  public ScreeningRecord screen(Path input, Map<Field, List<String>> columns) throws IOException {
    return screen(input, columns, List.of(), null);
  }

  public ScreeningRecord screen(
      Path input, Map<Field, List<String>> columns, List<String> sheets, String encoding)
      throws IOException {
    return screen(
        new ScreenFileSettings(
            run().toString(),
            input.toString(),
            out().toString(),
            new InputTable.Options(columns, sheets, encoding, InputTable.Purpose.SCREENING),
            List.of(),
            NameMatcher.ALERT_THRESHOLD,
            null,
            null,
            GUARDS));
  }

  /** With {@code key} as the key column. {@code decisions} may be null. */
  public ScreeningRecord monitor(Path input, Path out, Path decisions) throws IOException {
    return screen(
        new ScreenFileSettings(
            run().toString(),
            input.toString(),
            out.toString(),
            new InputTable.Options(
                Map.of(Field.KEY, List.of("key")), List.of(), null, InputTable.Purpose.SCREENING),
            List.of(),
            NameMatcher.ALERT_THRESHOLD,
            decisions == null ? null : decisions.toString(),
            null,
            GUARDS));
  }

  private ScreeningRecord screen(ScreenFileSettings settings) throws IOException {
    return new ScreenFileJob(TestSpark.session(), settings, new Progress(line -> {})).run();
  }

  public Dataset<Row> table() {
    return table("hits");
  }

  public Dataset<Row> table(String name) {
    return TestSpark.session().read().parquet(out().resolve(name).toString());
  }

  /** Fills in alerts.csv as an analyst would, for the customers with these keys, and saves it. */
  public Path decide(Map<String, String> byKey, Path file) throws IOException {
    String text =
        Files.readString(out().resolve("alerts.csv")).replace(CsvOutput.BYTE_ORDER_MARK, "");
    try (var rows = CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text));
        var saved = CSVFormat.RFC4180.builder().setDelimiter(';').get().print(file, UTF_8)) {
      saved.printRecord(rows.getHeaderNames());
      for (CSVRecord row : rows) {
        Map<String, String> cells = row.toMap();
        String decision = byKey.get(row.get("customer_key"));
        if (decision != null) {
          cells.putAll(Map.of("decision", decision, "note", "see file", "decided_by", "ana"));
        }
        saved.printRecord(cells.values());
      }
    }
    return file;
  }

  /** Some columns of an output CSV file, each row's joined by bars. */
  public List<String> read(String file, String... columns) throws IOException {
    String text = Files.readString(out().resolve(file)).replace(CsvOutput.BYTE_ORDER_MARK, "");
    try (var rows = CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text))) {
      return rows.stream()
          .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining("|")))
          .toList();
    }
  }
}
