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
 * How closely a span spells a listed name. A query is one guess and may be a loose one, but a
 * document makes thousands, so there the letters must agree as well as the sounds.
 */
final class Likeness {
  /** From this length, a word that is not English is seldom another name by chance. */
  static final int SHORTEST_COINED_WORD = 7;

  private static final DamerauLevenshteinDistance EDITS = new DamerauLevenshteinDistance(null);

  /** The letters that a single word needs for half a slip, for one, and for two. */
  private static final int[] LETTERS_FOR_SLIPS = {SHORTEST_COINED_WORD, 9, 12, 12};

  private static final double MOST_SLIPS_PER_LETTER = 0.25;
  private static final double SLIP_IN_ORDINARY_WORD = 0.5;

  /** In nats: about two rare words, which do not meet by chance. */
  private static final double BEYOND_CHANCE = 32;

  private final List<String> listed;
  private final List<String> written;
  private final NameMatch match;

  Likeness(Hit alert, Span span, NameMatcher matcher) {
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

  /** Whether either name is one word, so that no other word can bear it out. */
  boolean restsOnOneWord() {
    return listed.size() == 1 || written.size() == 1;
  }

  /** Spaces, marks and legal forms aside. */
  boolean hasSameLetters() {
    return letters(listed).equals(letters(written));
  }

  boolean isCloseAsOneWord() {
    int length = letters(listed).length();
    long halves = Arrays.stream(LETTERS_FOR_SLIPS).filter(least -> length >= least).count();
    return 2 * slips(letters(listed), letters(written)) <= halves;
  }

  /** As "Volnatek" is of "Volnatek Trading Group". */
  boolean isCoinedWordOfName() {
    return written.size() == 1
        && written.get(0).length() >= SHORTEST_COINED_WORD
        && written.get(0).equals(listed.get(0));
  }

  /** A well-spelt English word is seldom a misspelling of another. */
  boolean isCloseWordByWord() {
    String whole = letters(listed);
    double total = 0;
    for (String word : written) {
      double slips =
          whole.contains(word)
              ? 0
              : listed.stream().mapToDouble(other -> slips(word, other)).min().orElseThrow();
      if (slips > SLIP_IN_ORDINARY_WORD && English.has(word)) {
        return false;
      }
      total += slips;
    }
    return total <= MOST_SLIPS_PER_LETTER * letters(written).length();
  }

  /** Edits, where one vowel for another counts half. */
  private static double slips(String a, String b) {
    return (EDITS.apply(a, b) + EDITS.apply(oneVowel(a), oneVowel(b))) / 2.0;
  }

  private static String oneVowel(String word) {
    return StringUtils.replaceChars(word, "eiouy", "aaaaa");
  }

  private static String letters(List<String> words) {
    return String.join("", words);
  }
}
