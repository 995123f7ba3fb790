package dev.crosslist.compare;

import dev.crosslist.files.WordTable;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells what a programme is about, as the lists name theirs differently. */
public final class Programmes {
  private static final List<List<String>> THEMES =
      WordTable.rows(Programmes.class, "programmes.txt");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^a-z0-9]+|(?<=[a-z])(?=[0-9])|(?<=[0-9])(?=[a-z])");

  /** A code counts only as a whole name: the EU's "HR" is not the end of OFAC's "IRAN-HR". */
  private static final Pattern CODE = Pattern.compile("[A-Z]+");

  private Programmes() {}

  static boolean isCountry(String theme) {
    return Character.isUpperCase(theme.charAt(0));
  }

  /** The themes of programmes.txt that any of these names shows. */
  public static Set<String> themes(List<String> programmes) {
    Set<String> words =
        programmes.stream()
            .flatMap(name -> BETWEEN_WORDS.splitAsStream(name.toLowerCase(Locale.ROOT)))
            .collect(Collectors.toCollection(HashSet::new));
    programmes.stream().filter(name -> CODE.matcher(name).matches()).forEach(words::add);
    Set<String> themes = new HashSet<>();
    for (List<String> row : THEMES) {
      if (!Collections.disjoint(words, row.subList(1, row.size()))) {
        themes.add(row.get(0));
      }
    }
    return themes;
  }
}
