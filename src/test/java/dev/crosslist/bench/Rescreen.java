package dev.crosslist.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.crosslist.Script;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.snapshot.Edition;
import dev.crosslist.snapshot.Json;
import dev.crosslist.snapshot.Snapshot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.FileUtils;

/**
 * Times a first screen-file, and another a week on, with 0.1% of the customers and 50 parties
 * changed. Each is a whole process with a 2 GB heap. Arguments: RUN_DIR ROWS WORK_DIR.
 */
public final class Rescreen {
  private static final int CHANGED_ONE_IN = 1000;
  private static final int ADDED_PARTIES = 30;
  private static final int AMENDED_PARTIES = 20;

  private Rescreen() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path today = Path.of(args[0]);
    Path work = Files.createDirectories(Path.of(args[2]));
    Path earlier = Files.createDirectories(work.resolve("earlier-run"));
    writeEarlierEdition(today, earlier);
    writeCustomers(today, Long.parseLong(args[1]), work);
    Path out = work.resolve("alerts");
    FileUtils.deleteDirectory(out.toFile());

    time("first run", earlier, work.resolve("week-1.csv"), out);
    time("a week on", today, work.resolve("week-2.csv"), out);
  }

  private static void time(String name, Path run, Path customers, Path out)
      throws IOException, InterruptedException {
    Path home = Path.of(System.getProperty("crosslist.home"));
    Stream<Object> command =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx2g",
            "-XX:+UseParallelGC",
            "@" + home.resolve("scripts/spark.jvm-options"),
            "-cp",
            System.getProperty("java.class.path"),
            "dev.crosslist.cli.Main",
            "screen-file",
            "--from=" + run,
            "--input=" + customers,
            "--key-column=customer_id",
            "--out=" + out);
    Script script = Script.of(command.toArray());
    double seconds = Measure.of(script, out.getParent()).seconds();
    JsonNode record = record(out);
    System.out.printf(
        Locale.ROOT,
        "%-12s %6.1f s  %s%n  %s%n",
        name,
        seconds,
        record.get("alert_counts"),
        record.get("stage_seconds"));
  }

  private static JsonNode record(Path out) throws IOException {
    return Json.MAPPER.readTree(out.resolve("screening.json").toFile());
  }

  /** It lacks some parties, drawn at random, and the aliases and birth dates of some others. */
  static void writeEarlierEdition(Path today, Path earlier) throws IOException {
    List<LinkedParty> parties = new ArrayList<>(PublishedParties.in(today));
    Collections.shuffle(parties, new Random(1));
    parties.subList(0, ADDED_PARTIES).clear();
    for (int i = 0, amended = 0; amended < AMENDED_PARTIES; i++) {
      if (!parties.get(i).party().aliases().isEmpty()) {
        ObjectNode json = Json.MAPPER.valueToTree(parties.get(i));
        ((ObjectNode) json.get("party")).putArray("aliases");
        ((ObjectNode) json.get("party")).putArray("birth_dates");
        parties.set(i, Json.MAPPER.treeToValue(json, LinkedParty.class));
        amended++;
      }
    }
    Path file = today.resolve(Snapshot.FILE);
    try (Snapshot snapshot = Snapshot.open(file.toString(), Files.newInputStream(file));
        OutputStream out =
            new GZIPOutputStream(Files.newOutputStream(earlier.resolve(Snapshot.FILE)))) {
      ObjectNode edition = Json.MAPPER.valueToTree(snapshot.edition());
      for (JsonNode list : edition.get("lists")) {
        String source = list.get("source").asText();
        ((ObjectNode) list)
            .put(
                "parties",
                parties.stream().filter(each -> each.party().source().equals(source)).count());
      }
      out.write(Snapshot.line(Json.MAPPER.treeToValue(edition, Edition.class)).getBytes(UTF_8));
      for (LinkedParty party : parties) {
        out.write(Snapshot.line(party).getBytes(UTF_8));
      }
    }
  }

  /** In the second week, a changed row has its old key and another customer's details. */
  private static void writeCustomers(Path run, long rows, Path work) throws IOException {
    Customers customers = new Customers(PublishedParties.in(run), 0);
    try (CSVPrinter first = printer(work.resolve("week-1.csv"));
        CSVPrinter second = printer(work.resolve("week-2.csv"))) {
      for (long row = 1; row <= rows; row++) {
        List<String> cells = new ArrayList<>(customers.next(row));
        first.printRecord(cells);
        if (row % CHANGED_ONE_IN == 0) {
          String key = cells.get(0);
          cells = new ArrayList<>(customers.next(row));
          cells.set(0, key);
        }
        second.printRecord(cells);
      }
    }
  }

  private static CSVPrinter printer(Path file) throws IOException {
    CSVPrinter out = new CSVPrinter(Files.newBufferedWriter(file), CSVFormat.RFC4180);
    out.printRecord(Customers.HEADER);
    return out;
  }
}
