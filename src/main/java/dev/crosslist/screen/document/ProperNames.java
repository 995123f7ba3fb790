package dev.crosslist.screen.document;

import dev.crosslist.screen.document.TextWord.Casing;
import dev.crosslist.screen.document.TokenizedText.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds what is written like a name, whether or not a list holds it. */
final class ProperNames {
  private static final int MAX_WORDS = 10;

  /** In a longer run of unusual words, the text is not English and they show nothing. */
  private static final int MAX_UNUSUAL = 5;

  private static final Set<String> PARTICLES =
      Set.of("of", "al", "el", "bin", "ibn", "de", "del", "la", "da", "van", "von", "der");

  private ProperNames() {}

  /** Runs of words with capitals, without the title or sentence opening in front. */
  static List<Span> capitalised(TokenizedText document) {
    return runs(document, ProperNames::belongsToName).stream()
        .map(ProperNames::trimmed)
        .filter(span -> span.from() < span.to() && span.words().size() <= MAX_WORDS)
        .map(Span::withLegalForms)
        .filter(ProperNames::isName)
        .toList();
  }

  /** Runs of words that are not English, in any case or script. */
  static List<Span> unusual(TokenizedText document) {
    return runs(document, TextWord::isUnusual).stream()
        .filter(span -> span.words().size() <= MAX_UNUSUAL)
        .toList();
  }

  private static boolean belongsToName(TextWord word) {
    return (word.hasCapital() && !word.is(Cue.CALENDAR)) || PARTICLES.contains(word.folded());
  }

  private static List<Span> runs(TokenizedText document, Predicate<TextWord> belongs) {
    List<Span> runs = new ArrayList<>();
    int from = 0;
    while (from < document.size()) {
      int to = from + 1;
      if (belongs.test(document.word(from))) {
        while (continuesRun(document, to) && belongs.test(document.word(to))) {
          to++;
        }
        runs.add(document.span(from, to));
      }
      from = to;
    }
    return runs;
  }

  /** Running text wraps in the middle of a name. The lines of an address or a form do not. */
  private static boolean continuesRun(TokenizedText document, int index) {
    Gap gap = document.gapBefore(index);
    if (gap == Gap.STOP || endsPerson(document, index) || endsCompany(document, index)) {
      return false;
    }
    return gap == Gap.SPACE
        || (gap == Gap.LINE
            && document.textBefore(index).length() <= 2
            && !document.textBefore(index).equals("\n\n")
            && document.words(index - 4, index).stream().anyMatch(TextWord::isProse));
  }

  /** "Of" is inside "Bank of Norva", but ends the name in "Whitfield of Norva". */
  private static boolean endsPerson(TokenizedText document, int index) {
    return document.word(index).text().equals("of") && document.word(index - 1).isUnusual();
  }

  /** The dot of "Ltd." may also end the sentence. */
  private static boolean endsCompany(TokenizedText document, int index) {
    return document.word(index - 1).is(Cue.LEGAL_FORM)
        && document.textBefore(index).startsWith(".");
  }

  private static Span trimmed(Span run) {
    TokenizedText document = run.document();
    int from = run.from();
    int to = run.to();
    TextWord first = document.word(from);
    if (document.gapBefore(from) == Gap.STOP
        && first.ordinary()
        && first.casing() == Casing.CAPITALISED
        && first.cues().isEmpty()
        && first.text().length() > 1
        && !run.has(Cue.LEGAL_FORM)
        && !run.has(Cue.ORGANISATION)
        && !run.standsAlone()) {
      from++;
    }
    while (from < to && isPreamble(document.word(from))) {
      from++;
    }
    while (from < to
        && (!document.word(to - 1).hasCapital() || document.word(to - 1).is(Cue.FILLER))) {
      to--;
    }
    boolean numbered =
        from < to
            && document.gapBefore(to) == Gap.SPACE
            && document.word(to).isNumber()
            && document.word(to).text().length() == 1;
    return document.span(from, numbered ? to + 1 : to);
  }

  private static boolean isPreamble(TextWord word) {
    return word.is(Cue.FILLER)
        || word.is(Cue.TITLE)
        || word.is(Cue.VESSEL)
        || word.is(Cue.AIRCRAFT);
  }

  private static boolean isName(Span span) {
    if (span.follows(Cue.VESSEL) || span.follows(Cue.AIRCRAFT) || span.follows(Cue.TITLE)) {
      return true;
    }
    boolean allCapitals = span.words().stream().allMatch(word -> word.casing() == Casing.UPPER);
    boolean marked =
        !allCapitals
            || span.isInProse()
            || span.has(Cue.LEGAL_FORM)
            || span.words().stream().anyMatch(TextWord::isUnusual);
    return span.words().size() > 1 && marked && !Places.isNamedBy(span);
  }
}
