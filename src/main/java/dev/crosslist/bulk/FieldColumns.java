package dev.crosslist.bulk;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.names.NameCleaner;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Which of a file's columns holds each field. */
record FieldColumns(List<String> columns, Map<Field, Integer> places) implements Serializable {
  /** {@code chosen} has the columns that the user named. The others go by their usual headers. */
  static FieldColumns of(String file, List<String> columns, Map<Field, String> chosen) {
    List<String> keys = columns.stream().map(TableRow::key).toList();
    Map<Field, Integer> places = new EnumMap<>(Field.class);
    chosen.forEach((field, column) -> places.put(field, placeOf(column, field, file, columns)));
    for (Field field : Field.values()) {
      if (!places.containsKey(field)) {
        field.headers().stream()
            .filter(header -> keys.contains(TableRow.key(header)))
            .map(header -> placeOf(header, field, file, columns))
            .filter(place -> !places.containsValue(place))
            .findFirst()
            .ifPresent(place -> places.put(field, place));
      }
    }
    // Of the two ways to give a name, the one that the user chose wins.
    boolean partsChosen = Field.NAME_PARTS.stream().anyMatch(chosen::containsKey);
    if (chosen.containsKey(Field.NAME) && !partsChosen) {
      Field.NAME_PARTS.forEach(places::remove);
    } else if (partsChosen
        && !chosen.containsKey(Field.NAME)
        && places.containsKey(Field.FIRST_NAME)) {
      places.remove(Field.NAME);
    }
    if (!places.containsKey(Field.NAME)
        && !partsChosen
        && !(places.containsKey(Field.FIRST_NAME) && places.containsKey(Field.LAST_NAME))) {
      throw new BadInputException(
          file,
          "found no column \"name\", nor \"first_name\" and \"last_name\", among "
              + quoted(columns)
              + ". Name it with --name-column");
    }
    return new FieldColumns(List.copyOf(columns), places);
  }

  /** The headers by which a header row is known. */
  static List<String> wanted(Map<Field, String> chosen) {
    return Stream.concat(
            chosen.values().stream(),
            Stream.of(Field.values()).flatMap(field -> field.headers().stream()))
        .toList();
  }

  /** The whole name, or else its parts. Beside a lone "surname", "name" may be the given name. */
  @Nullable String name(Row row) {
    String name = text(Field.NAME, row);
    if (name == null) {
      return Text.join(" ", Field.NAME_PARTS.stream().map(part -> text(part, row)));
    }
    String surname = places.containsKey(Field.FIRST_NAME) ? null : text(Field.LAST_NAME, row);
    return surname == null || NameCleaner.words(name).containsAll(NameCleaner.words(surname))
        ? name
        : name + " " + surname;
  }

  /** The tidied text of a field, or null where it is blank or has no column. */
  @Nullable String text(Field field, Row row) {
    Integer place = places.get(field);
    Object cell = place == null ? null : row.get(place);
    return cell == null ? null : Text.tidy(Cells.text(cell));
  }

  /** Each field's column, as in "birth-date" to "DOB". */
  Map<String, String> describe() {
    Map<String, String> used = new LinkedHashMap<>();
    places.forEach((field, place) -> used.put(field.key(), columns.get(place)));
    return used;
  }

  private static int placeOf(String column, Field field, String file, List<String> columns) {
    List<Integer> exact = placesWhere(columns, column::equals);
    List<Integer> found =
        exact.isEmpty()
            ? placesWhere(columns, other -> TableRow.key(other).equals(TableRow.key(column)))
            : exact;
    if (found.size() > 1) {
      throw new BadInputException(file, "two columns are named \"" + column + "\"");
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          file,
          "the column \"%s\" of %s is not among %s"
              .formatted(column, field.flag(), quoted(columns)));
    }
    return found.get(0);
  }

  private static List<Integer> placesWhere(List<String> columns, Predicate<String> test) {
    return IntStream.range(0, columns.size())
        .filter(i -> test.test(columns.get(i)))
        .boxed()
        .toList();
  }

  private static String quoted(List<String> columns) {
    return columns.stream().limit(50).collect(Collectors.joining("\", \"", "\"", "\""));
  }
}
