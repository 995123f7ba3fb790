package dev.crosslist.screen.document;

import dev.crosslist.names.NameKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A listed name, reduced to what tells whether some words of a text could spell it.
 *
 * @param terms the vocabulary's ids of its words, and of short words joined to those after them
 * @param covers for each term, a bit for each of the name's words that it stands for
 * @param numbers the bits of the words that are numbers, which may not be left out
 * @param minWords how many of its words a text must give
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
record NamePattern(int[] terms, int[] covers, int numbers, int minWords) {
  private static final int MAX_WORDS = Integer.SIZE;
  private static final int MAX_JOINED = 5;
  private static final double MIN_SHARE = 0.6;

  static NamePattern of(List<String> allWords, NameKind kind, ToIntFunction<String> ids) {
    List<String> words = allWords.subList(0, Math.min(allWords.size(), MAX_WORDS));
    IntStream.Builder terms = IntStream.builder();
    IntStream.Builder covers = IntStream.builder();
    int numbers = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      terms.add(ids.applyAsInt(word));
      covers.add(1 << i);
      numbers |= Character.isDigit(word.charAt(0)) || word.matches("[ivx]{2,4}") ? 1 << i : 0;
      int cover = 1 << i;
      for (int next = i + 1; next < words.size() && word.length() <= MAX_JOINED; next++) {
        word += words.get(next);
        cover |= 1 << next;
        terms.add(ids.applyAsInt(word));
        covers.add(cover);
      }
    }
    int minWords =
        kind == NameKind.PERSON
            ? Math.min(2, words.size())
            : (int) Math.ceil(MIN_SHARE * words.size());
    return new NamePattern(terms.build().toArray(), covers.build().toArray(), numbers, minWords);
  }

  /** The words, not yet {@code covered}, that one of these sorted terms stands for. */
  int cover(int[] sortedTerms, int covered) {
    for (int i = 0; i < terms.length; i++) {
      if ((covers[i] & covered) == 0 && Arrays.binarySearch(sortedTerms, terms[i]) >= 0) {
        return covers[i];
      }
    }
    return 0;
  }

  boolean isMatchedBy(int covered) {
    return Integer.bitCount(covered) >= minWords && (covered & numbers) == numbers;
  }
}
