package dev.crosslist.screen.index;

import dev.crosslist.names.NameCleaner;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntConsumer;

/** Finds the listed words at either end of a text whose spaces are lost. */
final class JoinedWords {
  private static final int MIN_PART = 2;
  private static final int DISTINCTIVE_PART = 4;

  /** From this length, an unknown word may be three or more without their spaces. */
  private static final int SEVERAL_WORDS = 14;

  private static final int HASH_MASK = (1 << 19) - 1;

  private final Map<String, Integer> termOfWord;

  /**
   * A Bloom filter of the words by their hash codes, which spares a substring at most boundaries.
   */
  private final BitSet hashes = new BitSet(HASH_MASK + 1);

  JoinedWords(Map<String, Integer> termOfWord) {
    this.termOfWord = termOfWord;
    termOfWord.keySet().forEach(word -> hashes.set(word.hashCode() & HASH_MASK));
  }

  /** Gives a word's term if the rest of the text is a listed word, a legal form or long. */
  void forEach(String text, IntConsumer action) {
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
        split(text.substring(0, boundary), text.substring(boundary), action);
      }
    }
  }

  private void split(String head, String tail, IntConsumer action) {
    Integer first = termOfWord.get(head);
    Integer second = termOfWord.get(tail);
    boolean several =
        head.length() + tail.length() >= SEVERAL_WORDS
            && Math.min(head.length(), tail.length()) >= DISTINCTIVE_PART;
    if (first != null && (several || second != null || NameCleaner.isLegalForm(tail))) {
      action.accept(first);
    }
    if (second != null && (several || first != null || NameCleaner.isLegalForm(head))) {
      action.accept(second);
    }
  }
}
