package dev.crosslist.names;

import static dev.crosslist.names.NameFeature.Sign.FREE;
import static dev.crosslist.names.NameFeature.Sign.NEGATIVE;
import static dev.crosslist.names.NameFeature.Sign.POSITIVE;

import dev.crosslist.names.Pairing.MatchType;
import dev.crosslist.names.Word.Role;
import dev.crosslist.names.Word.ScriptType;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * What the classifier sees of two aligned names. No feature says which words they are, so no weight
 * can belong to one party. Each value is cut off at a bound, beyond which training has few cases.
 */
public enum NameFeature {
  INFORMATION(POSITIVE, 60, m -> m.paired.information),
  NET_INFORMATION(POSITIVE, 35, m -> m.paired.information - m.paired.cost),
  QUERY_INFORMATION(POSITIVE, 60, m -> m.paired.queryInformation),
  STRONGEST_PAIR(POSITIVE, 25, m -> m.paired.strongest),
  SECOND_STRONGEST_PAIR(POSITIVE, 20, m -> m.paired.secondStrongest),
  RAREST_EQUAL(POSITIVE, 25, m -> m.paired.rarestEqual),
  RAREST_EQUAL_LETTERS(POSITIVE, 12, m -> m.paired.rarestEqualLetters),
  RAREST_EQUAL_PERSONAL(FREE, 5, m -> m.paired.rarestEqualPersonal),
  KEYWORDS(POSITIVE, 5, m -> m.paired.keywords),
  ONE_KEYWORD(NEGATIVE, 1, m -> flag(m.paired.keywords < 2)),
  ORDINARY_KEYWORDS(FREE, 4, m -> m.paired.ordinaryKeywords),
  LETTERS(POSITIVE, 30, m -> WordSet.letters(m.alignment.query, m.alignment.queryPaired)),

  LISTED_LETTER_FOR_LETTER(
      POSITIVE, 1, m -> flag(m.paired.literal && m.listedUnmatched.count() == 0)),
  QUERY_LETTER_FOR_LETTER(
      POSITIVE, 1, m -> flag(m.paired.literal && m.queryUnmatched.attached() == 0)),
  WHOLE_SEGMENT(
      POSITIVE, 1, m -> flag(m.listedUnmatched.count() + m.queryUnmatched.attached() == 0)),

  EDIT_COST(NEGATIVE, 25, m -> m.paired.cost),
  MAX_EDIT_COST(NEGATIVE, 20, m -> m.paired.maxCost),
  MAX_EDIT_COST_PER_LETTER(NEGATIVE, 3, m -> m.paired.maxCostPerLetter),
  WEAKEST_RESPELLING(POSITIVE, 15, m -> m.paired.weakest),
  COMMONEST_RESPELT(POSITIVE, 20, m -> m.paired.commonestRespelt),
  TYPOS(FREE, 3, m -> m.paired.typos),
  OTHER_INITIALS(NEGATIVE, 2, m -> m.paired.otherInitials),
  OTHER_ENDINGS(NEGATIVE, 2, m -> m.paired.otherEndings),
  SHORT_WORD_COST(NEGATIVE, 12, m -> m.paired.shortWordCost),
  SYLLABLE_COST(NEGATIVE, 12, m -> m.paired.syllableCost),
  ORDINARY_WORD_COST(NEGATIVE, 12, m -> m.paired.ordinaryWordCost),
  KNOWN_DIFFERENT(NEGATIVE, 1, m -> m.paired.knownDifferent),

  EQUAL(POSITIVE, 4, m -> m.paired.count(MatchType.EQUAL)),
  RESPELT(FREE, 3, m -> m.paired.count(MatchType.SPELLING)),
  VARIANTS(FREE, 3, m -> m.paired.count(MatchType.VARIANT) + m.paired.count(MatchType.ENDING)),
  JOINED(FREE, 2, m -> m.paired.count(MatchType.SPACING)),
  LEGAL_FORM_JOINED(FREE, 1, m -> m.paired.count(MatchType.LEGAL_FORM)),
  TRANSLATED(FREE, 3, m -> m.paired.count(MatchType.TRANSLATION)),
  ABBREVIATED(FREE, 3, m -> m.paired.count(MatchType.ABBREVIATION)),
  INITIALS(NEGATIVE, 2, m -> m.paired.count(MatchType.INITIAL) + m.paired.count(MatchType.ACRONYM)),

