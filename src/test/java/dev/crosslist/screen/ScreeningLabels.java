package dev.crosslist.screen;

import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.party.Party;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Labelled names, screened against the US list alone. Each gives the score that counts. */
public final class ScreeningLabels {
  private final Screener screener;
  private final List<TableRow> listed;
  private final List<TableRow> unlisted;

  /** The folder holds listed_spellings.csv and unlisted_people.csv. */
  public ScreeningLabels(Screener screener, Path folder) throws IOException {
    this.screener = screener;
    this.listed = rows(folder.resolve("listed_spellings.csv"));
    this.unlisted = rows(folder.resolve("unlisted_people.csv"));
  }

  /** For each spelling, the score of its best alert on the right party, or 0. */
  public double[] listedSpellings() {
    return listed.stream()
        .mapToDouble(
            row -> {
              List<String> right = List.of(row.get("us_ids").split(" "));
              return best(named(row), hit -> right.contains(String.valueOf(hit.sdnEntryId())));
            })
        .toArray();
  }

  /** For each unlisted person, the score of the best alert, or 0. */
  public double[] unlistedByName() {
    return unlisted.stream().mapToDouble(row -> best(named(row), hit -> true)).toArray();
  }

  public double[] unlistedWithBirthDate() {
    return unlisted.stream().mapToDouble(row -> best(namedAndBorn(row), hit -> true)).toArray();
  }

  public static double shareFrom(double threshold, double[] scores) {
    return Arrays.stream(scores).filter(s -> s >= threshold).count() / (double) scores.length;
  }

  private double best(Query query, Predicate<Hit> counts) {
    return screener.alerts(query).stream().filter(counts).mapToDouble(Hit::score).max().orElse(0);
  }

  private static Query named(TableRow row) {
    return Listing.query(row.get("name"), "source", Party.US);
  }

  private static Query namedAndBorn(TableRow row) {
    String born =
        Optional.ofNullable(row.get("birth_date"))
            .filter(date -> WrittenDates.birthDate(date).isPresent())
            .orElse(null);
    return Listing.query(row.get("name"), "source", Party.US, "birth_date", born);
  }

  private static List<TableRow> rows(Path file) throws IOException {
    String name = file.toString();
    List<TableRow> rows = new ArrayList<>();
    try (Table table =
        Table.open(new Input(name, () -> new FileInputStream(name)), List.of("name"))) {
      for (TableRow row = table.next(); row != null; row = table.next()) {
        rows.add(row);
      }
    }
    return rows;
  }
}
