package dev.crosslist.screen.index;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.SoundKey;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A word as the index sees it.
 *
 * @param sound the key of its plain reading
 * @param sounds the keys of all its readings and of its meaning
 * @param nats how much it says about who is meant
 */
record Term(String text, String sound, List<String> sounds, double nats, long sketch) {
  /** Initials, particles and words such as "Group" carry no more than this. */
  private static final double SLIGHT = 2;

  private static final int SHORTEST_MISSPELT = 4;
  private static final int SHORTEST_TELLING_SOUND = 4;

  static Term of(String word, NameKind kind, NameMatcher matcher) {
    ParsedName alone = ParsedName.of(word, kind);
    String sound = SoundKey.of(word);
    double nats = matcher.compare(alone, alone).pairedRarity();
    return new Term(word, sound, alone.soundKeys(), nats, Sketch.of(word, sound));
  }

  boolean isKeyword() {
    return nats > SLIGHT;
  }

  /**
   * Two words share a key if they sound alike, or do so but for one consonant. Short sounds would
   * then meet too many others, so their words must be one letter apart.
   */
  void forEachKey(Consumer<String> action) {
    sounds.forEach(action);
    forEachNearSound(sound, action);
    if (sound.length() <= SHORTEST_TELLING_SOUND + 1 && text.length() >= SHORTEST_MISSPELT - 1) {
      // Capitals keep spellings apart from sounds.
      String spelling = text.toUpperCase(Locale.ROOT);
      action.accept(spelling);
      if (text.length() >= SHORTEST_MISSPELT) {
        KeyTable.withOneLeftOut(spelling, action);
      }
    }
  }

  static void forEachNearSound(String sound, Consumer<String> action) {
    if (sound.length() > SHORTEST_TELLING_SOUND) {
      KeyTable.withOneLeftOut(sound, action);
    }
  }
}
