package dev.crosslist.party;

/** A weak alias, such as a nickname, can confirm a match but is too common to make one. */
public enum AliasQuality implements Labelled {
  STRONG,
  WEAK;
}
