package dev.crosslist.lists;

import dev.crosslist.files.TableRow;
import dev.crosslist.files.Text;
import dev.crosslist.party.DateSpan;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What a reader learns beside the parties: the list's date, and all that it did not understand. */
public final class Notes implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final String UNKNOWN_ELEMENT = "unknown element";

  /** Bounds what reaches the driver. Further values are still counted, under {@link #OTHERS}. */
  private static final int MAX_VALUES_OF_A_KIND = 200;

  private static final int MAX_VALUE_LENGTH = 120;
  private static final String OTHERS = "(others)";

  private final TreeMap<String, TreeMap<String, Long>> counts = new TreeMap<>();
  private final TreeSet<String> warnings = new TreeSet<>();
  private final Rejections rejections = new Rejections();
  private @Nullable LocalDate publicationDate;

  public void publishedOn(LocalDate date) {
    publicationDate = date;
  }

  /** A date that is absent or unreadable leaves the list without one, and gives a warning. */
  public void publishedOn(String field, @Nullable String date) {
    Optional.ofNullable(date)
        .flatMap(DateSpan::day)
        .ifPresentOrElse(this::publishedOn, () -> warn("the list has no readable " + field));
  }

  /** Says something about the whole list, once however often it is said. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Counts a value under a kind such as "unknown country". */
  public void count(String kind, String value) {
    count(kind, StringUtils.left(value, MAX_VALUE_LENGTH), 1);
  }

  /** Counts the columns that a header has beyond the expected ones, and those that it lacks. */
  public void compareColumns(List<String> header, List<String> expected) {
    countAbsent("unknown column", header, expected);
    countAbsent("missing column", expected, header);
  }

  public @Nullable LocalDate publicationDate() {
    return publicationDate;
  }

  public Rejections rejections() {
    return rejections;
  }

  public Map<String, Map<String, Long>> counts() {
    return new TreeMap<>(counts);
  }

  /** The warnings, and then one sentence for each kind of count. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(warnings);
    rejections.warning().ifPresent(sentences::add);
    counts.forEach(
        (kind, values) -> {
          long times = values.values().stream().mapToLong(Long::longValue).sum();
          String commonest =
              values.entrySet().stream()
                  .filter(value -> !value.getKey().equals(OTHERS))
                  .max(Map.Entry.comparingByValue())
                  .map(Map.Entry::getKey)
                  .orElse(OTHERS);
          sentences.add("%s (%s), such as \"%s\"".formatted(kind, Text.count(times), commonest));
        });
    return sentences;
  }

  void addAll(Notes other) {
    warnings.addAll(other.warnings);
    rejections.addAll(other.rejections);
    other.counts.forEach((kind, values) -> values.forEach((value, n) -> count(kind, value, n)));
    if (other.publicationDate != null) {
      publicationDate = other.publicationDate;
    }
  }

  private void countAbsent(String kind, List<String> columns, List<String> among) {
    Set<String> keys = among.stream().map(TableRow::key).collect(Collectors.toSet());
    columns.stream()
        .filter(column -> !keys.contains(TableRow.key(column)))
        .forEach(column -> count(kind, column));
  }

  private void count(String kind, String value, long times) {
    Map<String, Long> values = counts.computeIfAbsent(kind, unused -> new TreeMap<>());
    boolean fits = values.size() < MAX_VALUES_OF_A_KIND || values.containsKey(value);
    values.merge(fits ? value : OTHERS, times, Long::sum);
  }
}
