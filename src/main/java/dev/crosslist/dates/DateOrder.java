package dev.crosslist.dates;

import dev.crosslist.files.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a column's dates put the day or the month first, as far as they show it. */
public final class DateOrder {
  /** The part of a date in figures that comes first. */
  public enum First {
    DAY,
    MONTH;

    First other() {
      return this == DAY ? MONTH : DAY;
    }

    /** The order that a date shows by having just one part above 12. */
    public static Optional<First> shownBy(WrittenDates.Numeric date) {
      return date.first() > 12 == date.second() > 12
          ? Optional.empty()
          : Optional.of(date.first() > 12 ? DAY : MONTH);
    }

    /** The order of a column in which so many dates show each, if one prevails. */
    public static Optional<First> prevailing(long dayFirst, long monthFirst) {
      if (dayFirst > MAJORITY * monthFirst) {
        return Optional.of(DAY);
      }
      return monthFirst > MAJORITY * dayFirst ? Optional.of(MONTH) : Optional.empty();
    }
  }

  private record Example(long line, String cell) {}

  private static final Pattern PUBLISHED = Pattern.compile("\\d\\d/\\d\\d/\\d{4}");
  private static final int SAMPLE_SIZE = 50;

  /** An order prevails by this factor. A list's own errors are far rarer than that. */
  private static final int MAJORITY = 10;

  private final String file;
  private final String column;
  private final List<Example> dayFirst = new ArrayList<>();
  private final List<Example> monthFirst = new ArrayList<>();
  private @Nullable Example ambiguous;
  private boolean reformatted;
  private First resolved = First.DAY;

  public DateOrder(String file, String column) {
    this.file = file;
    this.column = column;
  }

  public static boolean isAsPublished(String cell) {
    return PUBLISHED.matcher(cell).matches();
  }

  public void observe(long line, String cell, WrittenDates.Numeric date) {
    if (hasSeenEnough()) {
      return;
    }
    Example seen = new Example(line, cell);
    Optional<First> first = First.shownBy(date);
    if (first.isPresent()) {
      (first.get() == First.DAY ? dayFirst : monthFirst).add(seen);
    } else if (date.isAmbiguous()) {
      ambiguous = Objects.requireNonNullElse(ambiguous, seen);
      reformatted |= !isAsPublished(cell);
    }
  }

  public boolean hasSeenEnough() {
    return dayFirst.size() + monthFirst.size() >= SAMPLE_SIZE;
  }

  /** What the column's own dates show. */
  public Optional<First> shown() {
    Optional<First> prevailing = First.prevailing(dayFirst.size(), monthFirst.size());
    if (prevailing.isEmpty() && !monthFirst.isEmpty() && ambiguous != null) {
      throw unclear(
          ambiguous,
          "has both \"%s\" and \"%s\"".formatted(dayFirst.get(0).cell, monthFirst.get(0).cell));
    }
    return prevailing;
  }

  /** A column that shows nothing follows the others, or else the publisher if it spells like it. */
  public void resolve(Set<First> shownByAll, Consumer<String> warnings) {
    Optional<First> own = shown();
    if (own.isPresent() || ambiguous == null) {
      resolved = own.orElse(First.DAY);
    } else if (shownByAll.size() == 1 && (reformatted || shownByAll.contains(First.DAY))) {
      resolved = shownByAll.iterator().next();
    } else if (shownByAll.isEmpty() && !reformatted) {
      warnings.accept(
          "no date tells day from month, so all are read day first, as the list publishes them");
    } else {
      throw unclear(ambiguous, "has no date that shows which comes first");
    }
    if (resolved == First.MONTH) {
      warnings.accept("the dates in \"" + column + "\" have the month first, and are read so");
    }
  }

  /** Day first until it is resolved. */
  public First first() {
    return resolved;
  }

  private BadInputException unclear(Example date, String why) {
    return new BadInputException(
        file,
        date.line,
        "day and month cannot be told apart in \"%s\", as the column \"%s\" %s."
                .formatted(date.cell, column, why)
            + " Use the file as published, or save its dates as yyyy-mm-dd");
  }
}
