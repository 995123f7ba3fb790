package dev.crosslist.compare;

import dev.crosslist.files.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * One line for a case file: "Same passport 592667 and birth date; names differ only in spelling".
 */
final class Reason {
  private static final String SAME = "same ";
  private static final int MAX_SUPPORTING = 4;
  private static final double MIN_WEIGHT = 0.25;

  /** What agrees, however it is weighed, since it tells the analyst what the records hold. */
  private static final Set<String> ALWAYS_TOLD =
      Set.of("name", "birth_date", "identifier", "imo", "un_reference");

  record Point(String field, String phrase, double weight) {}

  private Reason() {}

  /** What is the same comes first, then the names and other support, then all that is against. */
  static String of(List<Point> points) {
    List<Point> told =
        points.stream()
            .filter(
                point -> ALWAYS_TOLD.contains(point.field) || Math.abs(point.weight) >= MIN_WEIGHT)
            .sorted(Comparator.comparingDouble(point -> -Math.abs(point.weight)))
            .toList();
    List<String> support =
        told.stream()
            .filter(point -> !point.field.equals("name") && point.weight >= 0)
            .limit(MAX_SUPPORTING)
            .map(Point::phrase)
            .toList();
    List<String> same =
        support.stream()
            .filter(phrase -> phrase.startsWith(SAME))
            .map(phrase -> phrase.substring(SAME.length()))
            .toList();
    List<String> against =
        told.stream()
            .filter(point -> !point.field.equals("name") && point.weight < 0)
            .map(Point::phrase)
            .toList();

    List<String> clauses = new ArrayList<>();
    if (!same.isEmpty()) {
      clauses.add(SAME + Text.listed(same));
    }
    told.stream()
        .filter(point -> point.field.equals("name"))
        .forEach(point -> clauses.add(point.phrase));
    support.stream().filter(phrase -> !phrase.startsWith(SAME)).forEach(clauses::add);
    if (!against.isEmpty()) {
      clauses.add("but " + Text.listed(against));
    }
    return StringUtils.capitalize(String.join("; ", clauses));
  }
}