  LISTED_SHARE(POSITIVE, 1, NameMatch::listedShare),
  LISTED_COMPLETE(POSITIVE, 1, m -> flag(m.listedUnmatched.keywords() == 0)),
  LISTED_LEADING(NEGATIVE, 2, m -> m.listedUnmatched.leading),
  LISTED_INNER(FREE, 2, m -> m.listedUnmatched.inner),
  LISTED_TRAILING(NEGATIVE, 2, m -> m.listedUnmatched.trailing),
  LISTED_NAMES(NEGATIVE, 3, m -> m.listedUnmatched.names),
  LISTED_SHORT_NAMES(FREE, 2, m -> m.listedUnmatched.shortNames),
  LISTED_ORDINARY(FREE, 3, m -> m.listedUnmatched.ordinary),
  LISTED_PATRONYMICS(FREE, 1, m -> m.listedUnmatched.patronymics),
  LISTED_NUMBERS(NEGATIVE, 1, m -> m.listedUnmatched.numbers),
  LISTED_MINOR(
      FREE,
      2,
      m -> m.listedUnmatched.generics + m.listedUnmatched.initials + m.listedUnmatched.repeats),
  LISTED_FILLERS(FREE, 2, m -> m.listedUnmatched.fillers),
  LISTED_OPTIONAL(FREE, 2, m -> m.listedUnmatched.optional),
  LISTED_DETACHED(FREE, 2, m -> m.listedUnmatched.detached),
  LISTED_UNITS(NEGATIVE, 1, m -> m.listedUnmatched.units),
  ONLY_PATRONYMIC_OMITTED(
      POSITIVE, 1, m -> flag(omitsOneWord(m) && m.listedUnmatched.patronymics == 1)),
  ONLY_SECOND_SURNAME_OMITTED(POSITIVE, 1, NameFeature::omitsSecondSurname),
  LISTED_MAX_INFORMATION(FREE, 20, m -> m.listedUnmatched.maxInformation),

  QUERY_SHARE(POSITIVE, 1, NameMatch::queryShare),
  QUERY_COMPLETE(POSITIVE, 1, m -> flag(m.queryUnmatched.keywords() == 0)),
  QUERY_LEADING(FREE, 2, m -> m.queryUnmatched.leading),
  QUERY_INNER(FREE, 2, m -> m.queryUnmatched.inner),
  QUERY_TRAILING(FREE, 2, m -> m.queryUnmatched.trailing),
  QUERY_NAMES(FREE, 3, m -> m.queryUnmatched.names),
  QUERY_SHORT_NAMES(FREE, 2, m -> m.queryUnmatched.shortNames),
  QUERY_ORDINARY(FREE, 3, m -> m.queryUnmatched.ordinary),
  QUERY_PATRONYMICS(FREE, 1, m -> m.queryUnmatched.patronymics),
  QUERY_NUMBERS(FREE, 1, m -> m.queryUnmatched.numbers),
  QUERY_MINOR(
      FREE,
      2,
      m -> m.queryUnmatched.generics + m.queryUnmatched.initials + m.queryUnmatched.repeats),
  QUERY_FILLERS(FREE, 2, m -> m.queryUnmatched.fillers),
  QUERY_OPTIONAL(FREE, 2, m -> m.queryUnmatched.optional),
  QUERY_DETACHED(FREE, 2, m -> m.queryUnmatched.detached),
  QUERY_UNITS(NEGATIVE, 1, m -> m.queryUnmatched.units),
  QUERY_MAX_INFORMATION(FREE, 20, m -> m.queryUnmatched.maxInformation),
  QUERY_LEFT_PERSONAL(FREE, 8, m -> m.queryUnmatched.personal),

  CONFLICTS(
      NEGATIVE,
      2,
      m ->
          Math.min(m.listedUnmatched.keywords(), m.queryUnmatched.keywords())
              + Math.min(m.listedUnmatched.initials, m.queryUnmatched.initials)),
  CONFLICTS_IN_ONE_PLACE(NEGATIVE, 2, NameFeature::conflictsInOnePlace),
  ONLY_ORDINARY_LEFT(
      POSITIVE,
      1,
      m -> flag(m.listedUnmatched.distinctive() + m.queryUnmatched.distinctive() == 0)),
  KNOWN_CONFLICT(NEGATIVE, 1, m -> flag(m.hasKnownConflict())),
  INITIAL_CONFLICT(NEGATIVE, 1, NameFeature::initialConflict),
  OPTIONAL_PART_CONFLICT(
      NEGATIVE, 1, m -> flag(m.listedUnmatched.optionalPart && m.queryUnmatched.optionalPart)),
  NUMBER_CONFLICT(NEGATIVE, 1, m -> flag(m.numberConflict())),
  LEGAL_FORM_CONFLICT(NEGATIVE, 1, m -> flag(m.legalFormConflict())),
  QUERY_HAS_LEGAL_FORM(FREE, 1, m -> flag(m.alignment.queryName.legalFormWords.length > 0)),
  QUERY_PERSONAL(FREE, 5, m -> m.alignment.queryName.personal),

