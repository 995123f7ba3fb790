package dev.crosslist.party;

import dev.crosslist.files.WordTable;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** One English name for each country, from the names, adjectives and codes that people write. */
public final class Countries {
  private static final Pattern NOISE = Pattern.compile("\\p{M}|\\bthe\\b|[^\\p{L}]");
  private static final Pattern PRESENT_NAME =
      Pattern.compile("(?i).*\\b(?:now|currently) ([^()]+)\\)?");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)\\(.*\\)|\\b(?:region:|(?:possibly|citizenship|citizen|national)\\b|as (?:of|at) .*)");
  private static final Pattern WORDS = Pattern.compile("[^\\p{L}]+");
  private static final Pattern LISTS = Pattern.compile("[;/|+\\[\\]\"]");
  private static final Pattern ITEMS =
      Pattern.compile(",|&| and |(?<=\\b[A-Z]{2,3}) (?=[A-Z]{2,3}\\b)");
  private static final int LONGEST_TEXT = 300;
  private static final int LONGEST_NAME_IN_WORDS = 6;

  private static final Map<String, String> BY_NAME = new HashMap<>();
  private static final Map<String, String> BY_CODE = new HashMap<>();

  private static final Map<String, String> CODES = new HashMap<>();

  /** Spares nearly every look-up the work of making a key. */
  private static final Map<String, String> AS_WRITTEN = new HashMap<>();

  static {
    for (List<String> row : WordTable.rows(Countries.class, "countries.txt")) {
      String name = row.get(2);
      CODES.put(name, row.get(0));
      row.subList(0, 2).forEach(code -> BY_CODE.put(code, name));
      row.subList(2, row.size()).forEach(spelling -> BY_NAME.put(key(spelling), name));
      row.subList(2, row.size()).forEach(spelling -> AS_WRITTEN.put(spelling, name));
    }
    BY_CODE.remove("");
  }

  private Countries() {}

  /** Reads "Korea, North", "Syrian", "Ukrainian SSR (now Ukraine)" or "Iraq (previous address)". */
  public static Optional<String> named(String text) {
    if (text.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    return exactly(text)
        .or(() -> exactly(PRESENT_NAME.matcher(text).replaceFirst("$1")))
        .or(() -> exactly(QUALIFIER.matcher(text).replaceAll("")));
  }

  /** As {@link #named}, and also ISO 3166 codes of two or three letters. */
  public static Optional<String> namedOrCoded(String text) {
    return named(text)
        .or(() -> Optional.ofNullable(BY_CODE.get(text.strip().toUpperCase(Locale.ROOT))));
  }

  /** Reads "Korea, North", "RU; CY" or "Russia and Cyprus". Empty if any part is no country. */
  public static Optional<List<String>> allNamed(String text) {
    return allNamed(text, List.of(LISTS, ITEMS)).filter(found -> !found.isEmpty());
  }

  private static Optional<List<String>> allNamed(String text, List<Pattern> separators) {
    Optional<List<String>> whole = namedOrCoded(text).map(List::of);
    if (whole.isPresent() || separators.isEmpty()) {
      return whole;
    }
    List<Optional<List<String>>> parts =
        separators
            .get(0)
            .splitAsStream(text)
            .filter(part -> !part.isBlank())
            .map(part -> allNamed(part.strip(), separators.subList(1, separators.size())))
            .toList();
    return parts.stream().allMatch(Optional::isPresent)
        ? Optional.of(
            parts.stream().flatMap(part -> part.orElseThrow().stream()).distinct().toList())
        : Optional.empty();
  }

  /** The ISO 3166 code of two letters, for a name as this class gives it. */
  public static Optional<String> code(String name) {
    return Optional.ofNullable(CODES.get(name)).filter(code -> !code.isEmpty());
  }

  /** The first country that prose such as "Tunisian passport, issued in Rome" names. */
  public static Optional<String> firstIn(String prose) {
    List<String> words = WORDS.splitAsStream(prose).filter(word -> !word.isEmpty()).toList();
    for (int start = 0; start < words.size(); start++) {
      if (Character.isUpperCase(words.get(start).charAt(0))) {
        for (int end = Math.min(words.size(), start + LONGEST_NAME_IN_WORDS); end > start; end--) {
          Optional<String> country = exactly(String.join(" ", words.subList(start, end)));
          if (country.isPresent()) {
            return country;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> exactly(String text) {
    return Optional.ofNullable(AS_WRITTEN.get(text))
        .or(() -> Optional.ofNullable(BY_NAME.get(key(text))));
  }

  private static String key(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOISE.matcher(plain.replace("&", "and")).replaceAll("");
  }
}
