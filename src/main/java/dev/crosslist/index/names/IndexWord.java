package dev.crosslist.index.names;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.Word;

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
}
