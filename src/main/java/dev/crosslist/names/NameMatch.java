package dev.crosslist.names;

import dev.crosslist.names.Pairing.MatchType;
import java.util.Collections;
import java.util.Set;

/** How two names compare: a score, its reason, and the facts behind it. */
public final class NameMatch {
  /** Keeps equal names ahead of all others. */
  private static final double MAX_UNEQUAL = 0.99;

  /** Companies change their legal form, so equal words under another one still alert. */
  private static final double OTHER_LEGAL_FORM = 0.9;

  // The strength of a conflict between words that are no keywords. Between keywords it is 1.
  private static final double OPTIONAL_PART_CONFLICT = 0.6;
  private static final double INITIAL_CONFLICT = 0.75;
  private static final double GENERIC_CONFLICT = 0.35;

  final Alignment alignment;
  final PairedWords paired;
  final UnmatchedWords listedUnmatched;
  final UnmatchedWords queryUnmatched;
  private final double score;

  NameMatch(Alignment alignment, NameClassifier classifier) {
    this.alignment = alignment;
    this.paired = new PairedWords(alignment);
    this.listedUnmatched =
        new UnmatchedWords(
            alignment.listedName, alignment.listedPaired, alignment.listedLegalForm());
    this.queryUnmatched =
        new UnmatchedWords(alignment.queryName, alignment.queryPaired, alignment.queryLegalForm());
    this.score = computeScore(classifier);
  }

  /** From 0 to 1, where 1 means the same words. */
  public double score() {
    return score;
  }

  /** A short clause for an analyst, such as "names differ only in spelling". */
  public String reason() {
    return Reasons.of(this);
  }

  /** Whether the classifier gives the score, as it does unless the names are equal or unrelated. */
  public boolean isClassified() {
    return !alignment.pairings.isEmpty() && !hasSameLetters() && !alignment.swapsGenerations();
  }

  /** The values of the {@link NameFeature}s, for a match that {@link #isClassified}. */
  public double[] features() {
    return NameFeature.of(this);
  }

  /** The share of the listed name that is paired, weighted by information. */
  public double listedShare() {
    return share(alignment.listed, alignment.listedPaired, listedUnmatched);
  }

  /** The share of the query that is paired, weighted by information. */
  public double queryShare() {
    return share(alignment.query, alignment.queryPaired, queryUnmatched);
  }

  /** How rare in the world the paired words are, less the cost of their edits, in nats. */
  public double sharedInformation() {
    return Math.max(0, paired.information - paired.cost);
  }

  /** From 0 to 1: how far both names have a word left over, rather than one omitting a word. */
  public double conflict() {
    if (alignment.swapsGenerations()) {
      return 1;
    }
    double optionalParts =
        listedUnmatched.optionalPart && queryUnmatched.optionalPart ? OPTIONAL_PART_CONFLICT : 0;
    return Math.max(optionalParts, Math.min(strength(listedUnmatched), strength(queryUnmatched)));
  }

  /** Whether each has a word left over that is no mere spelling: Hasan and Husayn, Du and Le. */
  public boolean hasKnownConflict() {
    boolean syllables = alignment.listedName.isSyllabic() && alignment.queryName.isSyllabic();
    return syllables
        ? listedUnmatched.keywords() > 0 && queryUnmatched.keywords() > 0
        : listedUnmatched.known > 0 && queryUnmatched.known > 0;
  }

  /** Whether each name has a number that the other lacks. */
  public boolean numberConflict() {
    return listedUnmatched.numbers > 0 && queryUnmatched.numbers > 0;
  }

  boolean initialConflict() {
    return listedUnmatched.initials > 0 && queryUnmatched.initials > 0;
  }

  /** Whether the names give different kinds of company, such as OAO and OOO. */
  public boolean legalFormConflict() {
    Set<String> listed = alignment.listedName.legalFamilies;
    Set<String> query = alignment.queryName.legalFamilies;
    return !listed.isEmpty() && !query.isEmpty() && Collections.disjoint(listed, query);
  }

  double scoreBy(NameClassifier classifier) {
    return Math.min(MAX_UNEQUAL, 1 / (1 + Math.exp(-classifier.logOdds(features()))));
  }

  private double computeScore(NameClassifier classifier) {
    if (isClassified()) {
      return scoreBy(classifier);
    }
    if (alignment.pairings.isEmpty() || alignment.swapsGenerations()) {
      return 0;
    }
    return legalFormConflict() ? OTHER_LEGAL_FORM : hasSameWords() ? 1 : MAX_UNEQUAL;
  }

  private boolean hasSameLetters() {
    return (alignment.isComplete() && paired.literal) || alignment.hasSameLetters();
  }

  private boolean hasSameWords() {
    boolean same = alignment.isComplete();
    for (int i = 0; same && i < alignment.pairings.size(); i++) {
      same = alignment.pairings.get(i).type() == MatchType.EQUAL;
    }
    return same;
  }

  private static double share(Word[] words, long pairedWords, UnmatchedWords left) {
    double found = PairedWords.informationOf(words, pairedWords);
    return found == 0 ? 0 : found / (found + left.information + left.generics + left.initials);
  }

  private static double strength(UnmatchedWords left) {
    if (left.keywords() + left.detached > 0) {
      return 1;
    }
    return left.initials > 0 ? INITIAL_CONFLICT : left.generics > 0 ? GENERIC_CONFLICT : 0;
  }
}
