package dev.crosslist.names;

import dev.crosslist.names.Pairing.MatchType;
import dev.crosslist.names.Word.Role;
import org.jspecify.annotations.Nullable;

/** Finds the words of one name that a single word of the other spells out letter for letter. */
final class Concatenations {
  private static final int MIN_CONCATENATION = 3;

  private Concatenations() {}

  /** Word {@code at} of one name as the initials of the words from {@code start} of the other. */
  static @Nullable Pairing acronym(Word word, int at, Word[] words, int start) {
    int used = 0;
    for (int i = start; i < words.length && word.length > 1; i++) {
      if (words[i].initial == word.text.charAt(used) && words[i].length > 1) {
        if (++used == word.length) {
          return new Pairing(
              WordSet.of(at), WordSet.run(start, i + 1), MatchType.ACRONYM, word.length, 0);
        }
      } else if (i == start || words[i].role != Role.FILLER) {
        break;
      }
    }
    return null;
  }

  /**
   * Word {@code at} of one name as any words of the other, in any order and without spaces. An
   * organisation's may have a legal form joined on at either end.
   */
  static @Nullable Pairing concatenation(
      Word word, int at, Word[] words, long taken, NameKind kind) {
    if (word.length < MIN_CONCATENATION) {
      return null;
    }
    long parts = 0;
    for (int i = 0; i < words.length; i++) {
      boolean within =
          !WordSet.has(taken, i)
              && words[i].length < word.length
              && (words[i].letters & ~word.letters) == 0
              && word.text.contains(words[i].text);
      parts |= within ? WordSet.of(i) : 0;
    }
    boolean forms = kind == NameKind.ORGANISATION;
    long found = 0;
    for (int from = 0; parts != 0 && found == 0 && from < (forms ? word.length : 1); from++) {
      found = cover(word.text, from, words, parts, forms);
      found =
          found != 0 && from > 0 && !LegalForms.isForm(word.text.substring(0, from)) ? 0 : found;
    }
    int letters = WordSet.letters(words, found);
    MatchType type = letters == word.length ? MatchType.SPACING : MatchType.LEGAL_FORM;
    return found == 0 ? null : new Pairing(WordSet.of(at), found, type, letters, 0);
  }

  /** The words that spell the text from a place on, taking the longest at each step, or none. */
  private static long cover(String text, int from, Word[] words, long parts, boolean forms) {
    long used = 0;
    int at = from;
    while (at < text.length()) {
      int longest = -1;
      for (long rest = parts & ~used; rest != 0; rest &= rest - 1) {
        int i = WordSet.first(rest);
        if (text.startsWith(words[i].text, at)
            && (longest < 0 || words[i].length > words[longest].length)) {
          longest = i;
        }
      }
      if (longest < 0) {
        return used != 0 && forms && LegalForms.isForm(text.substring(at)) ? used : 0;
      }
      used |= WordSet.of(longest);
      at += words[longest].length;
    }
    return used;
  }
}
