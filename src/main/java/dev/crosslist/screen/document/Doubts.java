package dev.crosslist.screen.document;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.party.PartyType;
import dev.crosslist.screen.Hit;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Says why words that match a listed name need not be a name at all. Whoever types "Pioneer" into a
 * search means a name; a document that holds the word seldom does.
 */
final class Doubts {
  private static final double SAME_WORDS = 0.97;
  private static final double CLOSE = 0.9;
  private static final int SHORTEST_ACRONYM = 4;
  private static final int SHORTEST_TELLING_WORD = 5;

  private static final int WORDS_OF_A_PHRASE = 3;

  /** In nats. Above it lie the words that are no common names. */
  private static final double RARE = 12;

  private final NameMatcher matcher;

  Doubts(NameMatcher matcher) {
    this.matcher = matcher;
  }

  /** The alert, or where there is a doubt the same hit as no alert, with the reason. */
  Hit weigh(Hit alert, Span span) {
    return doubt(alert, span).map(alert::cleared).orElse(alert);
  }

  private Optional<String> doubt(Hit alert, Span span) {
    List<TextWord> content = span.content();
    if (content.stream().anyMatch(TextWord::isIdeograph)) {
      boolean same = StringUtils.deleteWhitespace(alert.matchedName()).equals(span.text());
      return unless(same || span.standsAlone(), "other characters of the same sound");
    }
    Likeness likeness = new Likeness(alert, span, matcher);
    if (!isCloseEnough(alert, likeness)) {
      return Optional.of("too loose a likeness for a name in a text");
    }
    if (isAnnounced(alert, span)) {
      return Optional.empty();
    }
    if (Places.isNamedBy(span)) {
      return Optional.of("the name of a place");
    }
    if (content.stream().noneMatch(TextWord::isUnusual)) {
      return unless(
          readsAsName(alert, span, likeness),
          "ordinary words, with nothing to mark them as this name");
    }
    if (content.size() == 1) {
      return unless(
          tellsAlone(alert, span, likeness), "one word, with nothing to mark it as this name");
    }
    return unless(holdsTogether(alert, span, likeness), "words that do not read as one name here");
  }

  private static boolean isCloseEnough(Hit alert, Likeness likeness) {
    if (likeness.restsOnOneWord()) {
      return likeness.isCloseAsOneWord() || likeness.isCoinedWordOfName();
    }
    return alert.score() >= SAME_WORDS || likeness.isBeyondChance() || likeness.isCloseWordByWord();
  }

  /** As in "MV Pioneer" or "Pioneer LLC". */
  private static boolean isAnnounced(Hit alert, Span span) {
    return switch (alert.sdnType()) {
      case INDIVIDUAL -> false;
      case ENTITY -> span.hasLegalForm() && !span.isPartOfLongerName();
      case VESSEL -> span.follows(Cue.SHIP_PREFIX) || (span.follows(Cue.VESSEL) && span.isMarked());
      case AIRCRAFT -> span.follows(Cue.AIRCRAFT) && span.isMarked();
    };
  }

  private static boolean readsAsName(Hit alert, Span span, Likeness likeness) {
    int words = span.content().size();
    boolean close =
        alert.score() >= SAME_WORDS || (words >= WORDS_OF_A_PHRASE && likeness.isBeyondChance());
    if (words < 2 || !close) {
      return false;
    }
    if (isCraft(alert)) {
      return isShipHere(span);
    }
    return (words >= WORDS_OF_A_PHRASE && likeness.hasSameLetters())
        || ((span.isMarked() || span.standsAlone()) && !span.isPartOfLongerName());
  }

  private boolean tellsAlone(Hit alert, Span span, Likeness likeness) {
    if (isCraft(alert)) {
      return isShipHere(span);
    }
    TextWord word = span.content().get(0);
    int length = word.folded().length();
    boolean written =
        length < SHORTEST_TELLING_WORD
            ? length >= SHORTEST_ACRONYM && word.casing() == Casing.UPPER
            : word.casing() != Casing.LOWER || likeness.hasSameLetters();
    ParsedName name = ParsedName.of(word.text(), NameKind.PERSON);
    return written
        && matcher.compare(name, name).sharedInformation() > RARE
        && (length >= Likeness.SHORTEST_COINED_WORD || !span.isPartOfLongerName());
  }

  /** "Hasan said" is a name and a verb, while "Hasan Said" and "hasan said" may be a name. */
  private static boolean holdsTogether(Hit alert, Span span, Likeness likeness) {
    if (likeness.isBeyondChance() && alert.sdnType() != PartyType.INDIVIDUAL) {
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
    boolean setOff = alert.sdnType() == PartyType.INDIVIDUAL || span.isMarked();
    return alert.score() >= CLOSE
        || likeness.isBeyondChance()
        || (setOff && !span.isPartOfLongerName());
  }

  private static boolean isShipHere(Span span) {
    if (span.isPartOfLongerName()) {
      return false;
    }
    boolean shipping = span.isNear(Cue.SHIPPING) || span.isNear(Cue.VESSEL);
    boolean shouted =
        span.content().size() > 1
            && span.words().stream().allMatch(word -> word.casing() == Casing.UPPER);
    return shipping
        ? span.isMarked() || span.standsAlone()
        : shouted && (span.isAmidProse() || span.standsAlone());
  }

  private static boolean isCraft(Hit alert) {
    return alert.sdnType() == PartyType.VESSEL || alert.sdnType() == PartyType.AIRCRAFT;
  }

  private static Optional<String> unless(boolean sure, String doubt) {
    return sure ? Optional.empty() : Optional.of(doubt);
  }
}
