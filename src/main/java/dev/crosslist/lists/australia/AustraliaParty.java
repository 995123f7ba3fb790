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
import dev.crosslist.lists.builder.TypeGuess;
import dev.crosslist.lists.builder.Vocabulary;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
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
  /** What precedes the date of the first listing, and not that of a relisting or an amendment. */
  private static final Pattern LISTED_ON =
      Pattern.compile(
          "(?i)^(?:listed )?(?=\\d)|first listing.{0,200}?Gazette No[^,]{1,20}, "
              + "|^listed by .{0,80}?Committee (?:on )?"
              + "|(?<!re-|last )\\b(?:listed|designated)\\b(?:(?!amend|list)[^.(]){0,80}?(?: on|:):? ");

  /** A full stop that does not end an abbreviation, or the review notice that often lacks one. */
  private static final String SENTENCE_END =
      "(?<!\\b(?:[Nn]o|exp|Jan|Feb|Mar|Apr|Jun|Jul|Aug|Sept?|Oct|Nov|Dec|St|\\p{Lu}))\\.(?: |$)|$| Review pursuant";

  private static final String PASSPORT = "[Pp]assports?\\b";
  private static final String NATIONAL_ID = "(?i:national id(?:enti\\w+)?|(?:id|identity) card)\\b";
  private static final Pattern PASSPORTS = documentClause(PASSPORT, NATIONAL_ID);
  private static final Pattern NATIONAL_IDS = documentClause(NATIONAL_ID, PASSPORT);

  /** Shorter numbers in such a clause are those of resolutions, streets and pages. */
  private static final Pattern DOCUMENT_NUMBER = Pattern.compile("(?:\\D*\\d){5}");

  private static final Pattern TITLES = labelled("Title");
  private static final Pattern POSITIONS =
      labelled("Designation|Function|(?:Last known p|P)osition");
  private static final Pattern WEBSITE =
      Pattern.compile("(?:\\bWebsites?: ?|^(?=https?://))([^ ;,]+\\.[^ ;,]+)");
  private static final Pattern GENDER = Pattern.compile("(?i)\\bGender: ?((?:fe)?male)\\b");

  private final List<ListRow> rows;
  private final PartyBuilder party;

  private AustraliaParty(List<ListRow> rows, Notes notes) {
    this.rows = rows;
    Place place = rows.get(0).place();
    Set<String> types = ListRow.values(rows, Column.TYPE.key);
    party =
        TypeGuess.builder(
            place,
            types.stream().findFirst().orElse(null),
            notes,
            () ->
                TypeGuess.of(
                    values(Column.NAME).stream().limit(1),
                    !items(Column.IMO).isEmpty(),
                    !items(Column.BIRTH_DATE).isEmpty()));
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
    items(Column.ADDRESS).forEach(line -> party.address(Address.ofLine(line)));
    values(Column.INFORMATION).forEach(this::information);
    values(Column.IMO).forEach(number -> party.identifier(DocumentField.imo(party, number)));
    values(Column.COMMITTEES).forEach(party::program);
    values(Column.INSTRUMENT).forEach(party::authority);
    for (String listing : values(Column.LISTING)) {
      party.detail("Listing information", listing);
      UnReferences.leading(StringUtils.substringAfter(listing, "UN Reference Number "))
          .ifPresent(party::identifier);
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
        citizenships(NumberedValues.stripPunctuation(piece));
      } else {
        party.citizenship(Text.tidy(piece));
      }
    }
  }

  /** Only a UN reference at the very start is the party's own. Later ones are its associates'. */
  private void information(String text) {
    party.remarks(text);
    UnReferences.leading(text).ifPresent(party::identifier);
    items(WEBSITE, text).forEach(site -> party.detail(Detail.WEBSITE, site));
    if (party.type() == PartyType.INDIVIDUAL) {
      items(PASSPORTS, text).forEach(item -> documents(IdKind.PASSPORT, item));
      items(NATIONAL_IDS, text).forEach(item -> documents(IdKind.NATIONAL_ID, item));
      items(TITLES, text).forEach(party::title);
      items(POSITIONS, text).forEach(position -> party.detail(Detail.POSITION, position));
      items(GENDER, text).forEach(party::gender);
    }
  }

  private void documents(IdKind kind, String text) {
    if (DOCUMENT_NUMBER.matcher(text).lookingAt()) {
      DocumentField.numbers(kind, text, "").stream()
          .filter(id -> DOCUMENT_NUMBER.matcher(id.idNumber()).lookingAt())
          .filter(id -> DateSpan.parse(id.idNumber()).isEmpty())
          .forEach(party::identifier);
    }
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
        .map(NumberedValues::stripPunctuation)
        .filter(value -> !value.isEmpty() && !Vocabulary.isPlaceholder(value))
        .toList();
  }

  private static List<String> items(Pattern clause, String text) {
    return clause
        .matcher(text)
        .results()
        .flatMap(found -> NumberedValues.values(Text.tidy(found.group(1))).stream())
        .toList();
  }

  /**
   * From a document's label, with a nationality before it, to the sentence's end or the other
   * label.
   */
  private static Pattern documentClause(String label, String otherLabel) {
    return Pattern.compile(
        "\\b(?:%1$s(?: [Nn](?:o|umber)s?\\.?)?: ?|(?=(?:\\p{Lu}\\p{L}+ )?%1$s))(.{1,1000}?)(?=%2$s|%3$s)"
            .formatted(label, SENTENCE_END, otherLabel));
  }

  /** The value after a label and a colon, to the sentence's end or the next label. */
  private static Pattern labelled(String label) {
    return Pattern.compile(
        "\\b(?:%s): ?(.{1,1000}?)(?=%s| \\p{Lu}\\p{Ll}+(?: \\p{Ll}+){0,2}\\.?:)"
            .formatted(label, SENTENCE_END));
  }
}
