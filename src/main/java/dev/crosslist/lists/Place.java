package dev.crosslist.lists;

import dev.crosslist.files.BadInputException;
import dev.crosslist.files.Text;
import dev.crosslist.party.DateSpan;
import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Where a record stands, for errors. */
public record Place(String file, long line) implements Serializable {

  public BadInputException fault(String cause) {
    return new BadInputException(file, line, cause);
  }

  public String require(String field, @Nullable String value) {
    if (value == null) {
      throw fault("the record has no " + field);
    }
    return value;
  }

  public long number(String field, @Nullable String value) {
    try {
      return Long.parseLong(Text.plainNumber(require(field, value)));
    } catch (NumberFormatException e) {
      throw fault(field + " is \"" + value + "\", not a number");
    }
  }

  public LocalDate day(String field, String value) {
    return DateSpan.day(value)
        .orElseThrow(() -> fault(field + " is \"" + value + "\", not a date"));
  }

  /** The id of a name or a row. Nothing depends on it, so an unreadable one is only counted. */
  public @Nullable Long rowId(@Nullable String value, Notes notes) {
    try {
      return value == null ? null : number("id", value);
    } catch (BadInputException e) {
      notes.count("id of a name that is not a number, left out", "line " + line);
      return null;
    }
  }
}
