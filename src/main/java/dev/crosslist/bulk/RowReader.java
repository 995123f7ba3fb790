package dev.crosslist.bulk;

import dev.crosslist.bulk.Caveats.Caveat;
import dev.crosslist.dates.PlaceholderDates;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.ids.BankCodes;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Participant;
import dev.crosslist.screen.Participant.Born;
import dev.crosslist.screen.Participant.Name;
import dev.crosslist.screen.Query;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.FieldColumns.Column;
import dev.crosslist.tabular.Headers;
import dev.crosslist.tabular.Roles;
import dev.crosslist.tabular.RowLayout;
import dev.crosslist.tabular.RowNames;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Reads the participants of each row. A value that is left out is counted. For one task. */
final class RowReader {
  private static final int DATE_SLOTS = 100_003;
  private static final int OTHER_SLOTS = 4_999;
  private static final int MAX_SHORT_NUMBER_LENGTH = 6;
  private static final char UNDECODED = '\uFFFD';
  private static final String NO_NAME = "the name is empty";

  private final boolean basic;
  private final Caveats caveats;
  private final ValueReader<Born> birthDate;
  private final ValueReader<List<String>> country =
      new ValueReader<>(Caveat.UNREAD_COUNTRY, OTHER_SLOTS, Countries::allNamed);
  private final ValueReader<PartyType> type;
  private final DirectMappedCache<String, Optional<String>> statedRoles =
      new DirectMappedCache<>(OTHER_SLOTS, Roles::stated);
  private final DirectMappedCache<String, Boolean> bankRoles =
      new DirectMappedCache<>(OTHER_SLOTS, Participant::isBank);

  /**
   * What a row holds.
   *
   * @param fault why it is not screened in full, if it is not
   * @param related whether it belongs to the customer of another row
   */
  record Reading(List<Participant> participants, @Nullable String fault, boolean related) {
    /** Of two readings of one row, of which one is enough. */
    Reading and(Reading other) {
      return new Reading(
          Stream.concat(participants.stream(), other.participants.stream()).toList(),
          other.fault == null ? null : fault,
          related);
    }
  }

  /** A row's reading, as far as it has got. */
  private static final class Draft {
    final List<Participant> participants = new ArrayList<>(1);
    @Nullable String fault;
    boolean identified;
    boolean statesCustomer;
  }

  private RowReader(boolean basic, BirthDates dates, LocalDate today, Caveats caveats) {
    this.basic = basic;
    this.caveats = caveats;
    this.type =
        new ValueReader<>(
            Caveat.UNREAD_TYPE, OTHER_SLOTS, basic ? Cells::partyType : Cells::customerType);
    this.birthDate =
        new ValueReader<>(
            Caveat.UNREAD_DATE,
            DATE_SLOTS,
            text ->
                dates
                    .read(text)
                    .map(
                        date ->
                            new Born(
                                date,
                                dates.fillers().contains(text)
                                    || PlaceholderDates.includes(date, today))));
  }

  static RowReader of(BirthDates dates, LocalDate today, Caveats caveats) {
    return new RowReader(false, dates, today, caveats);
  }

  /** For {@link RowLayout#basic}. Stored keys are digests of its result, which must not change. */
  static RowReader basic(BirthDates dates, LocalDate today) {
    return new RowReader(true, dates, today, new Caveats());
  }

  /** Whether both kinds of reader make the same of such rows, given the same birth dates. */
  static boolean readAlike(RowLayout layout) {
    FieldColumns columns = layout.basic();
    return layout.isBasic() && !columns.has(Field.TYPE) && columns.of(Field.BIRTH_DATE).size() <= 1;
  }

  Reading read(RowLayout layout, Row row) {
    Draft draft = new Draft();
    if (basic) {
      read(new RowLayout.Columns(Participant.CUSTOMER, layout.basic(), true), row, draft);
    } else {
      for (RowLayout.Columns columns : layout.participants()) {
        read(columns, row, draft);
      }
    }
    return new Reading(
        draft.participants,
        draft.fault == null && !draft.identified ? NO_NAME : draft.fault,
        layout.related() && !draft.statesCustomer);
  }

  private void read(RowLayout.Columns columns, Row row, Draft draft) {
    FieldColumns fields = columns.fields();
    String role = role(columns, row, draft);
    List<Name> names = names(fields, role, row, draft);
    List<Participant.Id> ids = new ArrayList<>(0);
    boolean identified = addNumbers(fields, row, ids) || !names.isEmpty();
    draft.identified |= identified;
    if (!identified && columns.required() && draft.fault == null) {
      draft.fault = NO_NAME;
    }
    List<Born> born = birthDates(fields, row);
    List<String> countries = countries(fields, row);
    PartyType partyType = type.read(fields.value(Field.TYPE, row));
    if (role.equals(Participant.CUSTOMER)) {
      draft.participants.add(new Participant(role, names, born, countries, partyType, ids, null));
      return;
    }
    String cell = fields.value(Field.STAKE, row);
    String stake = cell == null ? null : Cells.stake(cell);
    if (names.isEmpty() && ids.isEmpty()) {
      if (!born.isEmpty() && !columns.required()) {
        caveats.note(Caveat.NAMELESS_PARTICIPANT, role + " in row " + caveats.row());
      }
      return;
    }
    String listed = names.size() == 1 ? names.get(0).text() : "";
    if (!listed.isEmpty() && bankRoles.get(role) && BankCodes.institution(listed).isPresent()) {
      ids.add(new Participant.Id(listed, IdKind.SWIFT));
    }
    List<String> several =
        StringUtils.containsAny(listed, ';', '|') ? RowNames.split(listed) : null;
    if (several == null || several.size() < 2) {
      draft.participants.add(new Participant(role, names, born, countries, partyType, ids, stake));
      return;
    }
    // "A; B" under "directors" are two people, and the other columns may describe either.
    for (String name : several) {
      List<Name> one = List.of(new Name(name, null, false));
      draft.participants.add(
          new Participant(role, one, List.of(), List.of(), null, List.of(), null));
    }
    if (!ids.isEmpty()) {
      draft.participants.add(
          new Participant(role, List.of(), List.of(), List.of(), null, ids, null));
    }
  }

