package dev.crosslist.bulk;

import dev.crosslist.dates.DateOrder;
import dev.crosslist.files.Text;
import dev.crosslist.party.Countries;
import dev.crosslist.tabular.Field;
import dev.crosslist.tabular.FieldColumns;
import dev.crosslist.tabular.Headers;
import dev.crosslist.tabular.RowLayout;
import java.io.Serializable;
import java.util.HashMap;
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
import java.util.stream.Stream;
import org.apache.spark.sql.Row;

/**
 * What only the whole input shows: the rows of each file, the order of days and months, the dates
 * that fill much of their column, and whether an unused column holds names. Each reading task
 * gathers one as its rows pass, and the driver adds them up.
 */
final class InputProfile implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SAMPLED_ROWS = 200;
  private static final double NAME_SHARE = 0.7;

  private static final Pattern LIKE_A_NAME =
      Pattern.compile("\\p{Lu}[\\p{L}'’.,&-]*(?: \\p{L}[\\p{L}'’.,&-]*){0,4} \\p{Lu}[\\p{L}'’.-]*");

  private final Map<String, Split> splits = new TreeMap<>();
  private final Set<String> unusedNames = new TreeSet<>();
  private final BirthDates.Tally basicDates = new BirthDates.Tally();
  private final BirthDates.Tally otherDates = new BirthDates.Tally();
  private boolean related;

  /**
   * What every screening task needs to know of the input.
   *
   * @param offsets for each split, how many rows of the input come before it
   * @param basic for the columns of {@link RowLayout#basic}, and from them alone
   * @param own for tables of customers
   * @param ofRelated for related tables, which may come from another system
   * @param hasRelated whether some rows belong to the customers of others
   */
  record Summary(
      Map<String, Long> offsets,
      BirthDates basic,
      BirthDates own,
      BirthDates ofRelated,
      boolean hasRelated)
      implements Serializable {}

  private record Split(String table, long rows, List<String> warnings) implements Serializable {
    Split plus(Split other) {
      return new Split(
          table,
          rows + other.rows,
          Stream.concat(warnings.stream(), other.warnings.stream()).toList());
    }
  }

  static InputProfile sum(List<InputProfile> parts) {
    InputProfile all = new InputProfile();
    for (InputProfile part : parts) {
      part.splits.forEach((name, split) -> all.splits.merge(name, split, Split::plus));
      all.unusedNames.addAll(part.unusedNames);
      all.basicDates.add(part.basicDates);
      all.otherDates.add(part.otherDates);
      all.related |= part.related;
    }
    return all;
  }

  void add(Batch batch) {
    Batch.Origin origin = batch.origin();
    RowLayout layout = origin.layout();
    related |= layout.related();
    splits.merge(
        origin.split(),
        new Split(origin.table(), batch.rows().size(), origin.warnings()),
        Split::plus);
    List<FieldColumns.Column> basic =
        layout.hasBasicNames() ? layout.basic().of(Field.BIRTH_DATE) : List.of();
    List<FieldColumns.Column> others =
        layout.participants().stream()
            .flatMap(each -> each.fields().of(Field.BIRTH_DATE).stream())
            .filter(column -> basic.stream().noneMatch(same -> same.place() == column.place()))
            .toList();
    if (origin.offset() == 0) {
      basic.forEach(column -> basicDates.addHeader(column.header()));
      others.forEach(column -> otherDates.addHeader(column.header()));
      inspectUnusedColumns(batch);
    }
    for (Row row : batch.rows()) {
      String text = basic.isEmpty() ? null : layout.basic().value(Field.BIRTH_DATE, row);
      if (text != null) {
        basicDates.add(text);
      }
      for (FieldColumns.Column column : others) {
        Optional.ofNullable(column.value(row)).ifPresent(otherDates::add);
      }
    }
  }

  /** This profile at a bounded size. It takes no more batches. */
  InputProfile finished() {
    basicDates.forgetRareDates();
    otherDates.forgetRareDates();
    return this;
  }

  /** In the order in which the rows are numbered. */
  Map<String, Long> rowsByTable() {
    Map<String, Long> rows = new LinkedHashMap<>();
    splits.values().forEach(split -> rows.merge(split.table, split.rows, Long::sum));
    return rows;
  }

  /** Also warns of all that the profile shows. */
  Summary summary(Consumer<String> warnings) {
    splits.values().forEach(split -> split.warnings.forEach(warnings));
    if (splits.values().stream().allMatch(split -> split.rows == 0)) {
      warnings.accept("the input has no rows, so nobody was screened");
    }
    for (String header : unusedNames) {
      warnings.accept(
          "the column \"%s\" looks like names, but was not screened. Give --name-column for each column to screen"
              .formatted(header));
    }
    Optional<DateOrder.First> shown = basicDates.order().or(otherDates::order);
    if (shown.isEmpty() && (basicDates.isAmbiguous() || otherDates.isAmbiguous())) {
      warnings.accept(
          "the birth dates do not show whether day or month comes first, so 03/04 is read as 3 April");
    }
    DateOrder.First first = shown.orElse(DateOrder.First.DAY);
    BirthDates basic = basicDates.inOrder(basicDates.order().orElse(DateOrder.First.DAY));
    Set<String> fillers = new TreeSet<>(basic.fillers());
    fillers.addAll(otherDates.inOrder(first).fillers());
    return new Summary(
        offsets(),
        basic,
        new BirthDates(first, fillers),
        new BirthDates(otherDates.order().orElse(first), fillers),
        related);
  }

  private Map<String, Long> offsets() {
    Map<String, Long> offsets = new HashMap<>();
    long rows = 0;
    for (Map.Entry<String, Split> split : splits.entrySet()) {
      offsets.put(split.getKey(), rows);
      rows += split.getValue().rows;
    }
    return offsets;
  }

  private void inspectUnusedColumns(Batch batch) {
    RowLayout layout = batch.origin().layout();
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
