package dev.crosslist.bulk;

import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.BadInputException;
import dev.crosslist.names.Recent;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Query;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Makes a query of each row. A fact that cannot be read is left out and counted. For one task. */
final class RowQueries {
  private static final int REMEMBERED = 100_003;
  private static final Pattern NANOSECONDS = Pattern.compile("-?\\d{3,8}0{11}");

  private static final Map<String, PartyType> OTHER_TYPES =
      Map.of(
          "person", PartyType.INDIVIDUAL,
          "company", PartyType.ENTITY,
          "business", PartyType.ENTITY,
          "organisation", PartyType.ENTITY,
          "organization", PartyType.ENTITY,
          "ship", PartyType.VESSEL);

  private final FieldColumns layout;
  private final Fact<DateSpan> birthDate = new Fact<>(Field.BIRTH_DATE, RowQueries::date);
  private final Fact<String> country = new Fact<>(Field.COUNTRY, Countries::namedOrCoded);
  private final Fact<PartyType> type = new Fact<>(Field.TYPE, RowQueries::type);
  private final Fact<String> id =
      new Fact<>(Field.ID_NUMBER, text -> Optional.of(text).filter(RowQueries::isNumber));

  RowQueries(FieldColumns layout) {
    this.layout = layout;
  }

  /** Throws {@link BadInputException} for a row that cannot be screened. */
  Query of(Row row, RowTally tally) {
    String name = layout.name(row);
    String number = id.of(row, tally);
    if (number == null && name == null) {
      throw new BadInputException("the name is empty");
    }
    return new Query(
        name,
        number,
        type.of(row, tally),
        null,
        birthDate.of(row, tally),
        country.of(row, tally),
        Query.DEFAULT_THRESHOLD,
        Query.DEFAULT_LIMIT);
  }

  /** Spark gives a Parquet timestamp of nanoseconds as their count since 1970. */
  private static Optional<DateSpan> date(String text) {
    return NANOSECONDS.matcher(text).matches()
        ? Optional.of(
            DateSpan.ofDay(
                LocalDate.ofEpochDay(
                    Long.parseLong(text.substring(0, text.length() - 9)) / 86_400)))
        : WrittenDates.birthDate(text);
  }

  private static boolean isNumber(String text) {
    return text.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  private static Optional<PartyType> type(String text) {
    return Labelled.find(PartyType.values(), text)
        .or(() -> Optional.ofNullable(OTHER_TYPES.get(text.toLowerCase(Locale.ROOT))));
  }

  /** Reads one column. Its values repeat, so they are remembered. */
  private final class Fact<T> {
    private final Field field;
    private final Recent<Optional<T>> known;

    Fact(Field field, Function<String, Optional<T>> reader) {
      this.field = field;
      this.known = new Recent<>(REMEMBERED, reader);
    }

    @Nullable T of(Row row, RowTally tally) {
      String text = layout.text(field, row);
      if (text == null) {
        return null;
      }

      Optional<T> value = text.length() > Query.LONGEST_TEXT ? Optional.empty() : known.get(text);
      if (value.isEmpty()) {
        tally.ignore(field, text);
      }
      return value.orElse(null);
    }
  }
}
