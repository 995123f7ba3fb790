package dev.crosslist.screen.document;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.English;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.screen.Hit;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/**
 * How closely a span spells a listed name. A document gives thousands of queries, so chance matches
 * are common, and the letters must agree as well as the sounds.
 */
final class SpanSimilarity {
  /** From this length, a word that is not English is seldom another name by chance. */
  static final int MIN_DISTINCTIVE_WORD = 7;

  private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance(null);

  /** The letters that a single word needs for half an edit, for one, and for two. */
  private static final int[] LETTERS_FOR_EDITS = {MIN_DISTINCTIVE_WORD, 9, 12, 12};

  private static final double MAX_EDITS_PER_LETTER = 0.25;
  private static final double MAX_EDITS_IN_ENGLISH_WORD = 0.5;

  /** In nats: about two rare words, which do not meet by chance. */
  private static final double BEYOND_CHANCE = 32;

  private final List<String> listed;
  private final List<String> written;
  private final NameMatch match;

  SpanSimilarity(Hit alert, Span span, NameMatcher matcher) {
    NameKind kind = NameKinds.of(alert.sdnType());
    ParsedName listedName = ParsedName.of(alert.matchedName(), kind);
    ParsedName writtenName = ParsedName.of(span.text(), kind);
    this.listed = listedName.words();
    this.written = writtenName.words();
    this.match = matcher.compare(listedName, writtenName);
  }

  boolean isBeyondChance() {
    return match.sharedInformation() >= BEYOND_CHANCE;
  }

  /** Whether either name is one word, so that no other word can confirm the match. */
  boolean hasSingleWordName() {
    return listed.size() == 1 || written.size() == 1;
  }

  /** Spaces, marks and legal forms aside. */
  boolean hasSameLetters() {
    return letters(listed).equals(letters(written));
  }

  boolean isCloseAsOneWord() {
    int length = letters(listed).length();
    long halves = Arrays.stream(LETTERS_FOR_EDITS).filter(min -> length >= min).count();
    return 2 * edits(letters(listed), letters(written)) <= halves;
  }

  /** As "Volnatek" is of "Volnatek Trading Group". */
  boolean isDistinctiveWordOfName() {
    return written.size() == 1
        && written.get(0).length() >= MIN_DISTINCTIVE_WORD
        && written.get(0).equals(listed.get(0));
  }

  /** A well-spelt English word is seldom a misspelling of another. */
  boolean isCloseWordByWord() {
    String whole = letters(listed);
    double total = 0;
    for (String word : written) {
      double edits =
          whole.contains(word)
              ? 0
              : listed.stream().mapToDouble(other -> edits(word, other)).min().orElseThrow();
      if (edits > MAX_EDITS_IN_ENGLISH_WORD && English.has(word)) {
        return false;
      }
      total += edits;
    }
    return total <= MAX_EDITS_PER_LETTER * letters(written).length();
  }

  /** Edits, where one vowel for another counts half. */
  private static double edits(String a, String b) {
    return (EDITS.apply(a, b) + EDITS.apply(oneVowel(a), oneVowel(b))) / 2.0;
  }

  private static String oneVowel(String word) {
    return StringUtils.replaceChars(word, "eiouy", "aaaaa");
  }

  private static String letters(List<String> words) {
    return String.join("", words);
  }
}
