package dev.crosslist.screen;

import dev.crosslist.party.LinkedParty;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;

/**
 * A primary name or an alias.
 *
 * @param number its party's number in the index
 * @param place 0 for the primary name
 */
record ListedName(int number, LinkedParty entry, int place) {
  Party party() {
    return entry.party();
  }

  String text() {
    return name().fullName();
  }

  boolean isWeak() {
    return name().isWeak();
  }

  private Name name() {
    return place == 0 ? party().primaryName() : party().aliases().get(place - 1);
  }
}
