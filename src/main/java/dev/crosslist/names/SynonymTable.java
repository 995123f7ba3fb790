package dev.crosslist.names;

import dev.crosslist.names.Word.ScriptType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A word list of synonyms, looked up by normalised spelling. A final * matches any ending. */
final class SynonymTable {
  private static final List<String> PATRONYMIC_ENDINGS =
      List.of("viC", "viS", "veC", "vna", "una", "iCna");
  private static final List<String> NAME_ENDINGS = List.of("", "i", "o", "a", "ei", "ii");
  private static final int MIN_PATRONYMIC = 6;

  private static final int MIN_STEM = 3;

  /** Anything longer makes a compound, which is a name of its own. */
  private static final int MAX_ENDING = 5;

  private static final String RUSSIAN_ADJECTIVE = PhoneticKey.spelling("ichesk");

  private final Map<String, String> bySpelling = new HashMap<>();
  private final Map<String, String> byStem = new HashMap<>();
  private final Set<String> stemStarts = new HashSet<>();
  private final Map<String, String> byConsonants = new HashMap<>();

  SynonymTable(String file) {
    Map<String, List<String>> lines = WordList.read(file);
    lines.keySet().forEach(heading -> add(heading, heading));
    lines.forEach((heading, entries) -> entries.forEach(entry -> add(entry, heading)));
    byStem.keySet().forEach(stem -> stemStarts.add(StringUtils.left(stem, MIN_STEM)));
  }

  /** The heading of the word's line. */
  @Nullable String meaningOf(String text, String spelling, ScriptType script) {
    if (script != ScriptType.ABJAD) {
      return meaningOf(spelling);
    }
    String meaning = byConsonants.get(text);
    return meaning == null && text.startsWith("al") ? byConsonants.get(text.substring(2)) : meaning;
  }

  @Nullable String meaningOf(String spelling) {
    String meaning = bySpelling.get(spelling);
    if (meaning != null || !stemStarts.contains(StringUtils.left(spelling, MIN_STEM))) {
      return meaning;
    }
    int adjective = spelling.indexOf(RUSSIAN_ADJECTIVE);
    int minLength = Math.max(MIN_STEM, adjective > 0 ? adjective : spelling.length() - MAX_ENDING);
    for (int end = spelling.length(); meaning == null && end >= minLength; end--) {
      meaning = byStem.get(spelling.substring(0, end));
    }
    return meaning;
  }

  private void add(String entry, String heading) {
    if (entry.endsWith("*")) {
      byStem.putIfAbsent(PhoneticKey.spelling(entry.substring(0, entry.length() - 1)), heading);
    } else if (!entry.isEmpty() && entry.charAt(0) > 127) {
      byConsonants.putIfAbsent(Tokenizer.split(entry).get(0).text(), heading);
    } else if (!entry.isEmpty()) {
      bySpelling.putIfAbsent(PhoneticKey.spelling(entry), heading);
    }
  }

  /**
   * Reads an East Slavic patronymic by this table's given names, so that Mykolayovych matches
   * Nikolaevich. Returns a meaning such as "child of nikolai", an empty string if the father's name
   * is unknown, or null if the word is no patronymic.
   */
  @Nullable String fatherIn(String spelling) {
    if (spelling.length() < MIN_PATRONYMIC) {
      return null;
    }
    String stem = patronymicStem(spelling);
    if (stem == null) {
      return null;
    }
    for (String ending : NAME_ENDINGS) {
      String father = meaningOf(stem + ending);
      if (father != null) {
        return "child of " + father;
      }
    }
    return spelling.endsWith("una") ? null : "";
  }

  private static @Nullable String patronymicStem(String spelling) {
    for (String ending : PATRONYMIC_ENDINGS) {
      if (spelling.endsWith(ending)) {
        int end = spelling.length() - ending.length();
        while (end > 2
            && (PhoneticKey.isVowel(spelling.charAt(end - 1)) || spelling.charAt(end - 1) == 'j')) {
          end--;
        }
        return spelling.substring(0, end);
      }
    }
    return null;
  }
}
