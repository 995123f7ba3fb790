package dev.crosslist.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Shared;
import dev.crosslist.files.Inputs;
import dev.crosslist.lists.Read;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Listing;
import dev.crosslist.screen.Screener;
import dev.crosslist.snapshot.Json;
import dev.crosslist.tabular.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Takes 300 of OFAC's people or firms through each kind of customer data, and prints what became of
 * them. Each kind is a file of one folder, and each row's key is its kind and its party's id.
 */
class RealCustomersTest {
  private static final int PARTIES = 300;

  /** The least that a kind must give for each of its parties. */
  private enum Least {
    ALERT,
    DISCOUNTED,
    WARNING
  }

  private record Kind(String file, List<Party> parties, Least least) {}

  private final Random random = new Random(1);
  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private Path input;
  private List<Party> people;
  private List<Party> firms;

  @Test
  void everyListedPartyAlertsIsDiscountedOrIsInAWarning(@TempDir Path folder) throws IOException {
    List<Party> listed = Read.us(Shared.path("lists/2025-xml/sdn.xml")).parties();
    people = sample(listed, party -> born(party) != null && name(party).split(" ").length > 1);
    firms =
        sample(
            listed,
            party -> party.entityType() == PartyType.ENTITY && !party.idDocuments().isEmpty());
    Screener lists =
        new Screener(listed.stream().map(Listing::entry).toList(), NameMatcher.ALERT_THRESHOLD);
    input = Files.createDirectory(folder.resolve("customers"));
    writeQualifiers();
    writeNames();
    writeFiles();

    Screened result = Screened.of(input, Map.of(Field.KEY, List.of("key")), lists);

    Set<String> alerts = Set.copyOf(result.hits("key", "party_id"));
    Set<String> discounted = Set.copyOf(result.discounted("key", "party_id"));
    List<String> failures = new ArrayList<>();
    System.out.println("| Kind | Alert | Discounted | In a warning | Lost |");
    kinds.forEach(
        (label, kind) -> {
          boolean warned =
              result.warnings().stream().anyMatch(warning -> warning.contains(kind.file));
          int[] counts = new int[Least.values().length + 1];
          for (Party party : kind.parties) {
            String hit = key(label, party) + "|" + party.partyId();
            int outcome =
                List.of(alerts.contains(hit), discounted.contains(hit), warned, true).indexOf(true);
            counts[outcome]++;
            if (outcome > kind.least.ordinal()) {
              failures.add(hit);
            }
          }
          System.out.printf(
              "| %s | %d | %d | %d | %d |%n", label, counts[0], counts[1], counts[2], counts[3]);
        });
    assertThat(failures).isEmpty();
    assertThat(kinds.values()).allMatch(kind -> kind.parties.size() == PARTIES);
  }

