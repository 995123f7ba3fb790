package dev.crosslist.train;

import static dev.crosslist.train.DataFolder.cell;

import dev.crosslist.files.TableRow;
import dev.crosslist.names.NameKind;
import dev.crosslist.party.Party;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One {@link Split} of the labelled files for screening.
 *
 * @param linkedUkIds the UK parties that are the same as a US party of this split
 */
public record LabelledNames(
    List<Spelling> listedSpellings,
    List<Spelling> respellings,
    Map<Population, List<Unlisted>> unlisted,
    List<Pair> pairs,
    Set<String> linkedUkIds) {
  private static final Pattern HARD_COUNTRY =
      Pattern.compile(
          "china|chn|south.korea|kor|malaysia|mas|iraq|irq|egypt|egy|morocco|mar|russia|rus");

  /** The files of names that no list holds. */
  public enum Population {
    WORLD_PEOPLE(NameKind.PERSON),
    WORLD_COMPANIES(NameKind.ORGANISATION),
    WORLD_SHIPS(NameKind.VESSEL),
    /** Mostly synthetic, so its words say nothing of the world's frequencies. */
    UNLISTED_PEOPLE(NameKind.PERSON);

    final NameKind kind;

    Population(NameKind kind) {
      this.kind = kind;
    }

    public String file() {
      return name().toLowerCase(Locale.ROOT) + ".csv";
    }
  }

  /** Another list's name for the US parties with these ids. */
  public record Spelling(String name, NameKind kind, List<String> partyIds) {}

  /** The birth date and the country may be empty. */
  public record Unlisted(String name, String birthDate, String country) {
    /** Whether the common names of its country resemble listed ones. */
    public boolean isOfHardCountry() {
      return HARD_COUNTRY.matcher(country.toLowerCase(Locale.ROOT)).matches();
    }
  }

  /** Two names, and whether they should alert on each other. */
  public record Pair(NameKind kind, String one, String other, boolean match) {}

  public static LabelledNames read(DataFolder folder, Split split) throws IOException {
    Map<Population, List<Unlisted>> unlisted = new EnumMap<>(Population.class);
    for (Population population : Population.values()) {
      unlisted.put(
          population,
          folder.rows(population.file(), "name").stream()
              .map(
                  row ->
                      new Unlisted(
                          cell(row, "name"), cell(row, "birth_date"), cell(row, "country")))
              .filter(row -> Split.of(row.name) == split)
              .toList());
    }
    List<Pair> pairs =
        folder.rows("name_pairs.csv", "name1", "name2", "schema", "is_match").stream()
            .map(
                row ->
                    new Pair(
                        kindOf(cell(row, "schema")),
                        cell(row, "name1"),
                        cell(row, "name2"),
                        Boolean.parseBoolean(cell(row, "is_match"))))
            .filter(pair -> Split.of(pair.one) == split)
            .toList();
    Set<String> linked =
        folder.rows("links.csv", "same_us_ids", "uk_id").stream()
            .filter(row -> Split.of(usIds(row, "same_us_ids").get(0)) == split)
            .map(row -> Party.UK + "-" + cell(row, "uk_id"))
            .collect(Collectors.toSet());
    return new LabelledNames(
        spellings(folder, "listed_spellings.csv", split),
        spellings(folder, "respellings.csv", split),
        unlisted,
        pairs,
        linked);
  }

  public List<Unlisted> of(Population population) {
    return unlisted.getOrDefault(population, List.of());
  }

  /** The real ones, by their kind. */
  public Map<NameKind, List<String>> unlistedNames() {
    return Stream.of(Population.WORLD_PEOPLE, Population.WORLD_COMPANIES, Population.WORLD_SHIPS)
        .collect(
            Collectors.toMap(
                population -> population.kind,
                population -> of(population).stream().map(Unlisted::name).toList()));
  }

  List<Spelling> spellings() {
    return Stream.concat(listedSpellings.stream(), respellings.stream()).toList();
  }

  private static List<Spelling> spellings(DataFolder folder, String file, Split split)
      throws IOException {
    List<Spelling> spellings = new ArrayList<>();
    for (TableRow row : folder.rows(file, "us_ids", "name", "entity_type")) {
      List<String> ids = usIds(row, "us_ids");
      if (Split.of(ids.get(0)) == split) {
        spellings.add(new Spelling(cell(row, "name"), kindOf(cell(row, "entity_type")), ids));
      }
    }
    return spellings;
  }

  private static List<String> usIds(TableRow row, String column) {
    return Stream.of(cell(row, column).split(" ", -1)).map(uid -> Party.US + "-" + uid).toList();
  }

  private static NameKind kindOf(String type) {
    return switch (type) {
      case "Individual", "Person" -> NameKind.PERSON;
      case "Vessel", "Aircraft", "Airplane" -> NameKind.VESSEL;
      default -> NameKind.ORGANISATION;
    };
  }
}
