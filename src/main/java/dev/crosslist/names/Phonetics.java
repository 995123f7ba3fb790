package dev.crosslist.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The phonetic keys of a word. Its language is unknown, so it has a key for English and one for
 * each phonetic variant, which is a romanisation that it could be in: the h of Hryhorii is
 * Russian's g.
 *
 * @param spelling its {@link PhoneticKey#spelling} in English
 * @param keys distinct; the English one comes first
 * @param consonants a bit for each consonant class of the English key
 * @param possible the classes in any key
 * @param certain the classes in every key
 * @param firstLetters a bit for each letter that could be its initial
 */
record Phonetics(
    String spelling,
    List<String> keys,
    int consonants,
    int possible,
    int certain,
    int firstLetters) {
  private static final Rewriter EAST_SLAVIC = new Rewriter("variant-east-slavic.txt");
  private static final Rewriter CONTINENTAL = new Rewriter("variant-continental.txt");
  private static final Rewriter CENTRAL = new Rewriter("variant-central-european.txt");
  private static final Rewriter BARE_NAME = new Rewriter("variant-bare-name.txt");
  private static final Rewriter STEM = new Rewriter("variant-stem.txt");
  private static final List<Rewriter> OF_PEOPLE =
      List.of(EAST_SLAVIC, CONTINENTAL, CENTRAL, BARE_NAME);
  private static final List<Rewriter> OF_THINGS = List.of(EAST_SLAVIC, CONTINENTAL, STEM);
  private static final int MIN_LENGTH = 3;

  static Phonetics of(String text, NameKind kind) {
    String spelling = PhoneticKey.spelling(text);
    String key = PhoneticKey.ofSpelling(spelling);
    List<String> keys = List.of(key);
    int consonants = consonantsOf(key);
    int possible = consonants;
    int certain = consonants;
    int firstLetters = bit(text.charAt(0)) | bit(spelling.charAt(0));
    for (Rewriter rewriter : kind == NameKind.PERSON ? OF_PEOPLE : OF_THINGS) {
      String variant = rewriter.rewrite(text);
      if (variant.length() >= MIN_LENGTH && !variant.equals(text)) {
        firstLetters |= bit(variant.charAt(0));
        String variantKey = PhoneticKey.of(variant);
        if (!keys.contains(variantKey)) {
          List<String> more = new ArrayList<>(keys);
          more.add(variantKey);
          keys = List.copyOf(more);
          possible |= consonantsOf(variantKey);
          certain &= consonantsOf(variantKey);
        }
      }
    }
    return new Phonetics(spelling, keys, consonants, possible, certain, firstLetters);
  }

  /** The word of an organisation's name without its ending: Tverskoi gives tver. */
  static String stem(String text) {
    return STEM.rewrite(text);
  }

  /** Whether each has at most so many consonant classes that the other lacks. */
  boolean isWithin(int classes, Phonetics other) {
    return Integer.bitCount(certain & ~other.possible) <= classes
        && Integer.bitCount(other.certain & ~possible) <= classes;
  }

  boolean sharesKeyWith(Phonetics other) {
    // A common key has every class that is certain in either word.
    return isWithin(0, other) && !Collections.disjoint(keys, other.keys);
  }

  static int bit(char letter) {
    return 1 << (letter & 31);
  }

  /** Without the h and j that romanisations add and drop. */
  private static int consonantsOf(String key) {
    int bits = 0;
    for (int i = 0; i < key.length(); i++) {
      char kind = key.charAt(i);
      bits |= kind > 'a' && kind != 'h' && kind != 'j' ? bit(kind) : 0;
    }
    return bits;
  }
}
