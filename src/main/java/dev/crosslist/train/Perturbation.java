package dev.crosslist.train;

import static dev.crosslist.names.NameKind.ORGANISATION;
import static dev.crosslist.names.NameKind.PERSON;
import static dev.crosslist.names.NameKind.VESSEL;

import dev.crosslist.names.NameKind;
import java.util.List;

/** The changes that {@link NamePerturber} makes to a name, to train and to test the name model. */
public enum Perturbation {
  // What real records do to a name that must still alert.
  ROMANISATION(true, PERSON, ORGANISATION),
  TRADE_WORD(true, ORGANISATION),
  EXTRA_TEXT(true, PERSON, ORGANISATION, VESSEL),
  TITLE(true, PERSON),
  INITIALS(true, PERSON),
  DIGIT_FOR_LETTER(true, PERSON, ORGANISATION, VESSEL),
  LOOKALIKES(true, PERSON, ORGANISATION, VESSEL),
  JOINED_LEGAL_FORM(true, ORGANISATION),
  SPACES_LOST(true, PERSON, ORGANISATION, VESSEL),
  TRUNCATED(true, PERSON, ORGANISATION),
  DAMAGED_ACCENT(true, PERSON, ORGANISATION),
  BOILERPLATE(true, ORGANISATION),
  TWO_NAMES(true, PERSON, ORGANISATION, VESSEL),
  TYPO(true, PERSON, ORGANISATION, VESSEL),
  SURNAME_FIRST(true, PERSON),
  PART_OMITTED(true, PERSON),
  ABBREVIATED(true, ORGANISATION),
  NUMERAL(true, ORGANISATION, VESSEL),

  // What makes it the name of another party.
  OTHER_WORD(false, PERSON, VESSEL),
  ONE_WORD(false, PERSON, VESSEL),
  OTHER_NUMBER(false, ORGANISATION, VESSEL),
  COMMON_PART_OMITTED(false, PERSON),
  OTHER_INITIAL(false, PERSON),
  SURNAME_OMITTED(false, PERSON),
  TRANSLATED(false, ORGANISATION),
  SHORT_NAME_TYPO(false, ORGANISATION, VESSEL),
  OTHER_SYLLABLE(false, PERSON),
  UNIT(false, ORGANISATION);

  private final boolean sameParty;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<NameKind> kinds;

  Perturbation(boolean sameParty, NameKind... kinds) {
    this.sameParty = sameParty;
    this.kinds = List.of(kinds);
  }

  public boolean isSameParty() {
    return sameParty;
  }

  public boolean appliesTo(NameKind kind) {
    return kinds.contains(kind);
  }
}
