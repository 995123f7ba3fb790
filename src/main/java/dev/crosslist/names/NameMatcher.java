package dev.crosslist.names;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Compares two names under one model, for linking and screening alike. Thread-safe. */
public final class NameMatcher {
  /** The score from which a match warrants an alert, unless configured otherwise. */
  public static final double ALERT_THRESHOLD = 0.8;

  private final NameModel model;
  private final Vocabulary vocabulary;
  private final WordMatcher words;

  /** Loaded on first use, so that training can run without a model. */
  private static final class Shipped {
    static final NameMatcher MATCHER = new NameMatcher(NameModel.shipped());
  }

  public NameMatcher(NameModel model) {
    this.model = model;
    this.vocabulary = new Vocabulary(model);
    this.words = new WordMatcher(model.edits(), vocabulary);
  }

  /** The matcher of the model in the jar. */
  public static NameMatcher shipped() {
    return Shipped.MATCHER;
  }

  public ParsedName parse(String name, NameKind kind) {
    return parse(clean(new TokenizedName(name), kind));
  }

  public ParsedName parse(CleanedName name) {
    return new ParsedName(name, vocabulary);
  }

  public CleanedName clean(TokenizedName name, NameKind kind) {
    return new CleanedName(name, kind, vocabulary::phoneticKey);
  }

  /** One word of a {@link CleanedName}, from the cache that {@link #parse} uses. */
  public Word word(String text, Word.ScriptType script, NameKind kind) {
    return vocabulary.word(text, script, kind);
  }

  /** As {@link #word}, for a caller with a cache of its own. */
  public Word uncachedWord(String text, Word.ScriptType script, NameKind kind) {
    return vocabulary.lookUp(text, script, kind);
  }

  /**
   * What it costs to pair two words, in nats: their edits, and a penalty for an abbreviation or the
   * like. Infinite where they cannot pair.
   */
  public double pairingCost(Word listed, Word query, NameKind kind) {
    Pairing pairing = words.pairOnce(listed, query, kind);
    return pairing == null ? Double.POSITIVE_INFINITY : pairing.penalisedCost();
  }

  /**
   * Takes names that this matcher has parsed as one kind. The order matters: a query often has more
   * in its field than a name, and a listed name more parts than a customer gives.
   */
  public NameMatch compare(ParsedName listed, ParsedName query) {
    return scored(new Alignment(listed, query, words));
  }

  /** Whether two names of unknown type are people's or organisations', by their words. */
  public NameKind likelierKind(String one, String other) {
    double personal = 0;
    for (String name : List.of(one, other)) {
      ParsedName parsed = parse(name, NameKind.ORGANISATION);
      if (parsed.legalFormWords.length > 0) {
        return NameKind.ORGANISATION;
      }
      personal += parsed.personal;
    }
    return personal > 0 ? NameKind.PERSON : NameKind.ORGANISATION;
  }

  /**
   * The score of two names that are asked about alone. A search compares thousands of names, so a
   * close spelling of a common one is most often another party's. Two given names that are as close
   * are more often one. Names that are not {@link NameFeature#areClose close} keep their score.
   */
  public double pairScore(NameMatch match) {
    boolean close =
        match.isClassified()
            && !match.numberConflict()
            && !match.initialConflict()
            && NameFeature.areClose(match.features());
    return close ? Math.max(match.score(), match.scoreBy(model.pairs())) : match.score();
  }

  /**
   * Compares two names of which either may be the listed one, and returns the order with the higher
   * {@link #pairScore}. On a tie, {@code one} is the listed name.
   */
  public NameMatch compareEitherWay(ParsedName one, ParsedName other) {
    NameMatch forward = compare(one, other);
    NameMatch backward = compare(other, one);
    return pairScore(backward) > pairScore(forward) ? backward : forward;
  }

  private NameMatch scored(Alignment alignment) {
    return new NameMatch(
        alignment, requireNonNull(model.classifiers().get(alignment.listedName.kind())));
  }
}
