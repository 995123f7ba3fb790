package dev.crosslist.names;

import java.util.Map;

/** The words of one name that found no partner, counted by what and where they are. */
final class UnmatchedWords {
  static final Map<String, String> PART_WORDS = WordList.headings("part-words.txt");

  private static final int ACRONYM_LENGTH = 3;

  /** The log-odds beyond which a word is no more clearly a person's or an organisation's. */
  private static final double MAX_PERSONAL = 5;

  // Each word is counted under one of these.
  int fillers;
  int optional;
  int detached;
  int repeats;
  int generics;
  int initials;
  int numbers;
  int patronymics;
  int ordinary;
  int shortNames;
  int names;

  /** Whether an aside is left that could set two names apart, as a branch's country does. */
  boolean aside;

  /** Words such as "Bureau" that make a name that of a part of something. */
  int units;

  // The rest describes the keywords that are neither optional nor detached. Places are relative to
  // the paired words.
  int leading;
  int inner;
  int trailing;

  /** Those that the word lists know. */
  int glossed;

  double information;
  double maxInformation;
  double personal;

  UnmatchedWords(NameParts parts, long paired, long legalForm) {
    long optionalWords = parts.isPairedByCore(paired) ? ~parts.core : parts.aside;
    long attached = parts.segmentsOf(paired);
    for (int i = 0; i < parts.words.length; i++) {
      Word word = parts.words[i];
      if (WordSet.has(paired, i)) {
        continue;
      }
      units +=
          "unit".equals(PART_WORDS.get(word.meaning != null ? word.meaning : word.text)) ? 1 : 0;
      if (word.role == Role.FILLER || WordSet.has(legalForm | (parts.aside & parts.core), i)) {
        fillers++;
      } else if (WordSet.has(optionalWords, i)) {
        optional++;
        aside |= WordSet.has(parts.aside, i);
      } else if (!WordSet.has(attached, i)) {
        detached++;
      } else if (parts.repeats(i, paired)) {
        repeats++;
      } else {
        add(word, (paired & WordSet.run(0, i)) != 0, paired >>> i != 0);
      }
    }
  }

  private void add(Word word, boolean afterPaired, boolean beforePaired) {
    switch (word.role) {
      case GENERIC -> generics++;
      case INITIAL -> initials++;
      case NUMBER -> numbers++;
      case PATRONYMIC -> patronymics++;
      default -> {
        ordinary += word.ordinary ? 1 : 0;
        shortNames += !word.ordinary && word.length <= ACRONYM_LENGTH ? 1 : 0;
        names += !word.ordinary && word.length > ACRONYM_LENGTH ? 1 : 0;
      }
    }
    if (word.isKeyword()) {
      leading += afterPaired ? 0 : 1;
      inner += afterPaired && beforePaired ? 1 : 0;
      trailing += afterPaired && !beforePaired ? 1 : 0;
      glossed += word.meaning == null || word.role == Role.NUMBER ? 0 : 1;
      information += word.information();
      maxInformation = Math.max(maxInformation, word.information());
      personal += personal(word);
    }
  }

  int keywords() {
    return leading + inner + trailing;
  }

  /** The keywords that are not ordinary words. */
  int coined() {
    return keywords() - ordinary;
  }

  /** Those that stand in one segment with the paired words, and are no aside. */
  int attached() {
    return keywords() + generics + initials;
  }

  /** All but fillers and repeats. */
  int count() {
    return attached() + optional + detached;
  }

  static double personal(Word word) {
    return Math.max(-MAX_PERSONAL, Math.min(MAX_PERSONAL, word.frequency.personal()));
  }
}