  private String role(RowLayout.Columns columns, Row row, Draft draft) {
    if (basic || !columns.fields().has(Field.ROLE)) {
      return columns.role();
    }
    String cell = columns.fields().value(Field.ROLE, row);
    String role = cell == null ? columns.role() : statedRoles.get(cell).orElse(columns.role());
    draft.statesCustomer |= role.equals(Participant.CUSTOMER);
    return role;
  }

  /** The qualifiers describe the first name and its other forms, and aliases if those are all. */
  private List<Name> names(FieldColumns fields, String role, Row row, Draft draft) {
    List<RowNames.Name> main = RowNames.of(fields, row);
    boolean several = RowNames.areSeveral(fields);
    List<Name> names = new ArrayList<>(main.size());
    boolean allQualified = true;
    for (int i = 0; i < main.size(); i++) {
      boolean qualified = i == 0 || main.get(i).isFormOf(main.get(0));
      allQualified &= qualified;
      add(main.get(i), several, qualified, role, names, draft);
    }
    if (several || main.isEmpty()) {
      for (RowNames.Name other : RowNames.others(fields, row, main)) {
        add(other, several, allQualified, role, names, draft);
      }
    }
    return names;
  }

  private void add(
      RowNames.Name name,
      boolean several,
      boolean qualified,
      String role,
      List<Name> names,
      Draft draft) {
    if (name.text().indexOf(UNDECODED) >= 0) {
      caveats.note(Caveat.UNDECODED_NAME, name.text());
    }
    try {
      Query.checked("name", name.text());
      names.add(new Name(name.text(), several ? name.columns() : null, qualified));
    } catch (BadInputException e) {
      draft.fault = (role.equals(Participant.CUSTOMER) ? "" : role + ": ") + e.getMessage();
    }
  }

  /** "1962" beside "1962-11-23" adds nothing, and would fit more people. */
  private List<Born> birthDates(FieldColumns fields, Row row) {
    List<Born> dates = new ArrayList<>(1);
    for (Column column : fields.of(Field.BIRTH_DATE)) {
      String text = column.value(row);
      Born born = birthDate.read(text);
      if (born != null) {
        if (born.inDoubt()) {
          caveats.note(Caveat.PLACEHOLDER_DATE, born.date().iso());
        }
        if (dates.isEmpty() || dates.stream().noneMatch(other -> covers(born, other))) {
          dates.removeIf(other -> covers(other, born));
          dates.add(born);
        }
      }
      if (basic && text != null) {
        break;
      }
    }
    return dates;
  }

  private static boolean covers(Born wide, Born narrow) {
    DateSpan span = wide.date();
    return !narrow.inDoubt()
        && !span.from().isAfter(narrow.date().from())
        && !span.to().isBefore(narrow.date().to());
  }

  private List<String> countries(FieldColumns fields, Row row) {
    List<String> countries = List.of();
    for (Column column : fields.of(Field.COUNTRY)) {
      List<String> some = country.read(column.value(row));
      if (some != null) {
        countries =
            countries.isEmpty()
                ? some
                : Stream.concat(countries.stream(), some.stream()).distinct().toList();
      }
    }
    return countries;
  }

  /** Gives whether any of them can stand in for a name. */
  private boolean addNumbers(FieldColumns fields, Row row, List<Participant.Id> ids) {
    boolean identifies = false;
    for (Column column : fields.of(Field.ID_NUMBER)) {
      String number = column.value(row);
      if (number == null) {
        continue;
      }
      IdKind kind = column.meaning().idKind();
      if (number.length() > Query.MAX_TEXT_LENGTH
          || number.codePoints().noneMatch(Character::isLetterOrDigit)) {
        caveats.note(Caveat.UNREAD_NUMBER, number);
      } else if (Text.isRoundedNumber(number)) {
        caveats.note(Caveat.ROUNDED_NUMBER, number);
      } else {
        if (kind == IdKind.OTHER
            || (kind == null
                && number.length() <= MAX_SHORT_NUMBER_LENGTH
                && StringUtils.isNumeric(number))) {
          caveats.note(Caveat.CUSTOMER_NUMBER, number);
        }
        ids.add(new Participant.Id(number, kind));
        identifies |= column.meaning().use() != Headers.Use.CONTACT && kind != IdKind.OTHER;
      }
    }
    return identifies;
  }

  /** Reads one field. Its values repeat, so they are remembered. */
  private final class ValueReader<T> {
    private final Caveat unread;
    private final DirectMappedCache<String, Optional<T>> known;

    ValueReader(Caveat unread, int slots, Function<String, Optional<T>> reader) {
      this.unread = unread;
      this.known = new DirectMappedCache<>(slots, reader);
    }

    @Nullable T read(@Nullable String text) {
      if (text == null) {
        return null;
      }
      Optional<T> value =
          text.length() > Query.MAX_TEXT_LENGTH ? Optional.empty() : known.get(text);
      if (value.isEmpty()) {
        caveats.note(unread, text);
      }
      return value.orElse(null);
    }
  }
}
