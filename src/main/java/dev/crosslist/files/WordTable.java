package dev.crosslist.files;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a word list that ships in the jar: cells between bars, and comments after "#". */
public final class WordTable {
  private WordTable() {}

  public static List<List<String>> rows(Class<?> beside, String resource) {
    return Resources.text(beside, resource)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
        .toList();
  }

  /** Every cell, whatever its row. */
  public static Set<String> words(Class<?> beside, String resource) {
    return rows(beside, resource).stream()
        .flatMap(List::stream)
        .collect(Collectors.toUnmodifiableSet());
  }
}
