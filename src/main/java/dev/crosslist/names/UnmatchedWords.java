package dev.crosslist.names;

import dev.crosslist.names.Word.Role;

/** The words of one name that found no partner, counted by what and where they are. */
final class UnmatchedWords {
  private static final int ACRONYM_LENGTH = 3;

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

  /**
   * Whether an optional part is left that could set two names apart, as a branch's country does.
   */
  boolean optionalPart;

  /** Words such as "Bureau" that make a name that of a part of something. */
  int units;

  // The rest describes the keywords that are neither optional nor detached. Places are relative to
  // the paired words.
  int leading;
  int inner;
  int trailing;

  /** Those that the word lists know. */
  int known;

  double information;
  double maxInformation;
  double personal;

  UnmatchedWords(ParsedName name, long paired, long legalForm) {
    long optionalWords = name.isPairedByShortForm(paired) ? ~name.shortForm : name.optionalPart;
    long attached = name.segmentsOf(paired);
    for (int i = 0; i < name.words.length; i++) {
      Word word = name.words[i];
      if (WordSet.has(paired, i)) {
        continue;
      }
      units += word.unit ? 1 : 0;
      if (word.role == Role.FILLER
          || WordSet.has(legalForm | (name.optionalPart & name.shortForm), i)) {
        fillers++;
      } else if (WordSet.has(optionalWords, i)) {
        optional++;
        optionalPart |= WordSet.has(name.optionalPart, i);
      } else if (!WordSet.has(attached, i)) {
        detached++;
      } else if (name.repeats(i, paired)) {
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
      known += word.meaning == null || word.role == Role.NUMBER ? 0 : 1;
      information += word.information();
      maxInformation = Math.max(maxInformation, word.information());
      personal += word.personal();
    }
  }

  int keywords() {
    return leading + inner + trailing;
  }

  /** The keywords that are not ordinary words. */
  int distinctive() {
    return keywords() - ordinary;
  }

  /** Those that stand in one segment with the paired words, and are not optional. */
  int attached() {
    return keywords() + generics + initials;
  }

  /** All but fillers and repeats. */
  int count() {
    return attached() + optional + detached;
  }
}
