package dev.crosslist.lists.australia;

import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.ids.UnReferences;
import dev.crosslist.lists.ListRow;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.Place;
import dev.crosslist.lists.builder.DatesInText;
import dev.crosslist.lists.builder.DocumentField;
import dev.crosslist.lists.builder.NumberedValues;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Countries;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.PartyType;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.BooleanUtils;
import org.apache.commons.lang3.StringUtils;

/** Makes one party of its rows. They repeat its facts, but not always alike, so all are merged. */
final class AustraliaParty {
  /** Not "relisted" or "last listed", nor the date of an amendment. */
  private static final Pattern LISTED_ON =
      Pattern.compile(
          "(?i)(?<!re-|last )\\b(?:listed|designated)\\b(?:(?!amend|list)[^.(]){0,80}?(?: on|:):? ");

  /** A sentence ends at a full stop, unless that ends an abbreviation. */
  private static final String TO_SENTENCE_END =
      "(.{1,1000}?)(?:(?<!\\b(?:[Nn]o|Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sept?|Oct|Nov|Dec|Dr|Mr|St|\\p{Lu}))\\. |\\.?$"
          + "|(?= (?:Passport no|National identification no|Designation:|Gender:)))";

  private static final Pattern PASSPORTS = section("Passport (?:[Nn]o|[Nn]umber)s?\\.?");
  private static final Pattern NATIONAL_IDS =
      section("National [Ii]dentification (?:[Nn]o|[Nn]umber)s?\\.?");
  private static final Pattern TITLES = section("Title");
  private static final Pattern POSITIONS = section("(?:Designation|Position|Function)");
  private static final Pattern GENDER = Pattern.compile("(?i)\\bGender: ?((?:fe)?male)\\b");

  private final List<ListRow> rows;
  private final PartyBuilder party;

  private AustraliaParty(List<ListRow> rows, Notes notes) {
    this.rows = rows;
    Place place = rows.get(0).place();
    Set<String> types = ListRow.values(rows, Column.TYPE.key);
    party =
        new PartyBuilder(
            place,
            place.require(Column.TYPE.header, types.stream().findFirst().orElse(null)),
            notes);
    if (types.stream().map(TableRow::key).distinct().count() > 1) {
      notes.count("party whose rows differ in type", rows.get(0).party());
    }
  }

  static PartyBuilder read(List<ListRow> rows, Notes notes) {
    // In the order of the references, so that sorting the sheet does not change the party.
    List<ListRow> sorted =
        rows.stream()
            .sorted(
                Comparator.comparing(
                    row -> row.require(Column.REFERENCE.key),
                    Comparator.comparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder())))
            .toList();
    return new AustraliaParty(sorted, notes).read();
  }

  private PartyBuilder read() {
    rows.forEach(this::name);
    values(Column.BIRTH_DATE).forEach(party::birthDateField);
    items(Column.BIRTHPLACE).forEach(party::birthplace);
    items(Column.CITIZENSHIP).forEach(this::citizenships);
    items(Column.ADDRESS).forEach(this::address);
    values(Column.INFORMATION).forEach(this::information);
    values(Column.IMO).forEach(number -> party.identifier(DocumentField.imo(party.type(), number)));
    values(Column.COMMITTEES).forEach(party::program);
    values(Column.INSTRUMENT).forEach(party::authority);
    for (String listing : values(Column.LISTING)) {
      party.detail("Listing information", listing);
      DatesInText.dayAfter(LISTED_ON, listing).ifPresent(party::listedOn);
    }
    values(Column.CONTROL_DATE).stream()
        .max(Comparator.naturalOrder())
        .ifPresent(day -> party.detail(Detail.LAST_UPDATED, day));
    for (Column measure : Column.MEASURES) {
      if (values(measure).stream().anyMatch(cell -> isTrue(measure, cell))) {
        party.detail(Detail.SANCTION, measure.header);
      }
    }
    return party;
  }

  private void name(ListRow row) {
    String type = row.get(Column.NAME_TYPE.key);
    party.nameField(
        type == null ? AliasType.ALSO_KNOWN_AS : party.vocabulary().aliasType(type),
        party.vocabulary().quality(row.get(Column.ALIAS_STRENGTH.key)),
        row.get(Column.NAME.key));
  }

  /** "Trinidad and Tobago" is one country, and "Iran and United States" two. */
  private void citizenships(String text) {
    if (Countries.named(text).isPresent()) {
      party.citizenship(text);
      return;
    }
    boolean byCommas = StringUtils.containsAny(text, ",:/");
    for (String piece : text.split(byCommas ? "[,:/] ?" : " and ", -1)) {
      if (byCommas) {
        citizenships(NumberedValues.withoutLooseEnds(piece));
      } else {
        party.citizenship(Text.tidy(piece));
      }
    }
  }

  /** One line, which mostly ends in the country. */
  private void address(String text) {
    int comma = text.lastIndexOf(',');
    String last = text.substring(comma + 1).strip();
    boolean endsInCountry = Countries.named(last).isPresent();
    String street = endsInCountry ? Text.tidy(text.substring(0, Math.max(0, comma))) : text;
    party.address(new Address(street, null, null, null, endsInCountry ? last : null, null));
  }

  /** Only a UN reference at the very start is the party's own. Later ones are its associates'. */
  private void information(String text) {
    party.remarks(text);
    UnReferences.leading(text).ifPresent(party::identifier);
    if (party.type() == PartyType.INDIVIDUAL && text.contains(":")) {
      items(PASSPORTS, text).forEach(item -> documents(IdKind.PASSPORT, item));
      items(NATIONAL_IDS, text).forEach(item -> documents(IdKind.NATIONAL_ID, item));
      items(TITLES, text).forEach(party::title);
      items(POSITIONS, text).forEach(position -> party.detail(Detail.POSITION, position));
      items(GENDER, text).forEach(party::gender);
    }
  }

  private void documents(IdKind kind, String text) {
    DocumentField.read(party, kind, text, "").forEach(party::identifier);
  }

  private boolean isTrue(Column measure, String cell) {
    Boolean value = BooleanUtils.toBooleanObject(cell);
    if (value == null) {
      party.notes().count("neither true nor false under " + measure.header, cell);
    }
    return Boolean.TRUE.equals(value);
  }

  private Set<String> values(Column column) {
    return ListRow.values(rows, column.key);
  }

  /** The values of a column whose cells list several, by letters or with semicolons. */
  private List<String> items(Column column) {
    return values(column).stream()
        .flatMap(cell -> NumberedValues.values(cell).stream())
        .flatMap(value -> Stream.of(StringUtils.split(value, ';')))
        .map(NumberedValues::withoutLooseEnds)
        .filter(value -> !value.isEmpty() && !Vocabulary.isPlaceholder(value))
        .toList();
  }

  private static List<String> items(Pattern section, String text) {
    return section
        .matcher(text)
        .results()
        .flatMap(found -> NumberedValues.values(found.group(1)).stream())
        .toList();
  }

  private static Pattern section(String label) {
    return Pattern.compile("\\b" + label + ": ?" + TO_SENTENCE_END);
  }
}
