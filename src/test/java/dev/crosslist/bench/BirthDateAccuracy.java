package dev.crosslist.bench;

import dev.crosslist.compare.DateAgreement;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Input;
import dev.crosslist.files.Table;
import dev.crosslist.files.TableRow;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.BirthDate;
import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Party;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Screener;
import dev.crosslist.train.Split;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How often the lists disagree on a birth date, and what giving one to the screener loses.
 * Arguments: RUN_DIR LABELS_DIR.
 */
public final class BirthDateAccuracy {
  private final Screener screener;

  /** A UK person with a birth date, and the same person's US entries. */
  private record Linked(Party uk, List<Party> us) {
    List<BirthDate> usDates() {
      return us.stream().flatMap(party -> party.birthDates().stream()).toList();
    }

    boolean isAmong(List<Hit> hits) {
      return hits.stream()
          .anyMatch(hit -> us.stream().anyMatch(party -> party.partyId().equals(hit.partyId())));
    }
  }

  private BirthDateAccuracy(Screener screener) {
    this.screener = screener;
  }

  public static void main(String[] args) throws IOException {
    BirthDateAccuracy bench =
        new BirthDateAccuracy(
            new Screener(PublishedParties.in(Path.of(args[0])), NameMatcher.ALERT_THRESHOLD));
    List<Linked> people = bench.linked(Path.of(args[1], "links.csv"));
    printRates(people);
    bench.printLosses(people);
    System.out.print("The test split alone: ");
    bench.printLosses(
        people.stream().filter(one -> Split.of(one.us.get(0).partyId()) == Split.TEST).toList());
  }

  /** Fellegi and Sunter's m and u: each agreement's rate in one person, and between two. */
  private static void printRates(List<Linked> people) {
    Map<DateAgreement, Double> same = new EnumMap<>(DateAgreement.class);
    Map<DateAgreement, Double> others = new EnumMap<>(DateAgreement.class);
    for (Linked one : people) {
      for (Linked other : people) {
        Map<DateAgreement, Double> counts =
            one.uk.partyId().equals(other.uk.partyId()) ? same : others;
        DateAgreement.best(one.uk.birthDates(), other.usDates())
            .ifPresent(agreement -> counts.merge(agreement, 1.0, Double::sum));
      }
    }
    same.forEach(
        (agreement, count) -> {
          double m = count / same.values().stream().reduce(0.0, Double::sum);
          double u =
              others.getOrDefault(agreement, 0.0)
                  / others.values().stream().reduce(0.0, Double::sum);
          System.out.printf(
              Locale.ROOT,
              "%-17s %4.0f  m %.4f  u %.5f  ln(m/u) %5.1f%n",
              agreement,
              count,
              m,
              u,
              Math.log(m / u));
        });
  }

  private void printLosses(List<Linked> people) {
    Predicate<Linked> byName = one -> one.isAmong(screener.alerts(query(one.uk, false)));
    Predicate<Linked> withDate = one -> one.isAmong(screener.alerts(query(one.uk, true)));
    List<Linked> lost = people.stream().filter(byName.and(withDate.negate())).toList();
    System.out.printf(
        "Of %d UK people, %d alert on their US entry by name, and %d with their birth date. The date costs %d their alert, of whom %d are discounted.%n",
        people.size(),
        people.stream().filter(byName).count(),
        people.stream().filter(withDate).count(),
        lost.size(),
        lost.stream()
            .filter(one -> one.isAmong(screener.alertsAndDiscounted(query(one.uk, true))))
            .count());
  }

  private List<Linked> linked(Path labels) throws IOException {
    List<Linked> people = new ArrayList<>();
    for (TableRow row : rows(labels, "uk_id")) {
      List<Party> us = parties(Objects.toString(row.get("same_us_ids"), "")).toList();
      parties(row.get("uk_id"))
          .filter(uk -> !us.isEmpty() && !uk.birthYears().isEmpty())
          .forEach(uk -> people.add(new Linked(uk, us)));
    }
    return people;
  }

  private Stream<Party> parties(String ids) {
    return Stream.of(ids.split(" "))
        .flatMap(id -> screener.entry(id).stream())
        .map(LinkedParty::party);
  }

  /** With the first of the person's dates that has a year. */
  private static Query query(Party person, boolean dated) {
    String born =
        person.birthDates().stream()
            .filter(date -> date.earliest() != null)
            .findFirst()
            .orElseThrow()
            .iso();
    return query(person.primaryName().fullName(), dated ? born : "");
  }

  private static Query query(String name, String born) {
    String date = WrittenDates.birthDate(born).isPresent() ? born : "";
    return Query.parse(Map.of("name", name, "birth_date", date, "source", Party.US)::get);
  }

  private static List<TableRow> rows(Path file, String column) throws IOException {
    try (Table table =
        Table.open(new Input(file.toString(), () -> Files.newInputStream(file)), List.of(column))) {
      return table.take(Integer.MAX_VALUE);
    }
  }
}
