package dev.crosslist.tabular;

import dev.crosslist.files.MissingValues;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.tabular.FieldColumns.Column;
import dev.crosslist.tabular.Headers.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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
      String text = column.value(row);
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
