package dev.crosslist.names;

import static dev.crosslist.names.NameFeature.Sign.AGAINST;
import static dev.crosslist.names.NameFeature.Sign.EITHER;
import static dev.crosslist.names.NameFeature.Sign.FOR;

import dev.crosslist.names.Pairing.Way;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * What the classifier sees of two aligned names. No feature says which words they are, so no weight
 * can belong to one party. Each value is cut off at a bound, beyond which training has few cases.
 */
public enum NameFeature {
  INFORMATION(FOR, 60, m -> m.paired.information),
  NET_INFORMATION(FOR, 35, m -> m.paired.information - m.paired.cost),
  QUERY_INFORMATION(FOR, 60, m -> m.paired.queryInformation),
  STRONGEST_PAIR(FOR, 25, m -> m.paired.strongest),
  SECOND_STRONGEST_PAIR(FOR, 20, m -> m.paired.secondStrongest),
  RAREST_EQUAL(FOR, 25, m -> m.paired.rarestEqual),
  RAREST_EQUAL_LETTERS(FOR, 12, m -> m.paired.rarestEqualLetters),
  RAREST_EQUAL_PERSONAL(EITHER, 5, m -> m.paired.rarestEqualPersonal),
  KEYWORDS(FOR, 5, m -> m.paired.keywords),
  ONE_KEYWORD(AGAINST, 1, m -> flag(m.paired.keywords < 2)),
  ORDINARY_KEYWORDS(EITHER, 4, m -> m.paired.ordinaryKeywords),
  LETTERS(FOR, 30, m -> WordSet.letters(m.alignment.query, m.alignment.queryPaired)),

  LISTED_LETTER_FOR_LETTER(FOR, 1, m -> flag(m.paired.literal && m.listedLeft.count() == 0)),
  QUERY_LETTER_FOR_LETTER(FOR, 1, m -> flag(m.paired.literal && m.queryLeft.attached() == 0)),
  WHOLE_SEGMENT(FOR, 1, m -> flag(m.listedLeft.count() + m.queryLeft.attached() == 0)),

  EDIT_COST(AGAINST, 25, m -> m.paired.cost),
  MAX_EDIT_COST(AGAINST, 20, m -> m.paired.maxCost),
  MAX_EDIT_COST_PER_LETTER(AGAINST, 3, m -> m.paired.maxCostPerLetter),
  WEAKEST_RESPELLING(FOR, 15, m -> m.paired.weakest),
  COMMONEST_RESPELT(FOR, 20, m -> m.paired.commonestRespelt),
  SLIPS(EITHER, 3, m -> m.paired.slips),
  OTHER_INITIALS(AGAINST, 2, m -> m.paired.otherInitials),
  OTHER_ENDINGS(AGAINST, 2, m -> m.paired.otherEndings),
  SHORT_WORD_COST(AGAINST, 12, m -> m.paired.shortWordCost),
  SYLLABLE_COST(AGAINST, 12, m -> m.paired.syllableCost),
  ORDINARY_WORD_COST(AGAINST, 12, m -> m.paired.ordinaryWordCost),
  KNOWN_DIFFERENT(AGAINST, 1, m -> m.paired.knownDifferent),

  EQUAL(FOR, 4, m -> m.paired.count(Way.EQUAL)),
  RESPELT(EITHER, 3, m -> m.paired.count(Way.SPELLING)),
  VARIANTS(EITHER, 3, m -> m.paired.count(Way.VARIANT) + m.paired.count(Way.ENDING)),
  JOINED(EITHER, 2, m -> m.paired.count(Way.SPACING)),
  LEGAL_FORM_JOINED(EITHER, 1, m -> m.paired.count(Way.LEGAL_FORM)),
  TRANSLATED(EITHER, 3, m -> m.paired.count(Way.TRANSLATION)),
  ABBREVIATED(EITHER, 3, m -> m.paired.count(Way.ABBREVIATION)),
  INITIALS(AGAINST, 2, m -> m.paired.count(Way.INITIAL) + m.paired.count(Way.ACRONYM)),

  LISTED_SHARE(FOR, 1, NameMatch::listedShare),
  LISTED_COMPLETE(FOR, 1, m -> flag(m.listedLeft.keywords() == 0)),
  LISTED_LEADING(AGAINST, 2, m -> m.listedLeft.leading),
  LISTED_INNER(EITHER, 2, m -> m.listedLeft.inner),
  LISTED_TRAILING(AGAINST, 2, m -> m.listedLeft.trailing),
  LISTED_NAMES(AGAINST, 3, m -> m.listedLeft.names),
  LISTED_SHORT_NAMES(EITHER, 2, m -> m.listedLeft.shortNames),
  LISTED_ORDINARY(EITHER, 3, m -> m.listedLeft.ordinary),
  LISTED_PATRONYMICS(EITHER, 1, m -> m.listedLeft.patronymics),
  LISTED_NUMBERS(AGAINST, 1, m -> m.listedLeft.numbers),
  LISTED_SLIGHT(
      EITHER, 2, m -> m.listedLeft.generics + m.listedLeft.initials + m.listedLeft.repeats),
  LISTED_FILLERS(EITHER, 2, m -> m.listedLeft.fillers),
  LISTED_OPTIONAL(EITHER, 2, m -> m.listedLeft.optional),
  LISTED_DETACHED(EITHER, 2, m -> m.listedLeft.detached),
  LISTED_UNITS(AGAINST, 1, m -> m.listedLeft.units),
  ONLY_PATRONYMIC_OMITTED(FOR, 1, m -> flag(omitsOneWord(m) && m.listedLeft.patronymics == 1)),
  ONLY_SECOND_SURNAME_OMITTED(FOR, 1, NameFeature::omitsSecondSurname),
  LISTED_MAX_INFORMATION(EITHER, 20, m -> m.listedLeft.maxInformation),

