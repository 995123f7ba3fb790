package dev.crosslist.screen;

import dev.crosslist.index.names.Overlap;

/** How a name was found. Tiers describe a hit; its score decides the alert. */
enum Tier {
  EQUAL,
  NEARLY_EQUAL,
  WITHIN_THRESHOLD,
  SOUNDS_ALIKE,
  SHARES_KEYWORDS;

  static final int NEARLY = 2;

  static Tier of(int editDistance, int threshold, Overlap overlap) {
    if (editDistance <= NEARLY) {
      return editDistance == 0 ? EQUAL : NEARLY_EQUAL;
    }
    if (editDistance <= threshold) {
      return WITHIN_THRESHOLD;
    }
    return overlap.soundsAlike() || !overlap.sharesKeyword() ? SOUNDS_ALIKE : SHARES_KEYWORDS;
  }

  int number() {
    return ordinal() + 1;
  }
}
