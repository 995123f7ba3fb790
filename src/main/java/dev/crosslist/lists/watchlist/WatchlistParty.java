package dev.crosslist.lists.watchlist;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.PlaceholderDates;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Header;
import dev.crosslist.files.Text;
import dev.crosslist.ids.ImoNumbers;
import dev.crosslist.ids.NumbersInProse;
import dev.crosslist.lists.Notes;
import dev.crosslist.lists.builder.PartyBuilder;
import dev.crosslist.party.Address;
import dev.crosslist.party.AliasQuality;
import dev.crosslist.party.AliasType;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Detail;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Identifier;
import dev.crosslist.party.Name;
import dev.crosslist.party.NamePart;
import dev.crosslist.party.Party;
import dev.crosslist.party.PartyType;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.Headers;
import dev.crosslist.tabular.RowNames;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the rows that share an id into a party, and counts all that it cannot use as given. */
final class WatchlistParty {
  private static final Pattern NATIONALITY =
      Pattern.compile("nationali|citizen|staatsang|nacional|гражданство");

  private final PartyBuilder party;
  private final DateOrder.First dateOrder;
  private final Notes notes;

  private WatchlistParty(PartyBuilder party, DateOrder.First dateOrder) {
    this.party = party;
    this.dateOrder = dateOrder;
    this.notes = party.notes();
  }

  /** Empty, with a note, where the rows have no name or are of several types. */
  static Optional<Party> of(
      String code, List<WatchlistRow> rows, DateOrder.First dateOrder, Notes listNotes) {
    WatchlistRow first = rows.get(0);
    if (rows.stream().allMatch(row -> row.names().isEmpty() && row.aliases().isEmpty())) {
      for (WatchlistRow row : rows) {
        listNotes.count("row without a name, left out", row.where());
        listNotes.rejections().addUncounted(row.rejection("the row has no name"));
      }
      return Optional.empty();
    }
    Optional<String> conflict = WatchlistType.conflict(rows);
    if (conflict.isPresent()) {
      rows.forEach(row -> listNotes.rejections().add(row.rejection(conflict.get())));
      return Optional.empty();
    }

    Notes notes = new Notes();
    PartyBuilder builder = WatchlistType.builder(rows, notes);
    WatchlistParty reader = new WatchlistParty(builder, dateOrder);
    rows.forEach(reader::add);
    Party party = builder.build(code, first.id());
    notes.counts().keySet().forEach(kind -> listNotes.count(kind, first.where()));
    for (WatchlistRow row : rows) {
      if (row.givenId().isEmpty()) {
        listNotes.count("row without an id, given one from its name and birth date", row.where());
      }
    }
    for (WatchlistRow row : rows.subList(1, rows.size())) {
      listNotes.count("repeated id, whose rows are read as one party", row.where());
    }
    return Optional.of(party);
  }

  private void add(WatchlistRow row) {
    addNames(row);
    row.birthDates().forEach(this::addBirthDate);
    FieldColumns layout = row.layout();
    for (FieldColumns.Column column : layout.of(Field.ID_NUMBER)) {
      row.values(column.place()).forEach(number -> addNumber(number, column));
    }
    List<String> residences = new ArrayList<>();
    for (FieldColumns.Column column : layout.of(Field.COUNTRY)) {
      List<String> countries = countries(row.value(column.place()));
      if (NATIONALITY.matcher(Header.looseKey(column.header())).find()) {
        countries.forEach(party::nationality);
      } else {
        residences.addAll(countries);
      }
    }
    addExtraColumns(row, residences);
  }

  private void addNames(WatchlistRow row) {
    List<RowNames.Name> names = row.names();
    for (RowNames.Name name : names) {
      boolean first = name.equals(names.get(0));
      if (!first && party.type() == PartyType.INDIVIDUAL && name.isCompany()) {
        notes.count("company beside a person, kept as a detail but not screened", name.text());
        party.detail(name.columns(), name.text());
        continue;
      }
      AliasType type = first ? AliasType.PRIMARY : AliasType.ALSO_KNOWN_AS;
      Name divided = Name.of(type, AliasQuality.STRONG, row.nameParts(), null);
      boolean isDivided =
          party.type() == PartyType.INDIVIDUAL && divided.fullName().equals(name.text());
      party.name(isDivided ? divided : whole(type, name.text()));
    }
    row.aliases().forEach(alias -> party.name(whole(AliasType.ALSO_KNOWN_AS, alias)));
  }

  private void addBirthDate(String text) {
    Optional<DateSpan> date = Cells.birthDate(text, dateOrder);
    if (date.isEmpty()) {
      party.birthDate(text);
    } else if (PlaceholderDates.includes(date.get(), LocalDate.now(ZoneOffset.UTC))) {
      notes.count("placeholder birth date, kept as a detail only", text);
      party.detail("Birth date", text);
    } else {
      party.birthDate(date.get().iso());
    }
  }

  private void addNumber(String number, FieldColumns.Column column) {
    IdKind kind = Objects.requireNonNullElse(column.meaning().idKind(), IdKind.OTHER);
    if (column.meaning().use() == Headers.Use.CONTACT) {
      party.detail(number.contains("@") ? Detail.EMAIL : Detail.WEBSITE, number);
    } else if (Text.isRoundedNumber(number)) {
      notes.count("number rounded by a spreadsheet, kept as a detail only", number);
      party.detail(column.header(), number);
    } else if (kind == IdKind.IMO) {
      party.identifier(
          ImoNumbers.read(number, party.type(), column.header())
              .orElseGet(() -> Identifier.of(IdKind.OTHER, number, column.header())));
    } else {
      party.identifier(
          Identifier.of(NumbersInProse.kindOf(number, "", kind), number, column.header()));
    }
  }

  /** The street and city lie in the first of the {@code countries}. */
  private void addExtraColumns(WatchlistRow row, List<String> countries) {
    String street = null;
    String city = null;
    for (Map.Entry<Integer, Columns.Extra> column : row.columns().extras().entrySet()) {
      int place = column.getKey();
      String header = row.headers().get(place);
      String value = row.value(place);
      switch (column.getValue()) {
        case ALIASES -> {}
        case PROGRAMS -> row.values(place).forEach(party::program);
        case REMARKS -> party.remarks(value);
        case LISTED_ON -> addListingDate(value);
        case ADDRESS -> street = Text.join(", ", Stream.of(street, value));
        case CITY -> city = value;
        case BIRTHPLACE -> party.birthplace(value);
        case GENDER -> party.gender(value);
        case ID, DETAIL -> party.detail(header, value);
      }
    }
    String country = countries.isEmpty() ? null : countries.get(0);
    party.address(new Address(street, city, null, null, country, null));
    countries.stream()
        .skip(1)
        .forEach(other -> party.address(new Address(null, null, null, null, other, null)));
  }

  private void addListingDate(@Nullable String text) {
    if (text != null) {
      party.listedOn(
          WrittenDates.read(text, dateOrder, year -> 2000 + year).map(DateSpan::iso).orElse(text));
    }
  }

  private Name whole(AliasType type, String text) {
    return Name.of(type, AliasQuality.STRONG, List.of(NamePart.whole(party.type(), text)), null);
  }

  /** Text that names no country is passed on whole, and the builder counts it. */
  private static List<String> countries(@Nullable String text) {
    return text == null ? List.of() : Countries.allNamed(text).orElse(List.of(text));
  }
}