  FEW_EDITS(POSITIVE, 2, m -> m.hasKnownConflict() ? 0 : 3 - m.alignment.editsUpTo(3)),
  NOTHING_LEFT(
      POSITIVE,
      1,
      m ->
          flag(
              m.listedUnmatched.count() + m.queryUnmatched.count()
                  == m.listedUnmatched.patronymics + m.queryUnmatched.patronymics)),
  SHUFFLED(NEGATIVE, 1, m -> flag(m.alignment.isShuffled())),
  REORDERED(FREE, 1, m -> flag(m.alignment.isReordered())),
  TRUNCATED(
      POSITIVE, 30, m -> m.alignment.truncated ? m.alignment.queryName.letters().length() : 0),
  SYLLABIC(FREE, 1, m -> flag(m.alignment.listedName.isSyllabic())),
  UNVOWELLED_SCRIPT(
      FREE, 1, m -> flag(isUnvowelled(m.alignment.listed) || isUnvowelled(m.alignment.query)));

  /** Which way a greater value may move the score. Training holds the classifier to it. */
  public enum Sign {
    POSITIVE,
    NEGATIVE,
    FREE
  }

  private static final NameFeature[] ALL = values();

  /** Functions of a match keep no state. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final ToDoubleFunction<NameMatch> value;

  private final Sign sign;
  private final double bound;

  NameFeature(Sign sign, double bound, ToDoubleFunction<NameMatch> value) {
    this.sign = sign;
    this.bound = bound;
    this.value = value;
  }

  /** Each from -1 to 1, in the order of the constants. */
  static double[] of(NameMatch match) {
    double[] values = new double[ALL.length];
    for (int i = 0; i < values.length; i++) {
      double value = ALL[i].value.applyAsDouble(match);
      if (value != 0) {
        double scaled = value / ALL[i].bound;
        values[i] = scaled > 1 ? 1 : scaled < -1 ? -1 : scaled;
      }
    }
    return values;
  }

  /** Whether two names are at most two edits apart, or pair in full but for a patronymic. */
  public static boolean areClose(double[] features) {
    return features[FEW_EDITS.ordinal()] > 0
        || (features[NOTHING_LEFT.ordinal()] > 0 && features[INITIALS.ordinal()] == 0);
  }

  public Sign sign() {
    return sign;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static double flag(boolean set) {
    return set ? 1 : 0;
  }

  private static double conflictsInOnePlace(NameMatch match) {
    UnmatchedWords listed = match.listedUnmatched;
    UnmatchedWords query = match.queryUnmatched;
    return Math.min(listed.leading, query.leading)
        + Math.min(listed.inner, query.inner)
        + Math.min(listed.trailing, query.trailing)
        + Math.min(listed.initials, query.initials);
  }

  private static boolean omitsOneWord(NameMatch match) {
    return match.listedUnmatched.count() == 1
        && match.queryUnmatched.count() == 0
        && match.paired.keywords > 1;
  }

  /** The last word of a name without a patronymic, as Spanish names drop it in daily use. */
  private static double omitsSecondSurname(NameMatch match) {
    return flag(
        omitsOneWord(match)
            && match.listedUnmatched.trailing == 1
            && Arrays.stream(match.alignment.listed)
                .noneMatch(word -> word.role == Role.PATRONYMIC));
  }

  private static double initialConflict(NameMatch match) {
    UnmatchedWords listed = match.listedUnmatched;
    UnmatchedWords query = match.queryUnmatched;
    return Math.min(listed.initials, query.initials + query.keywords())
        + Math.min(query.initials, listed.keywords());
  }

  private static boolean isUnvowelled(Word[] words) {
    return words[0].script == ScriptType.ABJAD;
  }
}
