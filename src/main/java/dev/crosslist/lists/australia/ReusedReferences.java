package dev.crosslist.lists.australia;

import static java.util.Objects.requireNonNull;

import dev.crosslist.files.TableRow;
import dev.crosslist.lists.ListRow;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Tells apart the unrelated parties to which Australia has given one reference. Each row repeats
 * its party's facts, so the facts show whose row it is, wherever it stands.
 */
final class ReusedReferences {
  private static final List<Column> FACTS =
      List.of(
          Column.TYPE,
          Column.BIRTH_DATE,
          Column.BIRTHPLACE,
          Column.ADDRESS,
          Column.INFORMATION,
          Column.IMO);

  private ReusedReferences() {}

  /** The rows of each party. Takes and gives them in the order of their lines. */
  static List<List<ListRow>> split(List<ListRow> rows) {
    List<ListRow> heads = new ArrayList<>();
    for (ListRow row : rows) {
      if (hasPrimaryName(row) && heads.stream().allMatch(head -> areUnrelated(head, row))) {
        heads.add(row);
      }
    }
    if (heads.size() < 2) {
      return List.of(rows);
    }
    Map<ListRow, List<ListRow>> byHead =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> heads.contains(row) ? row : likeliestHead(row, heads)));
    return heads.stream().map(head -> requireNonNull(byHead.get(head))).toList();
  }

  private static boolean hasPrimaryName(ListRow row) {
    return row.get(Column.NAME.key) != null
        && TableRow.key(cell(row, Column.NAME_TYPE)).equals("primaryname");
  }

  /**
   * A second primary name under a reference of its own, such as "2a", and with the same facts, is
   * an alias that was mislabelled.
   */
  private static boolean areUnrelated(ListRow one, ListRow other) {
    boolean sameReference = cell(one, Column.REFERENCE).equals(cell(other, Column.REFERENCE));
    return (sameReference || differences(one, other) > 0) && !namesMatch(one, other);
  }

  private static boolean namesMatch(ListRow one, ListRow other) {
    NameMatcher matcher = NameMatcher.shipped();
    NameKind kind =
        cell(one, Column.TYPE).equalsIgnoreCase("Individual")
            ? NameKind.PERSON
            : NameKind.ORGANISATION;
    return matcher.pairScore(
            matcher.compareEitherWay(
                matcher.parse(cell(one, Column.NAME), kind),
                matcher.parse(cell(other, Column.NAME), kind)))
        >= NameMatcher.ALERT_THRESHOLD;
  }

  /** The one with the fewest different facts, and then the nearest above. */
  private static ListRow likeliestHead(ListRow row, List<ListRow> heads) {
    long line = row.place().line();
    return Collections.min(
        heads,
        Comparator.comparingLong((ListRow head) -> differences(head, row))
            .thenComparing(head -> head.place().line() > line)
            .thenComparingLong(head -> Math.abs(line - head.place().line())));
  }

  private static long differences(ListRow one, ListRow other) {
    return FACTS.stream()
        .filter(fact -> !cell(one, fact).equalsIgnoreCase(cell(other, fact)))
        .count();
  }

  private static String cell(ListRow row, Column column) {
    return row.fields().getOrDefault(column.key, "");
  }
}
