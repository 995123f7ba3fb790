package dev.crosslist.files;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The row that names a table's columns.
 *
 * @param named how many of the wanted columns it has
 */
public record Header(Grid.Line line, int named) implements Serializable {
  public static final Comparator<Header> BY_NAMED_THEN_WIDTH =
      Comparator.comparingInt(Header::named).thenComparingInt(header -> header.line.width());

  private static final Pattern HINT =
      Pattern.compile("(?i)\\(.*\\)|\\[.*]|(?:\\W(?:dd|mm|yy|yyyy)){3}$");

  /** As {@link TableRow#key}, and without accents or a hint such as "(DD/MM/YYYY)". */
  public static String looseKey(String column) {
    boolean plain = column.chars().allMatch(c -> c < 0x80 && (c == ' ' || Character.isLetter(c)));
    return TableRow.key(
        plain ? column : StringUtils.stripAccents(HINT.matcher(column).replaceAll("")));
  }

  /** Of the first rows, the one that has most of the wanted columns, and then the most cells. */
  public static Optional<Header> among(List<Grid.Line> rows, List<String> wanted) {
    Set<String> keys = wanted.stream().map(TableRow::key).collect(Collectors.toSet());
    return rows.stream()
        .map(row -> new Header(row, count(row, keys)))
        .filter(header -> header.named > 0 || wanted.isEmpty())
        .max(BY_NAMED_THEN_WIDTH);
  }

  /** How well rows divided by some separator show a header. */
  public static int fit(List<Grid.Line> rows, List<String> wanted) {
    return among(rows, wanted).map(header -> header.fit(rows)).orElse(0);
  }

  /** A column without a name goes by its place. */
  public List<String> columns() {
    return IntStream.range(0, line.width())
        .mapToObj(
            i -> Objects.requireNonNullElse(Text.tidy(line.cells().get(i)), "column " + (i + 1)))
        .toList();
  }

  /** How well this header fits the rows that it is among. */
  public int fit(List<Grid.Line> rows) {
    boolean holdsAll = rows.stream().allMatch(row -> row.width() <= line.width());
    return 10_000 * named + 2 * Math.min(line.width(), 1000) + (holdsAll ? 1 : 0);
  }

  private static int count(Grid.Line row, Set<String> keys) {
    return (int) row.cells().stream().map(TableRow::key).distinct().filter(keys::contains).count();
  }
}
