package dev.crosslist.screen.index;

import dev.crosslist.names.Word;
import java.util.Locale;
import java.util.function.IntConsumer;

/** A word with its blocking keys, as hashes, and its {@link Sketch}. */
record Term(Word word, long sketch) {
  private static final int SHORTEST_MISSPELT = 4;
  private static final int SHORTEST_TELLING_SOUND = 4;
  private static final int LONGEST_ABBREVIATION = 6;

  static Term of(Word word) {
    return new Term(word, Sketch.of(word.text(), word.phoneticKeys().get(0)));
  }

  String text() {
    return word.text();
  }

  /** The phonetic key of its English reading. */
  String sound() {
    return word.phoneticKeys().get(0);
  }

  /** The keys under which a listed word is filed. An ordinary one may be cut short, as in ELEC. */
  void forEachListedKey(IntConsumer action) {
    forEachFullKey(action);
    forEachPartialKey(action);
    for (int end = SHORTEST_MISSPELT;
        word.meaning() != null
            && word.isOrdinary()
            && end < Math.min(text().length(), LONGEST_ABBREVIATION);
        end++) {
      action.accept(KeyTable.hash(text().substring(0, end).toUpperCase(Locale.ROOT)));
    }
  }

  /** Its phonetic keys, and its meaning. */
  void forEachFullKey(IntConsumer action) {
    word.phoneticKeys().forEach(key -> action.accept(KeyTable.hash(key)));
    String meaning = word.meaning();
    if (meaning != null) {
      action.accept(KeyTable.hash(meaning));
    }
  }

  /**
   * The keys that words share if they sound alike but for one consonant. Short sounds would then
   * meet too many others, so their words must be one letter apart.
   */
  void forEachPartialKey(IntConsumer action) {
    forEachNearSound(sound(), action);
    if (sound().length() <= SHORTEST_TELLING_SOUND + 1
        && text().length() >= SHORTEST_MISSPELT - 1) {
      // Capitals keep spellings apart from sounds.
      String spelling = text().toUpperCase(Locale.ROOT);
      action.accept(KeyTable.hash(spelling));
      if (text().length() >= SHORTEST_MISSPELT) {
        KeyTable.withOneLeftOut(spelling, action);
      }
    }
  }

  static void forEachNearSound(String sound, IntConsumer action) {
    if (sound.length() > SHORTEST_TELLING_SOUND) {
      KeyTable.withOneLeftOut(sound, action);
    }
  }
}
