package dev.crosslist.screen;

import dev.crosslist.dates.PlaceholderDates;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.BadInputException;
import dev.crosslist.files.MissingValues;
import dev.crosslist.files.Text;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.party.IdKind;
import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@link Query} from text. */
public record QueryParameters(Function<String, @Nullable String> parameters) {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,9}");
  private static final Pattern LISTS = Pattern.compile("[;/|+\\[\\]\"]");
  private static final Pattern ITEMS =
      Pattern.compile(",|&| and |(?<=\\b[A-Z]{2,3}) (?=[A-Z]{2,3}\\b)");

  Query query() {
    DateSpan born =
        read("birth_date", "a date such as 1962-11-23, 1962-11 or 1962", WrittenDates::birthDate);
    List<String> countries =
        read("country", "a country's English name or ISO code", QueryParameters::countries);
    return new Query(
        parameters.apply("name"),
        given("id"),
        new Qualifiers(
            type(),
            false,
            born,
            born != null && PlaceholderDates.includes(born, LocalDate.now(ZoneOffset.UTC)),
            countries == null ? List.of() : countries,
            read(
                "id_type",
                "a kind of number, such as Passport, Tax ID, Registration Number or IMO",
                text -> Labelled.find(IdKind.values(), text))),
        Scope.parse(given("source"), given("exclude")),
        number("threshold", Query.DEFAULT_THRESHOLD),
        number("limit", Query.DEFAULT_LIMIT));
  }

  /** Reads "Korea, North", "RU; CY" or "Russia and Cyprus". Empty if any part is no country. */
  public static Optional<List<String>> countries(String text) {
    return countries(text, List.of(LISTS, ITEMS)).filter(found -> !found.isEmpty());
  }

  private static Optional<List<String>> countries(String text, List<Pattern> separators) {
    Optional<List<String>> whole = Countries.namedOrCoded(text).map(List::of);
    if (whole.isPresent() || separators.isEmpty()) {
      return whole;
    }
    List<Optional<List<String>>> parts =
        separators
            .get(0)
            .splitAsStream(text)
            .filter(part -> !part.isBlank())
            .map(part -> countries(part.strip(), separators.subList(1, separators.size())))
            .toList();
    return parts.stream().allMatch(Optional::isPresent)
        ? Optional.of(
            parts.stream().flatMap(part -> part.orElseThrow().stream()).distinct().toList())
        : Optional.empty();
  }

  public @Nullable PartyType type() {
    return read(
        "type",
        "Individual, Entity, Vessel or Aircraft",
        text -> Labelled.find(PartyType.values(), text));
  }

  private int number(String parameter, int otherwise) {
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
        .filter(given -> given.length() <= Query.LONGEST_TEXT)
        .flatMap(reader)
        .orElseThrow(() -> new BadInputException(parameter + " must be " + expected));
  }
}
