package dev.crosslist.screen.document;

import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;

/** What a name in a document is taken to belong to. */
public enum EntityType implements Labelled {
  PERSON,
  ORGANIZATION,
  VESSEL,
  AIRCRAFT;

  static EntityType of(PartyType type) {
    return switch (type) {
      case INDIVIDUAL -> PERSON;
      case ENTITY -> ORGANIZATION;
      case VESSEL -> VESSEL;
      case AIRCRAFT -> AIRCRAFT;
    };
  }

  /** A guess from the words alone, for a name that no list holds. */
  static EntityType of(Span span) {
    if (span.has(Cue.LEGAL_FORM) || span.has(Cue.ORGANISATION)) {
      return ORGANIZATION;
    }
    if (span.follows(Cue.VESSEL)) {
      return VESSEL;
    }
    if (span.follows(Cue.AIRCRAFT)) {
      return AIRCRAFT;
    }
    TextWord first = span.words().get(0);
    boolean personal = span.words().size() > 1 && (first.isUnusual() || first.is(Cue.GIVEN_NAME));
    return personal || span.follows(Cue.TITLE) ? PERSON : ORGANIZATION;
  }
}
