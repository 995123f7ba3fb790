package dev.crosslist.screen.document;

import dev.crosslist.names.English;
import dev.crosslist.screen.document.TextWord.Casing;
import dev.crosslist.screen.document.TokenizedText.Gap;
import java.util.List;
import java.util.stream.IntStream;

/** The words of a passage from one index up to another, which may be a name. */
record Span(TokenizedText document, int from, int to) {
  private static final int MAX_GAP = 4;
  private static final int CUE_WINDOW = 2;
  private static final int CONTEXT_WINDOW = 12;

  List<TextWord> words() {
    return document.words(from, to);
  }

  /** The words that carry the name. */
  List<TextWord> content() {
    List<TextWord> content =
        words().stream().filter(word -> !word.is(Cue.FILLER) && !word.is(Cue.LEGAL_FORM)).toList();
    return content.isEmpty() ? words() : content;
  }

  TextRange range() {
    return new TextRange(document.word(from).start(), document.word(to - 1).end());
  }

  /** The name as written, on one line. */
  String text() {
    StringBuilder text = new StringBuilder(document.word(from).text());
    for (int i = from + 1; i < to; i++) {
      String gap = document.textBefore(i).replace("&amp;", "&").replace('_', ' ');
      text.append(document.gapBefore(i) == Gap.LINE || gap.length() > MAX_GAP ? " " : gap);
      text.append(document.word(i).text());
    }
    return text.toString();
  }

  boolean has(Cue cue) {
    return any(words(), cue);
  }

  /** Whether the cue opens the span or comes just before it, as in "the tanker named ...". */
  boolean follows(Cue cue) {
    int last = to - from > 1 ? from : from - 1;
    int window = cue == Cue.SHIP_PREFIX ? 1 : CUE_WINDOW;
    return IntStream.rangeClosed(Math.max(0, from - window), last)
        .anyMatch(i -> document.word(i).is(cue) && !isUnit(i));
  }

  boolean isNear(Cue cue) {
    return any(context(), cue);
  }

  /** Whether it fills a line or a field. */
  boolean standsAlone() {
    return document.gapBefore(from).compareTo(Gap.LINE) >= 0
        && document.gapBefore(to).compareTo(Gap.LINE) >= 0
        && !document.textBefore(to).startsWith(".");
  }

  /** Whether capitals mean something here, as they do not in a heading or a payment message. */
  boolean isInProse() {
    return context().stream().anyMatch(word -> word.isProse() && !word.is(Cue.FILLER));
  }

  /** Whether its capitals set it off as a name, or the text around has no small letters to tell. */
  boolean isCapitalised() {
    boolean opening =
        to - from == 1
            && document.gapBefore(from) == Gap.STOP
            && document.word(from).casing() == Casing.CAPITALISED
            && !document.textBefore(from).contains(":")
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
        document.gapBefore(from) == Gap.SPACE
            && continues(document.word(from - 1))
            && (document.word(from - 1).isUnusual() || document.gapBefore(from - 1) != Gap.STOP);
    boolean after = document.gapBefore(to) == Gap.SPACE && continues(document.word(to));
    return (before || after) && isInProse();
  }

  /** With the legal forms that stand beside it. */
  Span withLegalForms() {
    int end = to;
    while (end < to + 2
        && document.gapBefore(end) != Gap.STOP
        && document.word(end).is(Cue.LEGAL_FORM)) {
      end++;
    }
    boolean led = document.gapBefore(from) != Gap.STOP && isOnlyALegalForm(document.word(from - 1));
    return document.span(led && end == to ? from - 1 : from, end);
  }

  /** In "5,000 MT" the letters are tonnes, not a motor tanker. */
  private boolean isUnit(int index) {
    return document.word(index).folded().equals("mt")
        && document.gapBefore(index) == Gap.SPACE
        && document.word(index - 1).isNumber();
  }

  private static boolean isOnlyALegalForm(TextWord word) {
    return word.is(Cue.LEGAL_FORM) && word.folded().length() > 2 && !English.has(word.folded());
  }

  private static boolean continues(TextWord word) {
    return (word.hasCapital() || (word.casing() == Casing.NONE && word.isUnusual()))
        && (word.cues().isEmpty() || word.is(Cue.GIVEN_NAME));
  }

  private List<TextWord> context() {
    return document.words(from - CONTEXT_WINDOW, to + CONTEXT_WINDOW);
  }

  private static boolean any(List<TextWord> words, Cue cue) {
    return words.stream().anyMatch(word -> word.is(cue));
  }
}
