package dev.crosslist.compare;

import dev.crosslist.party.Labelled;
import dev.crosslist.party.PartyType;

/** The kinds of pair that have weights of their own. */
public enum Population implements Labelled {
  PEOPLE,
  /** Also ships and aircraft, and pairs whose types differ. */
  ORGANISATIONS;

  public static Population of(PartyType one, PartyType other) {
    return one == PartyType.INDIVIDUAL && other == PartyType.INDIVIDUAL ? PEOPLE : ORGANISATIONS;
  }
}
