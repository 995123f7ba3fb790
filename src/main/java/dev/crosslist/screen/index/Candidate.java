package dev.crosslist.screen.index;

import dev.crosslist.names.NameMatch;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import java.util.List;

/** A listed name that the index found for a query's name. */
public record Candidate(IndexedName listed, ParsedName queryName, Overlap overlap) {
  private static final double REST_OF_NAME = 0.05;

  public NameComparison compare(NameMatcher matcher) {
    NameMatch match = matcher.compare(listed.parsed(), queryName);
    if (!isOneWord(queryName) || match.sharedInformation() == 0) {
      return new NameComparison(this, match, 0);
    }
    double likeness =
        match.sharedInformation() / matcher.compare(queryName, queryName).sharedInformation();
    return new NameComparison(
        this, match, Math.sqrt(likeness) * (1 - REST_OF_NAME * (1 - match.listedShare())));
  }

  /** Particles aside, as in al-Zahiri. */
  static boolean isOneWord(ParsedName name) {
    List<Word> words = name.comparedWords();
    return words.size() == 1
        || (words.size() == 2 && words.get(0).isFiller() && words.get(1).isKeyword());
  }

  public int editDistance() {
    return new EditDistance(Letters.of(queryName)).to(listed.letters());
  }
}
