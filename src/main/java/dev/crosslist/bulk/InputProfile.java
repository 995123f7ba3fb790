package dev.crosslist.bulk;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.dates.WrittenDates;
import dev.crosslist.files.Text;
import dev.crosslist.party.Countries;
import dev.crosslist.party.DateSpan;
import dev.crosslist.tabular.Cells;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.Headers;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;

/**
 * What only a pass over the whole input shows: the rows of each file, the order of days and months,
 * the dates that fill much of their column, and whether an unused column holds names.
 */
final class InputProfile implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Real birthdays spread over 20,000 days, but years, and so 1 January, over only 60. */
  private static final double FILLER_SHARE_OF_DAY = 0.02;

  private static final double FILLER_SHARE_OF_YEAR = 0.2;
  private static final int FILLER_MIN_ROWS = 5;
  private static final int MAX_COUNTED_DATES = 100_000;
  private static final int SAMPLED_ROWS = 200;
  private static final double NAME_SHARE = 0.7;

  private static final Pattern LIKE_A_NAME =
      Pattern.compile("\\p{Lu}[\\p{L}'’.,&-]*(?: \\p{L}[\\p{L}'’.,&-]*){0,4} \\p{Lu}[\\p{L}'’.-]*");

  private final Map<String, Split> splits = new TreeMap<>();
  private final Map<String, Long> dates = new HashMap<>();
  private final Set<DateOrder.First> hinted = new HashSet<>();
  private final Set<String> unusedNames = new TreeSet<>();
  private long dated;
  private long dayFirst;
  private long monthFirst;
  private boolean ambiguous;

  /**
   * How to read the input's birth dates.
   *
   * @param fillers the cells that fill too much of the column to be real
   */
  record BirthDates(DateOrder.First first, Set<String> fillers) implements Serializable {
    Optional<DateSpan> read(String text) {
      return Cells.birthDate(text, first);
    }
  }

  private record Split(String table, long rows, List<String> warnings) implements Serializable {
    Split plus(Split other) {
      return new Split(
          table,
          rows + other.rows,
          Stream.concat(warnings.stream(), other.warnings.stream()).toList());
    }
  }

  /** The profile of one task's batches. */
  static InputProfile of(Iterator<Batch> batches) {
    InputProfile profile = new InputProfile();
    batches.forEachRemaining(profile::add);
    profile.forgetRareDates();
    return profile;
  }

  static InputProfile sum(List<InputProfile> parts) {
    InputProfile all = new InputProfile();
    for (InputProfile part : parts) {
      part.splits.forEach((name, split) -> all.splits.merge(name, split, Split::plus));
      part.dates.forEach((date, count) -> all.dates.merge(date, count, Long::sum));
      all.hinted.addAll(part.hinted);
      all.unusedNames.addAll(part.unusedNames);
      all.dated += part.dated;
      all.dayFirst += part.dayFirst;
      all.monthFirst += part.monthFirst;
      all.ambiguous |= part.ambiguous;
    }
    return all;
  }

  /** In the order in which the rows are numbered. */
  Map<String, Long> rowsByTable() {
    Map<String, Long> rows = new LinkedHashMap<>();
    splits.values().forEach(split -> rows.merge(split.table, split.rows, Long::sum));
    return rows;
  }

  /** For each split, how many rows of the input come before it. */
  Map<String, Long> offsets() {
    Map<String, Long> offsets = new HashMap<>();
    long rows = 0;
    for (Map.Entry<String, Split> split : splits.entrySet()) {
      offsets.put(split.getKey(), rows);
      rows += split.getValue().rows;
    }
    return offsets;
  }

  /** Also warns of all that the profile shows. */
  BirthDates birthDates(Consumer<String> warnings) {
    splits.values().forEach(split -> split.warnings.forEach(warnings));
    if (splits.values().stream().allMatch(split -> split.rows == 0)) {
      warnings.accept("the input has no rows, so nobody was screened");
    }
    for (String header : unusedNames) {
      warnings.accept(
          "the column \"%s\" looks like names, but was not screened. Give --name-column for each column to screen"
              .formatted(header));
    }
    Optional<DateOrder.First> shown =
        DateOrder.First.prevailing(dayFirst, monthFirst)
            .or(() -> hinted.size() == 1 ? hinted.stream().findFirst() : Optional.empty());
    if (ambiguous && shown.isEmpty()) {
      warnings.accept(
          "the birth dates do not show whether day or month comes first, so 03/04 is read as 3 April");
    }
    BirthDates order = new BirthDates(shown.orElse(DateOrder.First.DAY), Set.of());
    return new BirthDates(
        order.first,
        dates.keySet().stream().filter(text -> isFiller(text, order)).collect(Collectors.toSet()));
  }

  private void add(Batch batch) {
    Batch.Origin origin = batch.origin();
    splits.merge(
        origin.split(),
        new Split(origin.table(), batch.rows().size(), origin.warnings()),
        Split::plus);
    if (origin.offset() == 0) {
      inspectColumns(batch);
    }
    batch.rows().forEach(row -> countDate(origin.layout(), row));
  }

  private boolean isFiller(String text, BirthDates reader) {
    long count = dates.getOrDefault(text, 0L);
    return count >= FILLER_MIN_ROWS
        && reader
            .read(text)
            .map(
                date ->
                    date.from().getDayOfYear() == 1 ? FILLER_SHARE_OF_YEAR : FILLER_SHARE_OF_DAY)
            .filter(share -> count >= share * dated)
            .isPresent();
  }

  private void countDate(FieldColumns layout, Row row) {
    String text = layout.value(Field.BIRTH_DATE, row);
    if (text == null) {
      return;
    }
    dated++;
    if (dates.merge(text, 1L, Long::sum) == 1) {
      WrittenDates.Numeric.of(text).ifPresent(this::countOrder);
      if (dates.size() > MAX_COUNTED_DATES) {
        // Misra-Gries: no count falls short by more than one in MAX_COUNTED_DATES of the rows.
        dates.replaceAll((date, count) -> count - 1);
        dates.values().removeIf(count -> count == 0);
      }
    }
  }

  private void countOrder(WrittenDates.Numeric date) {
    ambiguous |= date.isAmbiguous();
    DateOrder.First first = DateOrder.First.shownBy(date).orElse(null);
    dayFirst += first == DateOrder.First.DAY ? 1 : 0;
    monthFirst += first == DateOrder.First.MONTH ? 1 : 0;
  }

  /** Bounds what reaches the driver. */
  private void forgetRareDates() {
    dates.values().removeIf(count -> count < FILLER_SHARE_OF_DAY / 10 * dated);
  }

  private void inspectColumns(Batch batch) {
    FieldColumns layout = batch.origin().layout();
    for (FieldColumns.Column column : layout.of(Field.BIRTH_DATE)) {
      Headers.dateOrder(column.header()).ifPresent(hinted::add);
    }
    for (int place : layout.unused()) {
      String header = layout.headers().get(place);
      List<String> sample =
          batch.rows().stream()
              .limit(SAMPLED_ROWS)
              .map(row -> row.get(place) instanceof String text ? Text.tidy(text) : null)
              .filter(Objects::nonNull)
              .toList();
      if (Headers.suggestsNames(header) || areNames(sample)) {
        unusedNames.add(header);
      }
    }
  }

  /** Names are capitalised words that, unlike towns or job titles, seldom repeat. */
  private static boolean areNames(List<String> sample) {
    long names =
        sample.stream()
            .distinct()
            .filter(text -> LIKE_A_NAME.matcher(text).matches() && Countries.named(text).isEmpty())
            .count();
    return names > 0 && names >= NAME_SHARE * sample.size();
  }
}
