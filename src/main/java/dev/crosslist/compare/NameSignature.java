package dev.crosslist.compare;

import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/**
 * A name's letter and sound bigrams, hashed into a bit set. Comparing two costs nanoseconds, so it
 * picks which of two parties' many names are worth aligning.
 */
final class NameSignature {
  private static final int LONGS = 8;
  private static final int LEADING_SOUNDS = 4;

  final ParsedName name;
  private final long[] bits = new long[LONGS];
  private final int size;

  NameSignature(ParsedName name) {
    this.name = name;
    for (Word word : name.comparedWords()) {
      if (!word.isFiller()) {
        addBigrams(Objects.requireNonNullElse(word.meaning(), word.text()), 0);
        addBigrams(word.phoneticKeys().get(0), 1);
      }
    }
    size = shared(this);
  }

  /** What a word is found by in any of a party's names, whatever its spelling and ending. */
  static String sound(Word word) {
    String key = word.meaning() == null ? word.phoneticKeys().get(0) : word.meaning();
    return word.meaning() == null ? StringUtils.left(key, LEADING_SOUNDS) : key;
  }

  /** The Dice coefficient, 2|A and B| / (|A| + |B|). */
  double similarity(NameSignature other) {
    return 2.0 * shared(other) / Math.max(1, size + other.size);
  }

  private int shared(NameSignature other) {
    int count = 0;
    for (int i = 0; i < LONGS; i++) {
      count += Long.bitCount(bits[i] & other.bits[i]);
    }
    return count;
  }

  private void addBigrams(String text, int salt) {
    int previous = 0;
    for (int i = 0; i <= text.length(); i++) {
      int next = i < text.length() ? text.charAt(i) : 0;
      int bit = ((salt << 16 | previous << 8 | next) * 0x9E3779B1) >>> 23;
      bits[bit >> 6] |= 1L << bit;
      previous = next;
    }
  }
}