  private void writeQualifiers() throws IOException {
    String today = LocalDate.now(ZoneOffset.UTC).toString();
    beside(
        "placeholder date",
        people,
        "dob",
        Least.ALERT,
        party -> any("1900-01-01", "1899-12-30", "01/01/1970", today));
    beside("date that fills the column", people, "dob", Least.ALERT, party -> "1985-06-15");
    beside(
        "date some years off",
        people,
        "dob",
        Least.DISCOUNTED,
        party -> born(party).plusDays(random.nextInt(1100, 3000)).toString());
    beside("two-digit year", people, "dob", Least.ALERT, party -> spelt(party, "dd-MMM-yy"));
    beside(
        "14MAR1968",
        people,
        "Geburtsdatum",
        Least.ALERT,
        party -> spelt(party, "ddMMMyyyy").toUpperCase(Locale.ROOT));
    beside(
        "month first",
        people,
        "Date of Birth (MM/DD/YYYY)",
        Least.ALERT,
        party -> spelt(party, "M/d/yyyy"));
    beside(
        "serial date",
        people,
        "dob",
        Least.ALERT,
        party -> Long.toString(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), born(party))));
    beside(
        "other nationalities",
        people,
        "nationality",
        Least.ALERT,
        party -> any("PE; NZ", "Peru / Fiji"));
    beside("kind of account", people, "type", Least.ALERT, party -> "Business");
    beside(
        "unrelated number",
        firms,
        "id_number",
        Least.ALERT,
        party -> Long.toString(1_000_000_000L + random.nextInt(1 << 30)));
    beside(
        "rounded number", firms, "tax id", Least.ALERT, party -> any("7.70100E+09", "7701000000"));
    csv(
        "other tax number",
        firms,
        "name,tax id,country",
        Least.DISCOUNTED,
        party -> List.of(name(party), "7702000002", "Russia"));
  }

  private void writeNames() throws IOException {
    csv(
        "NULL as middle name",
        people,
        "first,middle,last",
        Least.ALERT,
        party ->
            List.of(
                given(party),
                any("NULL", "N/A", "\\N", "None", "nan", "#N/A", "#REF!", "-"),
                last(party)));
    csv(
        "NULL within the name",
        people,
        "name",
        Least.ALERT,
        party -> List.of(given(party) + any(" NULL ", " None ", " nan ") + last(party)));
    csv(
        "person and company",
        firms,
        "Name,Company,type",
        Least.ALERT,
        party -> List.of("Jane Ellison", name(party), "person"));
    csv(
        "name and full name",
        people,
        "Name,Full Name",
        Least.ALERT,
        party -> List.of(given(party), name(party)));
    csv(
        "parts and company",
        firms,
        "first,last,Legal Name",
        Least.ALERT,
        party -> List.of("Jane", "Ellison", name(party)));
    csv(
        "Name and Vorname",
        people,
        "Name,Vorname",
        Least.ALERT,
        party -> List.of(last(party), given(party)));
    csv(
        "Nom and Prénom",
        people,
        "Nom,Prénom",
        Least.ALERT,
        party -> List.of(last(party), given(party)));
  }

  private void writeFiles() throws IOException {
    for (String encoding : List.of("x-MacRoman", "IBM850", "windows-1250")) {
      String rows =
          rows(encoding, people, party -> List.of(name(party).replaceFirst("(?<=[a-z])e", "é")));
      write(
          encoding,
          people,
          encoding + ".csv",
          Least.WARNING,
          ("key,name\n" + rows).getBytes(Charset.forName(encoding)));
    }
    String cyrillic =
        "key,name\n"
            + rows("windows-1251", people, party -> List.of(name(party)))
            + "0,Илья Дорнов\n";
    write(
        "windows-1251",
        people,
        "cyrillic.csv",
        Least.ALERT,
        cyrillic.getBytes(Charset.forName("windows-1251")));
    text(
        "bad quotes",
        firms,
        "quotes.csv",
        Least.ALERT,
        "key,name,note\n"
            + lines(
                firms,
                party ->
                    "%s,\"\"%s\"\",x"
                        .formatted(key("bad quotes", party), name(party).replace("\"", ""))));
    text(
        "JSON Lines",
        people,
        "lines.jsonl",
        Least.ALERT,
        lines(
            people,
            party ->
                Json.MAPPER
                    .createObjectNode()
                    .put("key", key("JSON Lines", party))
                    .put("name", name(party))
                    .toString()));
    text(
        "hidden file",
        people,
        "_late.csv",
        Least.ALERT,
        "key,name\n" + rows("hidden file", people, party -> List.of(name(party))));
    text(
        "second table",
        firms,
        "two.csv",
        Least.ALERT,
        "key,name,town\n0,Jane Ellison,Hull\n\nkey,town,Company\n"
            + rows("second table", firms, party -> List.of("Hull", name(party))));
    kinds.put("first sheet", new Kind("book.xlsx", people, Least.ALERT));
    write(
        "second sheet",
        firms,
        "book.xlsx",
        Least.ALERT,
        Inputs.workbook(
            sheet("first sheet", "Name", people), sheet("second sheet", "Company", firms)));
  }

  private void beside(
      String label, List<Party> parties, String header, Least least, Function<Party, String> cell)
      throws IOException {
    csv(label, parties, "name," + header, least, party -> List.of(name(party), cell.apply(party)));
  }

  private void csv(
      String label,
      List<Party> parties,
      String header,
      Least least,
      Function<Party, List<String>> cells)
      throws IOException {
    text(
        label,
        parties,
        label + ".csv",
        least,
        "key," + header + "\n" + rows(label, parties, cells));
  }

  private void text(String label, List<Party> parties, String file, Least least, String text)
      throws IOException {
    write(label, parties, file, least, text.getBytes(UTF_8));
  }

  private void write(String label, List<Party> parties, String file, Least least, byte[] bytes)
      throws IOException {
    String name = file.replaceAll("[^\\w.-]", "-");
    kinds.put(label, new Kind(name, parties, least));
    Files.write(input.resolve(name), bytes);
  }

  private static String rows(
      String label, List<Party> parties, Function<Party, List<String>> cells) {
    return lines(
        parties,
        party -> key(label, party) + "," + CSVFormat.RFC4180.format(cells.apply(party).toArray()));
  }

  private static String lines(List<Party> parties, Function<Party, String> line) {
    return parties.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static List<List<String>> sheet(String label, String header, List<Party> parties) {
    return Stream.concat(
            Stream.of(List.of("key", header)),
            parties.stream().map(party -> List.of(key(label, party), name(party))))
        .toList();
  }

  private List<Party> sample(List<Party> listed, Predicate<Party> test) {
    List<Party> fitting = new ArrayList<>(listed.stream().filter(test).toList());
    Collections.shuffle(fitting, random);
    return fitting.subList(0, PARTIES);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String key(String label, Party party) {
    return label + " " + party.partyId();
  }

  private static String name(Party party) {
    return party.primaryName().fullName();
  }

  private static String given(Party party) {
    return StringUtils.substringBeforeLast(name(party), " ");
  }

  private static String last(Party party) {
    return StringUtils.substringAfterLast(name(party), " ");
  }

  private static String spelt(Party party, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(born(party));
  }

  private static LocalDate born(Party party) {
    return party.birthDates().stream()
        .flatMap(date -> date.day().stream())
        .findFirst()
        .orElse(null);
  }
}
