package dev.crosslist.party;

import java.io.Serializable;
import java.lang.Character.UnicodeScript;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One typed piece of a name. The types are OFAC's, the richest that any list gives. */
public record NamePart(String partType, String partValue, String script) implements Serializable {
  public static final String FIRST = "First Name";
  public static final String MIDDLE = "Middle Name";
  public static final String LAST = "Last Name";
  public static final String LATIN = "Latin";

  /** A person's name that the list does not divide. */
  public static final String WHOLE = "Full Name";

  private static final Set<String> GIVEN =
      Set.of(FIRST, MIDDLE, "Maiden Name", "Patronymic", "Matronymic");

  /** The script is read from the text, because the lists often omit or misspell it. */
  public static NamePart of(String partType, String value) {
    return new NamePart(partType, value, scriptOf(value));
  }

  /** The single part of a name that is not divided. */
  public static NamePart whole(PartyType type, String value) {
    return of(type == PartyType.INDIVIDUAL ? WHOLE : type.label() + " Name", value);
  }

  /** Whether most of the text's letters are Latin. */
  public static boolean isLatin(String text) {
    return scriptOf(text).equals(LATIN);
  }

  boolean isGiven() {
    return GIVEN.contains(partType);
  }

  /** The script of most of the letters, since a Cyrillic name may hold a Latin "OOO". */
  private static String scriptOf(String text) {
    if (text.chars().allMatch(c -> c < 0x250)) {
      return LATIN;
    }
    Map<UnicodeScript, Integer> letters = new EnumMap<>(UnicodeScript.class);
    text.codePoints()
        .filter(Character::isLetter)
        .forEach(c -> letters.merge(UnicodeScript.of(c), 1, Integer::sum));
    letters.remove(UnicodeScript.COMMON);
    return letters.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(most -> most.getKey().name())
        .map(name -> name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT))
        .orElse(LATIN);
  }
}
