package dev.crosslist.index.names;

import dev.crosslist.index.store.KeyTable;
import dev.crosslist.names.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The keys under which a listed word is indexed and a query's word is looked up, as {@link
 * KeyTable#hash}es. Spellings are in capitals, which keeps them apart from phonetic keys.
 */
final class BlockingKeys {
  private static final int MIN_MISSPELT_WORD = 4;
  private static final int MIN_MISSPELT_KEY = 5;
  private static final int MAX_ABBREVIATION = 5;
  private static final int[] NONE = {};

  private BlockingKeys() {}

  /** Its phonetic keys and its meaning. */
  static int[] full(Word word) {
    List<String> phoneticKeys = word.phoneticKeys();
    String meaning = word.meaning();
    int[] keys = new int[phoneticKeys.size() + (meaning == null ? 0 : 1)];
    for (int i = 0; i < phoneticKeys.size(); i++) {
      keys[i] = KeyTable.hash(phoneticKeys.get(i));
    }
    if (meaning != null) {
      keys[keys.length - 1] = KeyTable.hash(meaning);
    }
    return keys;
  }

  /**
   * The phonetic key less each one consonant. A short key has none, as they would match too much.
   */
  static int[] nearSounds(String phoneticKey) {
    return phoneticKey.length() >= MIN_MISSPELT_KEY ? KeyTable.deletions(phoneticKey) : NONE;
  }

  /** For a word with a short phonetic key: its spelling, whole and less each one letter. */
  static int[] nearSpellings(Word word) {
    int length = word.text().length();
    if (word.phoneticKey().length() > MIN_MISSPELT_KEY || length < MIN_MISSPELT_WORD - 1) {
      return NONE;
    }
    String spelling = word.text().toUpperCase(Locale.ROOT);
    int[] deletions = length < MIN_MISSPELT_WORD ? NONE : KeyTable.deletions(spelling);
    int[] keys = Arrays.copyOf(deletions, deletions.length + 1);
    keys[deletions.length] = KeyTable.hash(spelling);
    return keys;
  }

  /** The starts of a listed ordinary word that may abbreviate it, as ELEC does. */
  static int[] abbreviations(Word word) {
    if (word.meaning() == null || !word.isOrdinary()) {
      return NONE;
    }
    return IntStream.rangeClosed(
            MIN_MISSPELT_WORD, Math.min(word.text().length() - 1, MAX_ABBREVIATION))
        .map(end -> spelling(word.text().substring(0, end)))
        .toArray();
  }

  static int spelling(String text) {
    return KeyTable.hash(text.toUpperCase(Locale.ROOT));
  }
}
