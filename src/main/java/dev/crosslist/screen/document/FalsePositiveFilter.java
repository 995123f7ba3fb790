package dev.crosslist.screen.document;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Hit;
import dev.crosslist.screen.document.TextWord.Casing;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Clears the alerts on words that match a listed name, but are not used as a name. Whoever types
 * "Pioneer" into a search means a name; a document that holds the word seldom does.
 */
final class FalsePositiveFilter {
  private static final double SAME_WORDS = 0.97;
  private static final double CLOSE = 0.9;
  private static final int MIN_ACRONYM = 4;
  private static final int MIN_SINGLE_WORD = 5;

  private static final int WORDS_OF_A_PHRASE = 3;

  /** In nats. Above it lie the words that are no common names. */
  private static final double RARE = 12;

  private final NameMatcher matcher;

  FalsePositiveFilter(NameMatcher matcher) {
    this.matcher = matcher;
  }

  /** Returns the alert, or the same hit as no alert, with the cause in its reason. */
  Hit apply(Hit alert, Span span) {
    return rejection(alert, span).map(alert::cleared).orElse(alert);
  }

  private Optional<String> rejection(Hit alert, Span span) {
    List<TextWord> content = span.content();
    if (content.stream().anyMatch(TextWord::isIdeograph)) {
      boolean same = StringUtils.deleteWhitespace(alert.matchedName()).equals(span.text());
      return unless(same || span.standsAlone(), "other characters of the same sound");
    }
    SpanSimilarity similarity = new SpanSimilarity(alert, span, matcher);
    if (!isCloseEnough(alert, similarity)) {
      return Optional.of("too loose a likeness for a name in a text");
    }
    if (hasTypeCue(alert, span)) {
      return Optional.empty();
    }
    if (Places.isNamedBy(span)) {
      return Optional.of("the name of a place");
    }
    if (content.stream().noneMatch(TextWord::isUnusual)) {
      return unless(
          readsAsName(alert, span, similarity),
          "ordinary words, with nothing to mark them as this name");
    }
    if (content.size() == 1) {
      return unless(
          isNameAsSingleWord(alert, span, similarity),
          "one word, with nothing to mark it as this name");
    }
    return unless(formsOneName(alert, span, similarity), "words that do not read as one name here");
  }

  private static boolean isCloseEnough(Hit alert, SpanSimilarity similarity) {
    if (similarity.hasSingleWordName()) {
      return similarity.isCloseAsOneWord() || similarity.isDistinctiveWordOfName();
    }
    return alert.score() >= SAME_WORDS
        || similarity.isBeyondChance()
        || similarity.isCloseWordByWord();
  }

  /** As in "MV Pioneer" or "Pioneer LLC". */
  private static boolean hasTypeCue(Hit alert, Span span) {
    return switch (alert.sdnType()) {
      case INDIVIDUAL -> false;
      case ENTITY -> span.hasLegalForm() && !span.isPartOfLongerName();
      case VESSEL ->
          span.follows(Cue.SHIP_PREFIX) || (span.follows(Cue.VESSEL) && span.isCapitalised());
      case AIRCRAFT -> span.follows(Cue.AIRCRAFT) && span.isCapitalised();
    };
  }

  private static boolean readsAsName(Hit alert, Span span, SpanSimilarity similarity) {
    int words = span.content().size();
    boolean close =
        alert.score() >= SAME_WORDS || (words >= WORDS_OF_A_PHRASE && similarity.isBeyondChance());
    if (words < 2 || !close) {
      return false;
    }
    if (isVesselOrAircraft(alert)) {
      return isVesselInContext(span);
    }
    return (words >= WORDS_OF_A_PHRASE && similarity.hasSameLetters())
        || ((span.isCapitalised() || span.standsAlone()) && !span.isPartOfLongerName());
  }

  private boolean isNameAsSingleWord(Hit alert, Span span, SpanSimilarity similarity) {
    if (isVesselOrAircraft(alert)) {
      return isVesselInContext(span);
    }
    TextWord word = span.content().get(0);
    int length = word.folded().length();
    boolean written =
        length < MIN_SINGLE_WORD
            ? length >= MIN_ACRONYM && word.casing() == Casing.UPPER
            : word.casing() != Casing.LOWER || similarity.hasSameLetters();
    ParsedName name = ParsedName.of(word.text(), NameKind.PERSON);
    return written
        && matcher.compare(name, name).sharedInformation() > RARE
        && (length >= SpanSimilarity.MIN_DISTINCTIVE_WORD || !span.isPartOfLongerName());
  }

  /** "Hasan said" is a name and a verb, while "Hasan Said" and "hasan said" may be a name. */
  private static boolean formsOneName(Hit alert, Span span, SpanSimilarity similarity) {
    if (similarity.isBeyondChance() && alert.sdnType() != PartyType.INDIVIDUAL) {
      return true;
    }
    List<TextWord> content = span.content();
    boolean halfProse =
        content.stream().filter(TextWord::isUnusual).count() == 1
            && content.stream().anyMatch(TextWord::isProse);
    if (halfProse) {
      return alert.score() >= CLOSE
          && (alert.sdnType() != PartyType.INDIVIDUAL
              || content.stream().noneMatch(TextWord::hasCapital));
    }
    boolean setOff = alert.sdnType() == PartyType.INDIVIDUAL || span.isCapitalised();
    return alert.score() >= CLOSE
        || similarity.isBeyondChance()
        || (setOff && !span.isPartOfLongerName());
  }

  private static boolean isVesselInContext(Span span) {
    if (span.isPartOfLongerName()) {
      return false;
    }
    boolean shipping = span.isNear(Cue.SHIPPING) || span.isNear(Cue.VESSEL);
    boolean allCapitals =
        span.content().size() > 1
            && span.words().stream().allMatch(word -> word.casing() == Casing.UPPER);
    return shipping
        ? span.isCapitalised() || span.standsAlone()
        : allCapitals && (span.isInProse() || span.standsAlone());
  }

  private static boolean isVesselOrAircraft(Hit alert) {
    return alert.sdnType() == PartyType.VESSEL || alert.sdnType() == PartyType.AIRCRAFT;
  }

  private static Optional<String> unless(boolean accepted, String rejection) {
    return accepted ? Optional.empty() : Optional.of(rejection);
  }
}
