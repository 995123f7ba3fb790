package dev.crosslist.index.names;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.Word;
import org.jspecify.annotations.Nullable;

/**
 * All that the index needs of one word, in a fraction of the memory that its {@link Word}s take.
 */
final class IndexWord {
  final String text;
  final String phoneticKey;
  final long signature;
  final long bigrams;

  private final int inPerson;
  private final int inThing;
  private final int[] inPeople;
  private final int[] inOrganisations;
  private final int[] inVessels;

  // The postings of its neighbours, kept once it has recurred. A race is harmless.
  private volatile int @Nullable [] postingsInPeople;
  private volatile int @Nullable [] postingsInOrganisations;
  private volatile int @Nullable [] postingsInVessels;

  /** A bit for each kind whose postings have been asked for. */
  private int asked;

  /** A word of a listed name, which needs no neighbours. */
  IndexWord(Word word) {
    this(word, word, Neighbours.NONE, Neighbours.NONE, Neighbours.NONE);
  }

  /**
   * A word of a query, as a person's and as any other, with its {@link Neighbours} of each kind.
   */
  IndexWord(Word person, Word thing, int[] inPeople, int[] inOrganisations, int[] inVessels) {
    this.text = thing.text();
    this.phoneticKey = thing.phoneticKey();
    this.signature = TokenSignature.of(thing);
    this.bigrams = TokenSignature.bigrams(text);
    this.inPerson = Traits.of(person);
    this.inThing = Traits.of(thing);
    this.inPeople = inPeople;
    this.inOrganisations = inOrganisations;
    this.inVessels = inVessels;
  }

  /** Its {@link Traits} in a name of this kind. */
  int traits(NameKind kind) {
    return kind == NameKind.PERSON ? inPerson : inThing;
  }

  int[] neighbours(NameKind kind) {
    return kind == NameKind.PERSON
        ? inPeople
        : kind == NameKind.ORGANISATION ? inOrganisations : inVessels;
  }

  int @Nullable [] keptPostings(NameKind kind) {
    return kind == NameKind.PERSON
        ? postingsInPeople
        : kind == NameKind.ORGANISATION ? postingsInOrganisations : postingsInVessels;
  }

  /**
   * Keeps them from the second time on, as far as the dictionary has room. Most words occur once.
   */
  void offerPostings(NameKind kind, int[] postings, WordDictionary dictionary) {
    boolean recurs = (asked & 1 << kind.ordinal()) != 0;
    asked |= 1 << kind.ordinal();
    if (recurs && dictionary.reserve(postings.length)) {
      switch (kind) {
        case PERSON -> postingsInPeople = postings;
        case ORGANISATION -> postingsInOrganisations = postings;
        case VESSEL -> postingsInVessels = postings;
      }
    }
  }
}
