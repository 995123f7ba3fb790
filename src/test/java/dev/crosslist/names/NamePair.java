package dev.crosslist.names;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.crosslist.files.Resources;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A listed name and a query, from same.txt, different.txt or known-misses.txt. */
public record NamePair(NameKind kind, String listed, String query) {
  /** The ways to ask whether two names match, which known-misses.txt explains. */
  public enum Check {
    SCORE,
    ALERTS,
    SCREEN,
    COMPARE
  }

  static final Map<NamePair, Set<Check>> KNOWN_MISSES =
      rows("known-misses.txt")
          .collect(
              toMap(
                  row -> new NamePair(NameKind.valueOf(row[0]), row[1], row[2]),
                  row -> Stream.of(row[3].split(" ")).map(Check::valueOf).collect(toSet())));

  /** Each row of the file twice, with either name as the listed one. */
  static Stream<NamePair> inBothOrders(String file) {
    return rows(file)
        .flatMap(
            row ->
                Stream.of(
                    new NamePair(NameKind.valueOf(row[0]), row[1], row[2]),
                    new NamePair(NameKind.valueOf(row[0]), row[2], row[1])));
  }

  /** The checks that give the wrong answer for this pair today. */
  public Set<Check> knownMisses() {
    return KNOWN_MISSES.getOrDefault(this, Set.of());
  }

  private static Stream<String[]> rows(String file) {
    return Resources.text(NamePair.class, file)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(" \\| "));
  }
}
