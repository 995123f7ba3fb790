package dev.crosslist.bulk;

import dev.crosslist.bulk.RowTally.Caveat;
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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Makes the queries of each row. A value that is left out is counted. For one task. */
final class RowQueries {
  private static final int REMEMBERED = 100_003;
  private static final int LONGEST_SHORT_NUMBER = 6;
  private static final char UNDECODED = '\uFFFD';

  private final Predicate<String> isListed;
  private final ValueReader<Born> birthDate;
  private final ValueReader<List<String>> country =
      new ValueReader<>(Caveat.UNREAD_COUNTRY, Countries::allNamed);
  private final ValueReader<PartyType> type =
      new ValueReader<>(Caveat.UNREAD_TYPE, Cells::partyType);

  /** A query, and the columns that its name comes from. */
  record Sourced(Query query, @Nullable String columns) {}

  /** A row's queries, and why it is not screened in full, if it is not. */
  record Queries(List<Sourced> queries, @Nullable String fault) {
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

  /** {@code isListed} tells whether any party has a number. */
  RowQueries(Survey.BirthDates dates, LocalDate today, Predicate<String> isListed) {
    this.isListed = isListed;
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
  Queries of(FieldColumns layout, Row row, RowTally tally) {
    List<RowNames.Name> names = RowNames.of(layout, row);
    List<Id> ids = ids(layout, row, tally);
    Qualifiers qualifiers = qualifiers(layout, row, tally);
    List<Sourced> queries = new ArrayList<>(1);
    String fault = null;
    for (RowNames.Name name : names) {
      if (name.text().indexOf(UNDECODED) >= 0) {
        tally.note(Caveat.UNDECODED_NAME, name.text());
      }
      try {
        boolean own = name.equals(names.get(0)) || name.isFormOf(names.get(0));
        for (Query query : queries(name.text(), ids, own ? qualifiers : Qualifiers.NONE)) {
          queries.add(new Sourced(query, name.columns()));
        }
      } catch (BadInputException e) {
        fault = e.getMessage();
      }
    }
    if (queries.isEmpty()) {
      List<Id> telling = ids.stream().filter(id -> id.meaning.idKind() != IdKind.OTHER).toList();
      if (!telling.isEmpty()) {
        queries(null, telling, qualifiers).forEach(query -> queries.add(new Sourced(query, null)));
      }
      if (fault == null && ids.stream().noneMatch(Id::standsInForName)) {
        fault = "the name is empty";
      }
    }
    return new Queries(queries, fault);
  }

  /** A further number needs a query of its own only where a party has it. */
  private List<Query> queries(@Nullable String name, List<Id> ids, Qualifiers qualifiers) {
    if (ids.isEmpty()) {
      return List.of(query(name, null, qualifiers));
    }
    List<Query> queries = new ArrayList<>(1);
    for (Id id : ids) {
      if (queries.isEmpty() || isListed.test(id.number)) {
        queries.add(query(name, id.number, qualifiers.withIdKind(id.meaning.idKind())));
      }
    }
    return queries;
  }

  private static Query query(@Nullable String name, @Nullable String id, Qualifiers qualifiers) {
    return new Query(name, id, qualifiers, Scope.ALL, Query.DEFAULT_THRESHOLD, Query.DEFAULT_LIMIT);
  }

  private Qualifiers qualifiers(FieldColumns layout, Row row, RowTally tally) {
    Born born = birthDate.read(layout.value(Field.BIRTH_DATE, row), tally);
    if (born != null && born.placeholder) {
      tally.note(Caveat.PLACEHOLDER_DATE, born.date.iso());
    }
    List<String> countries = List.of();
    for (Column column : layout.of(Field.COUNTRY)) {
      List<String> some = country.read(column.value(row), tally);
      if (some != null) {
        countries =
            countries.isEmpty()
                ? some
                : Stream.concat(countries.stream(), some.stream()).distinct().toList();
      }
    }
    return new Qualifiers(
        type.read(layout.value(Field.TYPE, row), tally),
        true,
        born == null ? null : born.date,
        born != null && born.placeholder,
        countries,
        null);
  }

  private static List<Id> ids(FieldColumns layout, Row row, RowTally tally) {
    List<Id> ids = new ArrayList<>();
    for (Column column : layout.of(Field.ID_NUMBER)) {
      String number = column.value(row);
      if (number == null) {
        continue;
      }
      IdKind kind = column.meaning().idKind();
      if (number.length() > Query.LONGEST_TEXT
          || number.codePoints().noneMatch(Character::isLetterOrDigit)) {
        tally.note(Caveat.UNREAD_NUMBER, number);
      } else if (Text.isRoundedNumber(number)) {
        tally.note(Caveat.ROUNDED_NUMBER, number);
      } else {
        if (kind == IdKind.OTHER
            || (kind == null
                && number.length() <= LONGEST_SHORT_NUMBER
                && StringUtils.isNumeric(number))) {
          tally.note(Caveat.CUSTOMER_NUMBER, number);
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
      this.known = new DirectMappedCache<>(REMEMBERED, reader);
    }

    @Nullable T read(@Nullable String text, RowTally tally) {
      if (text == null) {
        return null;
      }
      Optional<T> value = text.length() > Query.LONGEST_TEXT ? Optional.empty() : known.get(text);
      if (value.isEmpty()) {
        tally.note(unread, text);
      }
      return value.orElse(null);
    }
  }
}
