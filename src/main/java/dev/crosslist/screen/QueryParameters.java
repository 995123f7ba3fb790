package dev.crosslist.screen;

import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.MissingValues;
import dev.crosslist.files.Text;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Query} from text. */
public record QueryParameters(Function<String, @Nullable String> parameters) {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,9}");

  Query query() {
    DateSpan born =
        read("birth_date", "a date such as 1962-11-23, 1962-11 or 1962", WrittenDates::birthDate);
    List<String> countries =
        read("country", "a country's English name or ISO code", Countries::allNamed);
    return new Query(
        parameters.apply("name"),
        given("id"),
        Qualifiers.of(
            type(),
            born,
            countries == null ? List.of() : countries,
            read(
                "id_type",
                "a kind of number, such as Passport, Tax ID, Registration Number or IMO",
                text -> Labelled.find(IdKind.values(), text))),
        Scope.parse(given("source"), given("exclude")),
        number("threshold", Query.DEFAULT_THRESHOLD),
        number("limit", Query.DEFAULT_LIMIT));
  }

  public @Nullable PartyType type() {
    return read(
        "type",
        "Individual, Entity, Vessel or Aircraft",
        text -> Labelled.find(PartyType.values(), text));
  }

  public int number(String parameter, int otherwise) {
    Integer given =
        read(
            parameter,
            "a whole number",
            text ->
                Optional.of(text).filter(WHOLE_NUMBER.asMatchPredicate()).map(Integer::valueOf));
    return given == null ? otherwise : given;
  }

  private @Nullable String given(String parameter) {
    String text = Text.tidy(parameters.apply(parameter));
    return text == null || MissingValues.includes(text) ? null : text;
  }

  private <T> @Nullable T read(
      String parameter, String expected, Function<String, Optional<T>> reader) {
    String text = given(parameter);
    if (text == null) {
      return null;
    }
    return Optional.of(text)
        .filter(given -> given.length() <= Query.MAX_TEXT_LENGTH)
        .flatMap(reader)
        .orElseThrow(() -> new BadInputException(parameter + " must be " + expected));
  }
}