  QUERY_SHARE(FOR, 1, NameMatch::queryShare),
  QUERY_COMPLETE(FOR, 1, m -> flag(m.queryLeft.keywords() == 0)),
  QUERY_LEADING(EITHER, 2, m -> m.queryLeft.leading),
  QUERY_INNER(EITHER, 2, m -> m.queryLeft.inner),
  QUERY_TRAILING(EITHER, 2, m -> m.queryLeft.trailing),
  QUERY_NAMES(EITHER, 3, m -> m.queryLeft.names),
  QUERY_SHORT_NAMES(EITHER, 2, m -> m.queryLeft.shortNames),
  QUERY_ORDINARY(EITHER, 3, m -> m.queryLeft.ordinary),
  QUERY_PATRONYMICS(EITHER, 1, m -> m.queryLeft.patronymics),
  QUERY_NUMBERS(EITHER, 1, m -> m.queryLeft.numbers),
  QUERY_SLIGHT(EITHER, 2, m -> m.queryLeft.generics + m.queryLeft.initials + m.queryLeft.repeats),
  QUERY_FILLERS(EITHER, 2, m -> m.queryLeft.fillers),
  QUERY_OPTIONAL(EITHER, 2, m -> m.queryLeft.optional),
  QUERY_DETACHED(EITHER, 2, m -> m.queryLeft.detached),
  QUERY_UNITS(AGAINST, 1, m -> m.queryLeft.units),
  QUERY_MAX_INFORMATION(EITHER, 20, m -> m.queryLeft.maxInformation),
  QUERY_LEFT_PERSONAL(EITHER, 8, m -> m.queryLeft.personal),

  CONFLICTS(
      AGAINST,
      2,
      m ->
          Math.min(m.listedLeft.keywords(), m.queryLeft.keywords())
              + Math.min(m.listedLeft.initials, m.queryLeft.initials)),
  CONFLICTS_IN_ONE_PLACE(AGAINST, 2, NameFeature::conflictsInOnePlace),
  ONLY_ORDINARY_LEFT(FOR, 1, m -> flag(m.listedLeft.coined() + m.queryLeft.coined() == 0)),
  KNOWN_CONFLICT(AGAINST, 1, m -> flag(m.hasKnownConflict())),
  INITIAL_CONFLICT(AGAINST, 1, NameFeature::initialConflict),
  ASIDE_CONFLICT(AGAINST, 1, m -> flag(m.listedLeft.aside && m.queryLeft.aside)),
  NUMBER_CONFLICT(AGAINST, 1, m -> flag(m.numberConflict())),
  LEGAL_FORM_CONFLICT(AGAINST, 1, m -> flag(m.legalFormConflict())),
  QUERY_HAS_LEGAL_FORM(EITHER, 1, m -> flag(m.alignment.queryName.legalFormWords().length > 0)),
  QUERY_PERSONAL(EITHER, 5, m -> m.alignment.queryName.parts().personal),

  FEW_EDITS(FOR, 2, m -> m.hasKnownConflict() ? 0 : 3 - m.alignment.editsUpTo(3)),
  NOTHING_LEFT(
      FOR,
      1,
      m ->
          flag(
              m.listedLeft.count() + m.queryLeft.count()
                  == m.listedLeft.patronymics + m.queryLeft.patronymics)),
  SHUFFLED(AGAINST, 1, m -> flag(WordOrder.isShuffled(m.alignment))),
  REORDERED(EITHER, 1, m -> flag(WordOrder.isReordered(m.alignment))),
  TRUNCATED(FOR, 30, m -> m.alignment.truncated ? m.alignment.queryName.letters().length() : 0),
  SYLLABIC(EITHER, 1, m -> flag(m.alignment.listedName.parts().syllabic)),
  UNVOWELLED_SCRIPT(
      EITHER, 1, m -> flag(isUnvowelled(m.alignment.listed) || isUnvowelled(m.alignment.query)));

  /** Which way a greater value may move the score. Training holds the classifier to it. */
  public enum Sign {
    FOR,
    AGAINST,
    EITHER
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
      double scaled = ALL[i].value.applyAsDouble(match) / ALL[i].bound;
      values[i] = scaled > 1 ? 1 : scaled < -1 ? -1 : scaled;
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
    UnmatchedWords listed = match.listedLeft;
    UnmatchedWords query = match.queryLeft;
    return Math.min(listed.leading, query.leading)
        + Math.min(listed.inner, query.inner)
        + Math.min(listed.trailing, query.trailing)
        + Math.min(listed.initials, query.initials);
  }

  private static boolean omitsOneWord(NameMatch match) {
    return match.listedLeft.count() == 1
        && match.queryLeft.count() == 0
        && match.paired.keywords > 1;
  }

  /** The last word of a name without a patronymic, as Spanish names drop it in daily use. */
  private static double omitsSecondSurname(NameMatch match) {
    return flag(
        omitsOneWord(match)
            && match.listedLeft.trailing == 1
            && Arrays.stream(match.alignment.listed)
                .noneMatch(word -> word.role == Role.PATRONYMIC));
  }

  private static double initialConflict(NameMatch match) {
    UnmatchedWords listed = match.listedLeft;
    UnmatchedWords query = match.queryLeft;
    return Math.min(listed.initials, query.initials + query.keywords())
        + Math.min(query.initials, listed.keywords());
  }

  private static boolean isUnvowelled(Word[] words) {
    return words[0].writing == Writing.CONSONANTS;
  }
}
