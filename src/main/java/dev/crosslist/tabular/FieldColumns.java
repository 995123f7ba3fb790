package dev.crosslist.tabular;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Header;
import dev.crosslist.files.MissingValues;
import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.party.IdKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Which of a table's columns hold each field.
 *
 * @param headers of all the input's columns; empty for those that only other tables have
 */
public record FieldColumns(List<String> headers, Map<Field, List<Column>> columns)
    implements Serializable {
  /** One column that is used. */
  public record Column(int place, String header, Headers.Meaning meaning) implements Serializable {
    /** The tidied cell, or null where it is empty. */
    public @Nullable String text(Row row) {
      Object cell = row.get(place);
      return cell == null ? null : Text.tidy(Cells.text(cell));
    }

    /** Null also for a marker such as NULL. */
    public @Nullable String value(Row row) {
      String text = text(row);
      return text == null || MissingValues.includes(text) ? null : text;
    }
  }

  /** The first name of a row is its main one, and only its first number can rule out a name. */
  static FieldColumns of(List<String> headers, List<Column> used) {
    Map<Field, List<Column>> columns = new TreeMap<>();
    used.forEach(column -> add(columns, column));
    columns.values().forEach(same -> same.sort(Comparator.comparing(FieldColumns::rank)));
    return new FieldColumns(List.copyOf(headers), columns);
  }

  /**
   * {@code chosen} has the columns that the user named. A field that has none of them here goes by
   * its usual headers, but a chosen whole name stands for the name's parts as well.
   */
  public static FieldColumns find(List<String> headers, Map<Field, List<String>> chosen) {
    List<Column> used = new ArrayList<>();
    chosen.forEach(
        (field, names) -> {
          for (int place : placesOf(names, headers)) {
            String header = headers.get(place);
            used.add(new Column(place, header, Headers.meaning(header, field)));
          }
        });
    List<Integer> taken = used.stream().map(Column::place).toList();
    List<Field> settled = new ArrayList<>(used.stream().map(c -> c.meaning.field()).toList());
    if (settled.contains(Field.NAME) && Field.NAME_PARTS.stream().noneMatch(settled::contains)) {
      settled.addAll(Field.NAME_PARTS);
    }
    for (int i = 0; i < headers.size(); i++) {
      int place = i;
      Headers.meaning(headers.get(place))
          .filter(meaning -> !taken.contains(place) && !settled.contains(meaning.field()))
          .ifPresent(meaning -> used.add(new Column(place, headers.get(place), meaning)));
    }
    return of(headers, used);
  }

  void requireDistinctHeaders(String file) {
    for (Column column : used()) {
      if (headers.indexOf(column.header) != headers.lastIndexOf(column.header)) {
        throw new BadInputException(file, "two columns are named \"" + column.header + "\"");
      }
    }
  }

  public static void requireChosen(
      String file, List<String> headers, Map<Field, List<String>> chosen) {
    List<Integer> keys =
        chosen.getOrDefault(Field.KEY, List.of()).stream()
            .flatMap(name -> placeOf(name, headers).stream())
            .toList();
    chosen.forEach(
        (field, names) -> {
          for (String name : names) {
            Optional<Integer> place = placeOf(name, headers);
            String column = "the column \"%s\" of %s".formatted(name, field.flag());
            if (place.isEmpty()) {
              throw new BadInputException(file, column + " is not among " + quoted(headers));
            } else if (field != Field.KEY && keys.contains(place.get())) {
              throw new BadInputException(file, column + " is also the key, which is not screened");
            }
          }
        });
  }

  /** Those of the chosen columns that are among the headers. */
  public static Map<Field, List<String>> among(
      List<String> headers, Map<Field, List<String>> chosen) {
    Map<Field, List<String>> present = new TreeMap<>(chosen);
    present.replaceAll(
        (field, names) ->
            names.stream().filter(name -> placeOf(name, headers).isPresent()).toList());
    present.values().removeIf(List::isEmpty);
    return present;
  }

  public static String lacksNames(List<String> headers, InputTable.Purpose purpose) {
    return "found no column \"name\", nor \"first_name\" and \"last_name\", among "
        + quoted(headers)
        + ". "
        + purpose.namesAdvice;
  }

  /** A lone first or last name is screened only at the user's word. */
  public boolean hasNames(Map<Field, List<String>> chosen) {
    return has(Field.NAME)
        || (has(Field.FIRST_NAME) && has(Field.LAST_NAME))
        || among(headers, chosen).keySet().stream().anyMatch(Field::isName);
  }

  boolean hasAnyName() {
    return columns.keySet().stream().anyMatch(Field::isName);
  }

  /** Whether it has a name that is no alias or former name. */
  boolean hasMainName() {
    return used().stream()
        .anyMatch(column -> column.meaning.field().isName() && !column.meaning.isOtherName());
  }

  FieldColumns without(Field field) {
    return of(headers, used().stream().filter(column -> column.meaning.field() != field).toList());
  }

  public boolean has(Field field) {
    return columns.containsKey(field);
  }

  public List<Column> of(Field field) {
    return columns.getOrDefault(field, List.of());
  }

  /** The first that has a value. */
  public @Nullable String value(Field field, Row row) {
    for (Column column : of(field)) {
      String value = column.value(row);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  public List<Column> used() {
    return columns.values().stream().flatMap(List::stream).toList();
  }

  /** The places of the table's other columns. */
  public List<Integer> unused() {
    List<Integer> used = used().stream().map(Column::place).toList();
    return IntStream.range(0, headers.size())
        .filter(place -> !headers.get(place).isEmpty() && !used.contains(place))
        .boxed()
        .toList();
  }

  private static int rank(Column column) {
    return switch (column.meaning.use()) {
      case ALIAS, FORMER_SURNAME -> 3;
      case COMPANY, CONTACT -> 2;
      case PLAIN, NAME_OR_PART ->
          column.meaning.idKind() == IdKind.SWIFT
              ? 3
              : column.meaning.field() == Field.ID_NUMBER && column.meaning.idKind() == null
                  ? 1
                  : 0;
    };
  }

  private static void add(Map<Field, List<Column>> columns, Column column) {
    columns.computeIfAbsent(column.meaning.field(), field -> new ArrayList<>()).add(column);
  }

  static List<Integer> placesOf(List<String> names, List<String> headers) {
    return names.stream().flatMap(name -> placeOf(name, headers).stream()).distinct().toList();
  }

  /** The header as it is written, or else the first that is the same but for its spelling. */
  private static Optional<Integer> placeOf(String name, List<String> headers) {
    for (UnaryOperator<String> form :
        List.<UnaryOperator<String>>of(text -> text, TableRow::key, Header::looseKey)) {
      String sought = form.apply(name);
      int place = headers.stream().map(form).toList().indexOf(sought);
      if (place >= 0 && !sought.isEmpty()) {
        return Optional.of(place);
      }
    }
    return Optional.empty();
  }

  private static String quoted(List<String> headers) {
    return headers.stream().limit(50).collect(Collectors.joining("\", \"", "\"", "\""));
  }
}
