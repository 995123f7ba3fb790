package dev.crosslist.screen.document;

import dev.crosslist.names.English;
import java.util.List;
import java.util.stream.IntStream;

/** The words of a passage from one index up to another, which may be a name. */
record Span(Passage passage, int from, int to) {
  private static final int LONGEST_GAP = 4;
  private static final int CUE_REACH = 2;
  private static final int CONTEXT_REACH = 12;

  List<TextWord> words() {
    return passage.words(from, to);
  }

  /** The words that carry the name. */
  List<TextWord> content() {
    List<TextWord> content =
        words().stream().filter(word -> !word.is(Cue.FILLER) && !word.is(Cue.LEGAL_FORM)).toList();
    return content.isEmpty() ? words() : content;
  }

  Extent extent() {
    return new Extent(passage.word(from).start(), passage.word(to - 1).end());
  }

  /** The name as written, on one line. */
  String text() {
    StringBuilder text = new StringBuilder(passage.word(from).text());
    for (int i = from + 1; i < to; i++) {
      String gap = passage.textBefore(i).replace("&amp;", "&").replace('_', ' ');
      text.append(passage.gapBefore(i) == Gap.LINE || gap.length() > LONGEST_GAP ? " " : gap);
      text.append(passage.word(i).text());
    }
    return text.toString();
  }

  boolean has(Cue cue) {
    return any(words(), cue);
  }

  /** Whether the cue opens the span or comes just before it, as in "the tanker named ...". */
  boolean follows(Cue cue) {
    int last = to - from > 1 ? from : from - 1;
    int reach = cue == Cue.SHIP_PREFIX ? 1 : CUE_REACH;
    return IntStream.rangeClosed(Math.max(0, from - reach), last)
        .anyMatch(i -> passage.word(i).is(cue) && !isUnit(i));
  }

  boolean isNear(Cue cue) {
    return any(context(), cue);
  }

  /** Whether it fills a line or a field. */
  boolean standsAlone() {
    return passage.gapBefore(from).compareTo(Gap.LINE) >= 0
        && passage.gapBefore(to).compareTo(Gap.LINE) >= 0
        && !passage.textBefore(to).startsWith(".");
  }

  /** Whether capitals mean something here, as they do not in a heading or a payment message. */
  boolean isAmidProse() {
    return context().stream().anyMatch(word -> word.isProse() && !word.is(Cue.FILLER));
  }

  /** Whether its capitals set it off as a name, or the text around has no small letters to tell. */
  boolean isMarked() {
    boolean opening =
        to - from == 1
            && passage.gapBefore(from) == Gap.STOP
            && passage.word(from).casing() == Casing.CAPITALISED
            && !passage.textBefore(from).contains(":")
            && !standsAlone();
    return content().stream().allMatch(word -> word.casing() != Casing.LOWER) && !opening;
  }

  /** "Company" and "limited" count only where they are not running text. */
  boolean hasLegalForm() {
    return to - from > 1
        && words().stream()
            .anyMatch(
                word -> word.is(Cue.LEGAL_FORM) && (word.hasCapital() || isOnlyALegalForm(word)));
  }

  /** Whether a word beside it seems to belong to the same name. */
  boolean isPartOfLongerName() {
    boolean before =
        passage.gapBefore(from) == Gap.SPACE
            && continues(passage.word(from - 1))
            && (passage.word(from - 1).isUnusual() || passage.gapBefore(from - 1) != Gap.STOP);
    boolean after = passage.gapBefore(to) == Gap.SPACE && continues(passage.word(to));
    return (before || after) && isAmidProse();
  }

  /** With the legal forms that stand beside it. */
  Span withLegalForms() {
    int end = to;
    while (end < to + 2
        && passage.gapBefore(end) != Gap.STOP
        && passage.word(end).is(Cue.LEGAL_FORM)) {
      end++;
    }
    boolean led = passage.gapBefore(from) != Gap.STOP && isOnlyALegalForm(passage.word(from - 1));
    return passage.span(led && end == to ? from - 1 : from, end);
  }

  /** In "5,000 MT" the letters are tonnes, not a motor tanker. */
  private boolean isUnit(int index) {
    return passage.word(index).folded().equals("mt")
        && passage.gapBefore(index) == Gap.SPACE
        && passage.word(index - 1).isNumber();
  }

  private static boolean isOnlyALegalForm(TextWord word) {
    return word.is(Cue.LEGAL_FORM) && word.folded().length() > 2 && !English.has(word.folded());
  }

  private static boolean continues(TextWord word) {
    return (word.hasCapital() || (word.casing() == Casing.NONE && word.isUnusual()))
        && (word.cues().isEmpty() || word.is(Cue.GIVEN_NAME));
  }

  private List<TextWord> context() {
    return passage.words(from - CONTEXT_REACH, to + CONTEXT_REACH);
  }

  private static boolean any(List<TextWord> words, Cue cue) {
    return words.stream().anyMatch(word -> word.is(cue));
  }
}
