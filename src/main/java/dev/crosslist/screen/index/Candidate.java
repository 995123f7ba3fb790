package dev.crosslist.screen.index;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import java.util.List;

/** A listed name that the index found for a query's name. */
public record Candidate(ListedName listed, ParsedName sought, Overlap overlap) {
  private static final double REST_OF_NAME = 0.05;

  public Fit compare(NameMatcher matcher) {
    NameMatch match = matcher.compare(listed.parsed(), sought);
    if (!isOneWord(sought) || match.sharedInformation() == 0) {
      return new Fit(this, match, 0);
    }
    double likeness =
        match.sharedInformation() / matcher.compare(sought, sought).sharedInformation();
    return new Fit(
        this, match, Math.sqrt(likeness) * (1 - REST_OF_NAME * (1 - match.listedShare())));
  }

  /** Particles aside, as in al-Zahiri. */
  static boolean isOneWord(ParsedName name) {
    List<Word> words = name.comparedWords();
    return words.size() == 1
        || (words.size() == 2 && words.get(0).isFiller() && words.get(1).isKeyword());
  }

  public int editDistance() {
    return new EditDistance(Letters.of(sought)).to(listed.letters());
  }
}
