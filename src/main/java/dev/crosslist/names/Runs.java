package dev.crosslist.names;

import org.jspecify.annotations.Nullable;

/** Finds the run of words that one word stands for: Chol Su for Cholsu, or an acronym's phrase. */
final class Runs {
  private static final int MOST_JOINED = 4;
  private static final double LEAST_JOINED = 0.8;
  private static final double ACRONYM = 0.85;
  private static final double SHORT_ACRONYM = 0.75;

  /** From this length a joined word may also have a slip in it. */
  private static final int LONG_WORD = 9;

  /** The article's l is often not written: Nur al-Din, Nuruddin. */
  private static final int ARTICLE = new Reading("al").consonants;

  private static final Recent<Reading> JOINED =
      new Recent<>(Recent.WORDS, text -> new Reading(Spelling.of(text)));

  private Runs() {}

  /** Word {@code at} of one name as the words from {@code start} of the other, written together. */
  static @Nullable Pairing joined(Word word, int at, Word[] words, int start) {

    if (words[start].length >= word.length
        || (words[start].initial != word.initial
            && SoundDistance.substitution(word.firstSound, words[start].firstSound)
                == SoundDistance.EDIT)) {
      return null;
    }
    Reading whole = word.plain;
    Reading first = words[start].plain;
    Pairing best = null;
    int length = first.sounds.length;
    int consonants = first.consonants;
    for (int end = start + 2; end <= Math.min(words.length, start + MOST_JOINED); end++) {
      length += words[end - 1].plain.sounds.length;
      consonants |= words[end - 1].plain.consonants;
      int strangers = Integer.bitCount((consonants ^ whole.consonants) & ~ARTICLE);
      if (Math.abs(length - whole.sounds.length) <= 3
          && strangers <= (length < LONG_WORD ? 0 : 1)) {
        double similarity = joinedSimilarity(word, words, start, end);
        if (similarity >= LEAST_JOINED && (best == null || similarity > best.similarity())) {
          best =
              new Pairing(WordSet.of(at), WordSet.run(start, end), similarity, Pairing.Way.SPACING);
        }
      }
    }
    return best;
  }

  /** Word {@code at} of one name as the initials of the words from {@code start} of the other. */
  static @Nullable Pairing acronym(Word word, int at, Word[] words, int start) {
    int end = word.initial == words[start].initial ? endOfAcronym(word.text, words, start) : -1;
    double similarity = word.length > 3 ? ACRONYM : SHORT_ACRONYM;
    return end < 0
        ? null
        : new Pairing(
            WordSet.of(at), WordSet.run(start, end), similarity, Pairing.Way.ABBREVIATION);
  }

  private static int endOfAcronym(String letters, Word[] words, int start) {
    int used = 0;
    for (int i = start; i < words.length && letters.length() > 1; i++) {
      if (words[i].initial == letters.charAt(used) && words[i].length > 1) {
        if (++used == letters.length()) {
          return i + 1;
        }
      } else if (i == start || words[i].role != Role.FILLER) {
        break;
      }
    }
    return -1;
  }

  private static double joinedSimilarity(Word word, Word[] words, int start, int end) {
    String text = words[start].text;
    for (int i = start + 1; i < end; i++) {
      text = text.concat(words[i].text);
    }
    if (word.text.equals(text)) {
      return SoundSimilarity.SAME;
    }
    Role last = words[end - 1].role;
    if (word.role == Role.NUMBER || last == Role.NUMBER || last == Role.INITIAL) {
      return 0;
    }
    return SoundSimilarity.ofJoined(word, JOINED.get(text), words[start].writing);
  }
}
