package dev.crosslist.tabular;

import dev.crosslist.files.WordTable;
import dev.crosslist.screen.Participant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The roles of participants, which are written in lower case with underscores. */
public final class Roles {
  private static final Pattern WORD_BOUNDARY =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})"
              + "|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Map<String, Set<String>> WORDS = new HashMap<>();

  static {
    for (List<String> row : WordTable.rows(Roles.class, "roles.txt")) {
      WORDS.computeIfAbsent(row.get(0), any -> new HashSet<>()).addAll(row.subList(1, row.size()));
    }
  }

  private Roles() {}

  /** The role that a cell states, whatever its words. Empty if it has none. */
  public static Optional<String> stated(String cell) {
    List<String> words = words(cell);
    return words.isEmpty() ? Optional.empty() : known(words).or(() -> Optional.of(join(words)));
  }

  /** The role that ends the name of a sheet or file, as in "Directors" or "acme_ubos_2025". */
  static Optional<String> ofTable(String name) {
    List<String> words = words(name).stream().filter(word -> !StringUtils.isNumeric(word)).toList();
    for (int start = 0; start < words.size(); start++) {
      Optional<String> role = known(words.subList(start, words.size()));
      if (role.isPresent()) {
        return role;
      }
    }
    return Optional.empty();
  }

  /** The role in the singular, if these words are one. */
  static Optional<String> known(List<String> given) {
    if (given.isEmpty()) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>(given);
    int last = words.size() - 1;
    words.set(last, words.get(last).replaceFirst("ies$", "y").replaceFirst("(?<!s)s$", ""));
    if (is("PHRASE", String.join(" ", words))) {
      return Optional.of(join(words));
    } else if (is("CUSTOMER", String.join("", words))) {
      return Optional.of(Participant.CUSTOMER);
    }
    int end = is("BANK", words.get(last)) ? last : last + 1;
    if (end > 0 && (is("PARTY", words.get(end - 1)) || is("CUSTOMER", words.get(end - 1)))) {
      end--;
    }
    return end <= last && words.subList(0, end).stream().allMatch(word -> is("QUALIFIER", word))
        ? Optional.of(join(words))
        : Optional.empty();
  }

  /**
   * In lower case and without accents, divided also at capitals and digits: "UBO1Name" is three.
   */
  static List<String> words(String text) {
    return WORD_BOUNDARY
        .splitAsStream(StringUtils.stripAccents(text))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  static String join(List<String> words) {
    return String.join("_", words);
  }

  private static boolean is(String kind, String word) {
    return WORDS.getOrDefault(kind, Set.of()).contains(word);
  }
}
