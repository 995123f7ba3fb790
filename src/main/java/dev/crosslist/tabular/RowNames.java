package dev.crosslist.tabular;

import dev.crosslist.files.MissingValues;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.tabular.FieldColumns.Column;
import dev.crosslist.tabular.Headers.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;

/** Every name in a row: its parts joined, its whole names, and then its companies. */
public final class RowNames {
  /** A name, and the headers of the columns that it comes from. */
  public record Name(String text, String columns) {
    /** Whether it comes from a column such as "Company" or "Vessel name". */
    public boolean isCompany() {
      return Headers.meaning(columns).filter(meaning -> meaning.use() == Use.COMPANY).isPresent();
    }

    /** Whether either has all the words of the other. */
    public boolean isFormOf(Name other) {
      return holds(this, other) || holds(other, this);
    }
  }

  private RowNames() {}

  public static List<Name> of(FieldColumns layout, Row row) {
    List<Name> names = new ArrayList<>(1);
    List<Name> parts = parts(layout, row);
    boolean onePart = layout.has(Field.FIRST_NAME) != layout.has(Field.LAST_NAME);
    boolean partsTaken = parts.isEmpty();
    for (Column column : layout.of(Field.NAME)) {
      String text = column.meaning().isOtherName() ? null : column.value(row);
      if (text == null) {
        continue;
      }
      Name whole = new Name(text, column.header());
      Use use = column.meaning().use();
      if (onePart && !parts.isEmpty() && use != Use.COMPANY) {
        partsTaken = true;
        if (!holds(whole, joined(parts))) {
          List<Name> all = new ArrayList<>(parts);
          all.add(layout.has(Field.FIRST_NAME) ? all.size() : 0, whole);
          add(names, joined(all));
          if (use == Use.NAME_OR_PART && !text.contains(" ")) {
            continue;
          }
        }
      }
      add(names, whole);
    }
    if (!partsTaken) {
      Name joined = joined(parts);
      names.removeIf(name -> name.text.equalsIgnoreCase(joined.text));
      names.add(0, joined);
    }
    return names;
  }

  /** The aliases and former names of a row whose present names are {@code main}. */
  public static List<Name> others(FieldColumns layout, Row row, List<Name> main) {
    List<Name> names = new ArrayList<>(main);
    for (Column column : layout.of(Field.NAME)) {
      String cell = column.meaning().isOtherName() ? column.value(row) : null;
      for (String text : cell == null ? List.<String>of() : split(cell)) {
        boolean surname = column.meaning().use() == Use.FORMER_SURNAME && !main.isEmpty();
        for (String name :
            surname ? withGivenNames(text, layout, row, main.get(0)) : List.of(text)) {
          add(names, new Name(name, column.header()));
        }
      }
    }
    return names.subList(main.size(), names.size());
  }

  /** The names in a cell that lists several. What has no letter is a flag or a date, not a name. */
  public static List<String> split(String cell) {
    return Stream.of(StringUtils.split(cell, ";|"))
        .map(String::strip)
        .filter(text -> !MissingValues.includes(text))
        .filter(text -> text.codePoints().anyMatch(Character::isLetter))
        .toList();
  }

  /** A whole name may start or end with the surname, so the former one takes either's place. */
  private static List<String> withGivenNames(
      String surname, FieldColumns layout, Row row, Name present) {
    String first = layout.value(Field.FIRST_NAME, row);
    String middle = layout.value(Field.MIDDLE_NAME, row);
    String whole = present.text;
    List<String> given;
    if (first != null) {
      given = List.of(middle == null ? first : first + " " + middle);
    } else if (whole.contains(",")) {
      given = List.of(StringUtils.substringAfter(whole, ",").strip());
    } else {
      given =
          List.of(
              StringUtils.substringBeforeLast(whole, " "), whole.substring(whole.indexOf(' ') + 1));
    }
    List<String> words = NameCleaner.words(surname);
    boolean isWholeName =
        words.size() > 1 && !Collections.disjoint(words, NameCleaner.words(given.get(0)));
    return isWholeName ? List.of(surname) : given.stream().map(g -> g + " " + surname).toList();
  }

  /** Whether the table can have more than one name in a row. */
  public static boolean areSeveral(FieldColumns layout) {
    List<Column> whole = layout.of(Field.NAME);
    return whole.size() > 1
        || (!whole.isEmpty() && Field.NAME_PARTS.stream().anyMatch(layout::has));
  }

  private static List<Name> parts(FieldColumns layout, Row row) {
    List<Name> parts = new ArrayList<>();
    List<Name> withMarkers = new ArrayList<>();
    for (Field field : Field.NAME_PARTS) {
      for (Column column : layout.of(field)) {
        String text = column.text(row);
        if (text == null) {
          continue;
        }
        Name part = new Name(text, column.header());
        if (!MissingValues.includes(text)) {
          parts.add(part);
          withMarkers.add(part);
        } else if (field != Field.MIDDLE_NAME && StringUtils.isAlpha(text)) {
          withMarkers.add(part);
        }
      }
    }
    // R writes NA, which among names in mixed case is no name.
    if (parts.size() > 2 && parts.stream().anyMatch(part -> StringUtils.isMixedCase(part.text))) {
      parts.removeIf(part -> part.text.equals("NA"));
    }
    // "wang,nan" may be a whole name. A query tries it with the word and without.
    return parts.size() == 1 ? withMarkers : parts;
  }

  private static void add(List<Name> names, Name name) {
    if (names.isEmpty()
        || names.stream().noneMatch(other -> other.text.equalsIgnoreCase(name.text))) {
      names.add(name);
    }
  }

  private static Name joined(List<Name> parts) {
    return new Name(
        parts.stream().map(Name::text).collect(Collectors.joining(" ")),
        parts.stream().map(Name::columns).collect(Collectors.joining(" + ")));
  }

  private static boolean holds(Name name, Name other) {
    return NameCleaner.words(name.text).containsAll(NameCleaner.words(other.text));
  }
}
