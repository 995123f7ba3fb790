package dev.crosslist.bulk;

import dev.crosslist.bulk.Caveats.Caveat;
import dev.crosslist.dates.PlaceholderDates;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Qualifiers;
import dev.crosslist.screen.Query;
import dev.crosslist.screen.Scope;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.FieldColumns.Column;
import dev.crosslist.tabular.Headers;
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

/** Makes the queries of each row. A value that is left out is counted. For one task. */
final class RowQueries {
  private static final int CACHE_SLOTS = 100_003;
  private static final int MAX_SHORT_NUMBER_LENGTH = 6;
  private static final char UNDECODED = '\uFFFD';

  private final ValueReader<Born> birthDate;
  private final ValueReader<List<String>> country =
      new ValueReader<>(Caveat.UNREAD_COUNTRY, Countries::allNamed);
  private final ValueReader<PartyType> type =
      new ValueReader<>(Caveat.UNREAD_TYPE, Cells::partyType);

  /**
   * A query of a row.
   *
   * @param columns those that its name comes from
   * @param furtherNumber whether it repeats a name with another of the row's numbers. It need run
   *     only if a party has that number
   */
  record RowQuery(Query query, @Nullable String columns, boolean furtherNumber) {}

  /** A row's queries, and why it is not screened in full, if it is not. */
  record Queries(List<RowQuery> queries, @Nullable String fault) {
    /** Of two readings of one row, of which one is enough. */
    Queries and(Queries other) {
      return new Queries(
          Stream.concat(queries.stream(), other.queries.stream()).toList(),
          other.fault == null ? null : fault);
    }
  }

  private record Born(DateSpan date, boolean placeholder) {}

  private record Id(String number, Headers.Meaning meaning) {
    boolean standsInForName() {
      return meaning.use() != Headers.Use.CONTACT && meaning.idKind() != IdKind.OTHER;
    }
  }

  RowQueries(InputProfile.BirthDates dates, LocalDate today) {
    this.birthDate =
        new ValueReader<>(
            Caveat.UNREAD_DATE,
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

  /** The qualifiers describe the first name, and other forms of it. Further names stand alone. */
  Queries of(FieldColumns layout, Row row, Caveats caveats) {
    List<RowNames.Name> names = RowNames.of(layout, row);
    List<Id> ids = ids(layout, row, caveats);
    Qualifiers qualifiers = qualifiers(layout, row, caveats);
    List<RowQuery> queries = new ArrayList<>(1);
    String fault = null;
    for (RowNames.Name name : names) {
      if (name.text().indexOf(UNDECODED) >= 0) {
        caveats.note(Caveat.UNDECODED_NAME, name.text());
      }
      try {
        boolean own = name.equals(names.get(0)) || name.isFormOf(names.get(0));
        queries.addAll(queries(name, ids, own ? qualifiers : Qualifiers.NONE));
      } catch (BadInputException e) {
        fault = e.getMessage();
      }
    }
    if (queries.isEmpty()) {
      List<Id> identifying =
          ids.stream().filter(id -> id.meaning.idKind() != IdKind.OTHER).toList();
      if (!identifying.isEmpty()) {
        queries.addAll(queries(null, identifying, qualifiers));
      }
      if (fault == null && ids.stream().noneMatch(Id::standsInForName)) {
        fault = "the name is empty";
      }
    }
    return new Queries(queries, fault);
  }

  private static List<RowQuery> queries(
      RowNames.@Nullable Name name, List<Id> ids, Qualifiers qualifiers) {
    String text = name == null ? null : name.text();
    String columns = name == null ? null : name.columns();
    if (ids.isEmpty()) {
      return List.of(new RowQuery(query(text, null, qualifiers), columns, false));
    }
    List<RowQuery> queries = new ArrayList<>(ids.size());
    for (Id id : ids) {
      Query query = query(text, id.number, qualifiers.withIdKind(id.meaning.idKind()));
      queries.add(new RowQuery(query, columns, !queries.isEmpty()));
    }
    return queries;
  }

  private static Query query(@Nullable String name, @Nullable String id, Qualifiers qualifiers) {
    return new Query(name, id, qualifiers, Scope.ALL, Query.DEFAULT_THRESHOLD, Query.DEFAULT_LIMIT);
  }

  private Qualifiers qualifiers(FieldColumns layout, Row row, Caveats caveats) {
    Born born = birthDate.read(layout.value(Field.BIRTH_DATE, row), caveats);
    if (born != null && born.placeholder) {
      caveats.note(Caveat.PLACEHOLDER_DATE, born.date.iso());
    }
    List<String> countries = List.of();
    for (Column column : layout.of(Field.COUNTRY)) {
      List<String> some = country.read(column.value(row), caveats);
      if (some != null) {
        countries =
            countries.isEmpty()
                ? some
                : Stream.concat(countries.stream(), some.stream()).distinct().toList();
      }
    }
    return new Qualifiers(
        type.read(layout.value(Field.TYPE, row), caveats),
        true,
        born == null ? null : born.date,
        born != null && born.placeholder,
        countries,
        null);
  }

  private static List<Id> ids(FieldColumns layout, Row row, Caveats caveats) {
    List<Id> ids = new ArrayList<>();
    for (Column column : layout.of(Field.ID_NUMBER)) {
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
        ids.add(new Id(number, column.meaning()));
      }
    }
    return ids;
  }

  /** Reads one field. Its values repeat, so they are remembered. */
  private static final class ValueReader<T> {
    private final Caveat unread;
    private final DirectMappedCache<String, Optional<T>> known;

    ValueReader(Caveat unread, Function<String, Optional<T>> reader) {
      this.unread = unread;
      this.known = new DirectMappedCache<>(CACHE_SLOTS, reader);
    }

    @Nullable T read(@Nullable String text, Caveats caveats) {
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
