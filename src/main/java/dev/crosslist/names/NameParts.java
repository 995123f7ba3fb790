package dev.crosslist.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The words of a cleaned name as they are compared. Each set of words has a bit for each. */
final class NameParts {
  private static final int MAX_WORDS = 60;
  private static final Set<String> NAMED_AFTER = Set.of("named", "im", "imeni");

  final Word[] words;

  /** What a name can do without: brackets, a quoted nickname, and "named after" someone. */
  final long aside;

  /** What may stand for the whole of an organisation's name: a quoted part, or its acronym. */
  final long core;

  /** Whether it is a person's name of single syllables, as Chinese and Korean names are. */
  final boolean syllabic;

  /** The mean log-odds that its words are a person's rather than an organisation's. */
  final double personal;

  /** The words that follow a comma, a dash, "c/o" or the like. */
  private final long segmentStarts;

  NameParts(List<Token> tokens, NameKind kind, Vocabulary vocabulary) {
    List<Word> found = new ArrayList<>(tokens.size() + 1);
    long bracketed = 0;
    long quoted = 0;
    long honouring = 0;
    long starts = 0;
    for (int i = 0; i < tokens.size() && found.size() < MAX_WORDS; i++) {
      Token token = tokens.get(i);
      int start = found.size();
      // Before another word, I is the Slavic "and" rather than a numeral.
      boolean and =
          kind == NameKind.ORGANISATION && token.text().equals("i") && i + 1 < tokens.size();
      ServantNames.add(and ? token.withText("and") : token, kind, vocabulary, found);
      long added = WordSet.run(start, found.size());
      starts |= i > 0 && token.segment() != tokens.get(i - 1).segment() ? added & -added : 0;
      bracketed |= token.bracketed() ? added : 0;
      quoted |= token.enclosure() == Token.Enclosure.QUOTES ? added : 0;
      if (honouring != 0
          || (i > 0 && kind == NameKind.ORGANISATION && NAMED_AFTER.contains(token.text()))) {
        honouring |= added;
      }
    }
    words = found.toArray(new Word[0]);
    segmentStarts = starts;
    syllabic = kind == NameKind.PERSON && isSyllabic(words);
    double sum = 0;
    for (int i = 0; i < words.length; i++) {
      // Du and Le are particles in French, and surnames in Chinese and Vietnamese.
      if (syllabic && words[i].role == Role.FILLER && words[i].isSyllable()) {
        words[i] = words[i].as(Role.NAME);
      }
      sum += UnmatchedWords.personal(words[i]);
    }
    personal = sum / Math.max(1, words.length);
    long optional =
        bracketed | honouring | (kind == NameKind.PERSON ? quoted | marriedName(words) : 0);
    aside = optional == WordSet.run(0, words.length) ? 0 : optional;
    core =
        kind != NameKind.ORGANISATION
            ? 0
            : quoted != 0 ? quoted & ~aside : ownAcronym(words, bracketed);
  }

  /** Whether the other name is just the core, give or take a word. */
  boolean isPairedByCore(long paired) {
    if (core == 0 || Long.bitCount(paired & ~core) > 1) {
      return false;
    }
    for (long rest = core & ~paired; rest != 0; rest &= rest - 1) {
      if (words[WordSet.first(rest)].role != Role.FILLER) {
        return false;
      }
    }
    return true;
  }

  /** Whether a word merely repeats a paired one. Short ones, like syllables, repeat on purpose. */
  boolean repeats(int at, long paired) {
    for (long rest = paired; rest != 0; rest &= rest - 1) {
      if (words[WordSet.first(rest)].hasTextOf(words[at])) {
        return words[at].length > 4;
      }
    }
    return false;
  }

  /** All words of the segments that hold any of the given ones. */
  long segmentsOf(long chosen) {
    long found = 0;
    int start = 0;
    for (long ends = segmentStarts | WordSet.of(words.length); ends != 0; ends &= ends - 1) {
      long segment = WordSet.run(start, WordSet.first(ends));
      found |= (segment & chosen) != 0 ? segment : 0;
      start = WordSet.first(ends);
    }
    return found;
  }

  private static boolean isSyllabic(Word[] words) {
    for (Word word : words) {
      if (word.role != Role.FILLER && !word.isSyllable()) {
        return false;
      }
    }
    return true;
  }

  /** In Spanish, "de" and a husband's surname may take the place of the second surname. */
  private static long marriedName(Word[] words) {
    int last = words.length - 1;
    return last >= 4 && words[last - 1].text.equals("de") ? WordSet.of(last) : 0;
  }

  private static long ownAcronym(Word[] words, long bracketed) {
    int at = WordSet.first(bracketed);
    return Long.bitCount(bracketed) == 1 && Runs.acronym(words[at], at, words, 0) != null
        ? bracketed
        : 0;
  }
}
