package dev.crosslist.index.names;

import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.KeyTable;
import dev.crosslist.index.store.PackedStrings;
import dev.crosslist.names.NameCleaner;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * The texts of the listed words, by term. It finds them also in a text whose spaces are lost. A
 * text that comes from several scripts has a term for each.
 */
final class WordTexts {
  private static final int MIN_PART = 2;
  private static final int DISTINCTIVE_PART = 4;

  /** From this length, an unknown word may be three or more without their spaces. */
  private static final int SEVERAL_WORDS = 14;

  private static final int HASH_MASK = (1 << 19) - 1;
  private static final int[] NONE = {};

  private final PackedStrings texts;
  private final KeyTable byText;

  /** A Bloom filter of the words by their hash codes, which spares most look-ups. */
  private final BitSet hashes;

  WordTexts(List<String> words) {
    KeyTable.Builder keys = new KeyTable.Builder();
    this.hashes = new BitSet(HASH_MASK + 1);
    for (int term = 0; term < words.size(); term++) {
      keys.add(KeyTable.hash(words.get(term).hashCode()), term);
      hashes.set(words.get(term).hashCode() & HASH_MASK);
    }
    this.texts = new PackedStrings(words);
    this.byText = keys.build();
  }

  WordTexts(IndexInput in) {
    this.texts = new PackedStrings(in);
    this.byText = new KeyTable(in);
    this.hashes = BitSet.valueOf(in.readLongs());
  }

  void write(IndexOutput out) throws IOException {
    texts.write(out);
    byText.write(out);
    out.write(hashes.toLongArray());
  }

  int size() {
    return texts.size();
  }

  String text(int term) {
    return texts.get(term);
  }

  int[] termsOf(String word) {
    if (!hashes.get(word.hashCode() & HASH_MASK)) {
      return NONE;
    }
    IntArrayList terms = new IntArrayList(2);
    for (int term : byText.get(KeyTable.hash(word.hashCode()))) {
      if (texts.compare(term, word) == 0) {
        terms.add(term);
      }
    }
    return terms.toIntArray();
  }

  /** Adds a word at either end if the rest of the text is a listed word, a legal form or long. */
  void addParts(String text, IntArrayList parts) {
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

  private void split(String head, String tail, IntArrayList parts) {
    int[] first = termsOf(head);
    int[] second = termsOf(tail);
    boolean several =
        head.length() + tail.length() >= SEVERAL_WORDS
            && Math.min(head.length(), tail.length()) >= DISTINCTIVE_PART;
    if (first.length > 0 && (several || second.length > 0 || NameCleaner.isLegalForm(tail))) {
      parts.addElements(parts.size(), first);
    }
    if (second.length > 0 && (several || first.length > 0 || NameCleaner.isLegalForm(head))) {
      parts.addElements(parts.size(), second);
    }
  }
}
