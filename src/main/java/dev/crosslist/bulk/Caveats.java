package dev.crosslist.bulk;

import static java.util.Objects.requireNonNull;

import dev.crosslist.files.Text;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Counts the rows that were screened with less than they hold. */
final class Caveats implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_EXAMPLE_LENGTH = 40;
  private static final String UNREAD =
      " could not be read in %s of the rows, which were screened without it";

  enum Caveat {
    UNREAD_DATE("the birth date" + UNREAD),
    UNREAD_COUNTRY("the country" + UNREAD),
    UNREAD_TYPE("the type" + UNREAD),
    UNREAD_NUMBER("the id number" + UNREAD),
    PLACEHOLDER_DATE(
        "the birth date looks like a placeholder in %s of the rows, where it counts as unknown"),
    ROUNDED_NUMBER(
        "the id number was rounded by a spreadsheet in %s of the rows, which were screened without it"),
    CUSTOMER_NUMBER(
        "the id number looks like a customer number in %s of the rows. A short one alerts only with"
            + " a like name. Give such a column as --key-column"),
    UNDECODED_NAME(
        "a name has lost letters to a wrong encoding in %s of the rows. Check --encoding"),
    NAMELESS_PARTICIPANT(
        "a participant has a birth date but no name in %s of the rows, and was not screened"),
    BLANK_KEY(
        "the key is blank in %s of the rows, which are identified by their screened fields instead");

    private final String warning;

    Caveat(String warning) {
      this.warning = warning;
    }
  }

  private final Map<Caveat, Long> counts = new EnumMap<>(Caveat.class);
  private final Map<Caveat, Example> examples = new EnumMap<>(Caveat.class);
  private final Map<Caveat, Long> lastRows = new EnumMap<>(Caveat.class);
  private long row;

  private record Example(long row, String value) implements Serializable {
    Example earlier(Example other) {
      return other.row < row ? other : this;
    }
  }

  void startRow(long number) {
    row = number;
  }

  long row() {
    return row;
  }

  /** Counts each row once. */
  void note(Caveat caveat, String value) {
    if (!Objects.equals(lastRows.put(caveat, row), row)) {
      counts.merge(caveat, 1L, Long::sum);
      Example example = new Example(row, StringUtils.abbreviate(value, MAX_EXAMPLE_LENGTH));
      examples.merge(caveat, example, Example::earlier);
    }
  }

  void add(Caveats other) {
    other.counts.forEach((caveat, count) -> counts.merge(caveat, count, Long::sum));
    other.examples.forEach((caveat, example) -> examples.merge(caveat, example, Example::earlier));
  }

  void warn(Consumer<String> warnings) {
    counts.forEach(
        (caveat, count) ->
            warnings.accept(
                "%s (first: \"%s\")"
                    .formatted(
                        caveat.warning.replace("%s", Text.count(count)),
                        requireNonNull(examples.get(caveat)).value)));
  }
}
