package dev.crosslist.names;

/** Respells a word so that romanisations of it come out alike: Youssouf and Yusuf give "iusuf". */
final class Spelling {
  private static final Rewriter SOUNDS = new Rewriter("spellings.txt");

  private Spelling() {}

  /** One character for each sound, with no letter doubled. */
  static String of(String word) {
    String sounds = undoubled(SOUNDS.rewrite(word));
    return sounds.isEmpty() ? word : sounds;
  }

  static boolean isVowel(char sound) {
    return sound == 'a' || sound == 'e' || sound == 'i' || sound == 'o' || sound == 'u';
  }

  private static String undoubled(String sounds) {
    StringBuilder single = new StringBuilder(sounds.length());
    for (int i = 0; i < sounds.length(); i++) {
      char sound = sounds.charAt(i);
      if (i == 0 || sounds.charAt(i - 1) != sound || Character.isDigit(sound)) {
        single.append(sound);
      }
    }
    return single.toString();
  }
}
