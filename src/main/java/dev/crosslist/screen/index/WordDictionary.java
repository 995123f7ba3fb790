package dev.crosslist.screen.index;

import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.Word;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the distinct listed words, and finds them also in a text whose spaces are lost. */
final class WordDictionary {
  static final int ABSENT = -1;

  private static final int MIN_PART = 2;
  private static final int DISTINCTIVE_PART = 4;

  /** From this length, an unknown word may be three or more without their spaces. */
  private static final int SEVERAL_WORDS = 14;

  private static final int HASH_MASK = (1 << 19) - 1;

  private final Map<String, Integer> terms = new HashMap<>();

  /** A Bloom filter of the words by their hash codes, which spares most look-ups. */
  private final BitSet hashes = new BitSet(HASH_MASK + 1);

  WordDictionary(List<Word> words) {
    for (Word word : words) {
      terms.put(word.text(), terms.size());
      hashes.set(word.text().hashCode() & HASH_MASK);
    }
  }

  /** The word's position in the list, or {@link #ABSENT}. */
  int termOf(String word) {
    return hashes.get(word.hashCode() & HASH_MASK) ? terms.getOrDefault(word, ABSENT) : ABSENT;
  }

  /** Whether the text starts or ends with one of the words, as {@link #addParts} requires. */
  boolean hasWordAtEitherEnd(String text) {
    int headHash = 0;
    int tailHash = 0;
    for (int length = 1, power = 1; length <= text.length(); length++, power *= 31) {
      int tail = text.length() - length;
      headHash = 31 * headHash + text.charAt(length - 1);
      tailHash += power * text.charAt(tail);
      if ((length >= MIN_PART || tail == 0)
          && ((hashes.get(headHash & HASH_MASK) && terms.containsKey(text.substring(0, length)))
              || (hashes.get(tailHash & HASH_MASK) && terms.containsKey(text.substring(tail))))) {
        return true;
      }
    }
    return false;
  }

  /** Adds a word at either end if the rest of the text is a listed word, a legal form or long. */
  void addParts(String text, IntList parts) {
    int[] tailHashes = new int[text.length() + 1];
    for (int at = text.length() - 1, power = 1; at >= 0; at--, power *= 31) {
      tailHashes[at] = tailHashes[at + 1] + power * text.charAt(at);
    }
    int headHash = text.charAt(0);
    for (int boundary = MIN_PART; boundary <= text.length() - MIN_PART; boundary++) {
      headHash = 31 * headHash + text.charAt(boundary - 1);
      boolean head = hashes.get(headHash & HASH_MASK);
      boolean tail = hashes.get(tailHashes[boundary] & HASH_MASK);
      // Most long texts start or end with some word of two or three letters.
      boolean isShort = text.length() < 2 * DISTINCTIVE_PART;
      if ((head && (tail || isShort || boundary >= DISTINCTIVE_PART))
          || (tail && (isShort || text.length() - boundary >= DISTINCTIVE_PART))) {
        split(text.substring(0, boundary), text.substring(boundary), parts);
      }
    }
  }

  private void split(String head, String tail, IntList parts) {
    int first = termOf(head);
    int second = termOf(tail);
    boolean several =
        head.length() + tail.length() >= SEVERAL_WORDS
            && Math.min(head.length(), tail.length()) >= DISTINCTIVE_PART;
    if (first != ABSENT && (several || second != ABSENT || NameCleaner.isLegalForm(tail))) {
      parts.add(first);
    }
    if (second != ABSENT && (several || first != ABSENT || NameCleaner.isLegalForm(head))) {
      parts.add(second);
    }
  }
}
