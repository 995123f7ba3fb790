package dev.crosslist.names;

/**
 * A coarse key that the romanisations of one word share: the classes of its consonants, as in
 * Soundex. Keys serve blocking, and add nothing to a score.
 */
public final class PhoneticKey {
  private static final Rewriter SPELLINGS = new Rewriter("spellings.txt");
  private static final String NO_CONSONANT = "a";
  private static final char VOWEL = 0;

  /** The class of each sound of a {@link #spelling}. */
  private static final char[] CLASS_OF = new char[128];

  static {
    for (char sound = 0; sound < CLASS_OF.length; sound++) {
      int merged = "CSJjZzXGgTDpv".indexOf(sound);
      CLASS_OF[sound] =
          isVowel(sound) ? VOWEL : merged < 0 ? sound : "ssjjsskkktdbf".charAt(merged);
    }
  }

  private PhoneticKey() {}

  /** The key of a word from {@link NameCleaner}. */
  public static String of(String word) {
    return ofSpelling(spelling(word));
  }

  /** The key of two words written as one, from the keys of both. */
  public static String join(String first, String second) {
    if (first.equals(NO_CONSONANT) || second.equals(NO_CONSONANT)) {
      return first.equals(NO_CONSONANT) ? second : first;
    }
    boolean doubled = isDoubled(first.charAt(first.length() - 1), second.charAt(0));
    return first.concat(doubled ? second.substring(1) : second);
  }

  /**
   * The normalised spelling, with one character for each sound and no letter doubled. Youssouf and
   * Yusuf both give "iusuf".
   */
  static String spelling(String word) {
    String sounds = SPELLINGS.rewrite(word);
    for (int i = sounds.length() - 1; i > 0; i--) {
      if (isDoubled(sounds.charAt(i - 1), sounds.charAt(i))) {
        sounds = sounds.substring(0, i).concat(sounds.substring(i + 1));
      }
    }
    return sounds.isEmpty() ? word : sounds;
  }

  static String ofSpelling(String spelling) {
    // A final h is silent.
    int end = spelling.length() - (spelling.length() > 1 && spelling.endsWith("h") ? 1 : 0);
    char[] key = new char[end];
    int length = 0;
    char previous = VOWEL;
    for (int i = 0; i < end; i++) {
      char sound = spelling.charAt(i);
      char soundClass = sound < CLASS_OF.length ? CLASS_OF[sound] : sound;
      if (soundClass != VOWEL && !isDoubled(previous, soundClass)) {
        key[length++] = soundClass;
        previous = soundClass;
      }
    }
    return length == 0 ? NO_CONSONANT : new String(key, 0, length);
  }

  static boolean isVowel(char sound) {
    return sound == 'a' || sound == 'e' || sound == 'i' || sound == 'o' || sound == 'u';
  }

  private static boolean isDoubled(char previous, char next) {
    return previous == next && !Character.isDigit(next);
  }
}
