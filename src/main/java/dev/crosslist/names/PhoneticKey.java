package dev.crosslist.names;

/** A coarse key that romanisations of one word share, for finding names worth comparing. */
public final class PhoneticKey {
  private static final String SOUNDS = "CSJjZzXGgTDpv";
  private static final String CLASSES = "ssjjsskkktdbf";

  private static final String NO_CONSONANT = "a";
  private static final DirectMappedCache<String, String> KEYS =
      new DirectMappedCache<>(DirectMappedCache.WORDS, word -> ofSpelling(Spelling.of(word)));

  private PhoneticKey() {}

  /** The key of a word from {@link NameCleaner}. */
  public static String of(String word) {
    return KEYS.get(word);
  }

  /** The key of two words written as one. */
  public static String join(String first, String second) {
    if (first.equals(NO_CONSONANT) || second.equals(NO_CONSONANT)) {
      return first.equals(NO_CONSONANT) ? second : first;
    }
    char seam = second.charAt(0);
    return first.concat(
        first.charAt(first.length() - 1) == seam && !Character.isDigit(seam)
            ? second.substring(1)
            : second);
  }

  static String ofSpelling(String spelling) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < spelling.length(); i++) {
      char sound = spelling.charAt(i);
      int known = SOUNDS.indexOf(sound);
      char kind = known < 0 ? sound : CLASSES.charAt(known);
      boolean silent = sound == 'h' && i > 0 && i + 1 == spelling.length();
      if (!Spelling.isVowel(sound)
          && !silent
          && (key.isEmpty() || key.charAt(key.length() - 1) != kind || Character.isDigit(kind))) {
        key.append(kind);
      }
    }
    return key.isEmpty() ? NO_CONSONANT : key.toString();
  }
}
