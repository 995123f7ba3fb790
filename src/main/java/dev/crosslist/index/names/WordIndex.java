package dev.crosslist.index.names;

import dev.crosslist.index.names.NameTerms.Compound;
import dev.crosslist.index.store.IndexInput;
import dev.crosslist.index.store.IndexOutput;
import dev.crosslist.index.store.IntLists;
import dev.crosslist.index.store.KeyTable;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.Word;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The {@link Terms} of the listed names of one kind, by their {@link BlockingKeys}. */
final class WordIndex {
  private static final int MAX_MISSPELT_COMPOUND = 12;

  // The positions of a word's facts.
  private static final int SIGNATURE = 0;
  private static final int BIGRAMS = 1;
  private static final int TRAITS = 2;
  private static final int FACTS = 3;

  /** As {@link Terms#postings}. */
  final IntLists postings;

  private final NameKind kind;
  private final NameMatcher matcher;
  private final WordTexts texts;
  private final KeyTable wordsByKey;
  private final KeyTable compoundsByKey;

  /** By term. */
  private final long[] signatures;

  /** Those of one word stand together, so that they cost one cache miss. */
  private final long[] facts;

  /** The terms that span all keywords of some name. For a compound, that is of all its names. */
  private final BitSet standingAlone;

  /** Made when a cost first needs them. A race is harmless. */
  private final @Nullable Word[] words;

  WordIndex(NameKind kind, Terms terms, NameMatcher matcher) {
    this.kind = kind;
    this.matcher = matcher;
    this.postings = terms.postings;
    this.texts = new WordTexts(terms.words.stream().map(Word::text).toList());
    this.signatures = new long[terms.count()];
    this.facts = new long[FACTS * texts.size()];
    this.standingAlone = terms.standingAlone;
    this.words = new Word[texts.size()];
    KeyTable.Builder wordKeys = new KeyTable.Builder();
    KeyTable.Builder compoundKeys = new KeyTable.Builder();
    int term = 0;
    for (Word word : terms.words) {
      signatures[term] = TokenSignature.of(word);
      facts[FACTS * term + SIGNATURE] = signatures[term];
      facts[FACTS * term + TRAITS] = Traits.of(word);
      facts[FACTS * term + BIGRAMS] = TokenSignature.bigrams(word.text());
      if (postings.size(term) > 0) {
        addKeys(word, term, wordKeys);
      }
      term++;
    }
    for (Terms.Occurrence compound : terms.compounds) {
      signatures[term] = compound.signature();
      addKeys(compound, term++, compoundKeys);
    }
    this.wordsByKey = wordKeys.build();
    this.compoundsByKey = compoundKeys.build();
  }

  WordIndex(NameKind kind, IndexInput in, NameMatcher matcher) {
    this.kind = kind;
    this.matcher = matcher;
    this.postings = new IntLists(in);
    this.texts = new WordTexts(in);
    this.wordsByKey = new KeyTable(in);
    this.compoundsByKey = new KeyTable(in);
    this.signatures = in.readLongs();
    this.facts = in.readLongs();
    this.standingAlone = BitSet.valueOf(in.readLongs());
    this.words = new Word[texts.size()];
  }

  void write(IndexOutput out) throws IOException {
    postings.write(out);
    texts.write(out);
    wordsByKey.write(out);
    compoundsByKey.write(out);
    out.write(signatures);
    out.write(facts);
    out.write(standingAlone.toLongArray());
  }

  int termCount() {
    return signatures.length;
  }

  boolean isCompound(int term) {
    return term >= words.length;
  }

  long signature(int word) {
    return facts[FACTS * word + SIGNATURE];
  }

  long bigrams(int word) {
    return facts[FACTS * word + BIGRAMS];
  }

  int traits(int word) {
    return (int) facts[FACTS * word + TRAITS];
  }

  /** The {@link Neighbours} of a word. Takes each term once, at its closest relation. */
  int[] neighbours(Word word) {
    long signature = TokenSignature.of(word);
    int[] nearSounds = BlockingKeys.nearSounds(word.phoneticKey());
    IntArrayList neighbours = new IntArrayList();
    IntArrayList found = new IntArrayList();
    int[] equal = texts.termsOf(word.text());
    for (int term : equal) {
      neighbours.add(Neighbours.of(term, Neighbours.EQUAL));
    }
    wordsByKey.addValues(BlockingKeys.full(word), found);
    for (int i = 0; i < found.size(); i++) {
      int term = found.getInt(i);
      boolean close = TokenSignature.resemble(signature, signatures[term]);
      neighbours.add(Neighbours.of(term, close ? Neighbours.CLOSE : Neighbours.SIMILAR));
    }
    found.clear();
    wordsByKey.addValues(nearSounds, found);
    wordsByKey.addValues(BlockingKeys.nearSpellings(word), found);
    // Another romanisation of an unlisted word may still be one consonant from a listed one.
    for (int i = 1; equal.length == 0 && i < word.phoneticKeys().size(); i++) {
      wordsByKey.addValues(BlockingKeys.nearSounds(word.phoneticKeys().get(i)), found);
    }
    for (int i = 0; i < found.size(); i++) {
      if (TokenSignature.shareMostLetters(signature, signatures[found.getInt(i)])) {
        neighbours.add(Neighbours.of(found.getInt(i), Neighbours.SIMILAR));
      }
    }
    found.clear();
    if (equal.length == 0) {
      texts.addParts(word.text(), found);
      for (int i = 0; i < found.size(); i++) {
        neighbours.add(Neighbours.of(found.getInt(i), Neighbours.PART));
      }
      found.clear();
    }
    compoundsByKey.addValues(KeyTable.hash(word.phoneticKey()), found);
    compoundsByKey.addValues(BlockingKeys.spelling(word.text()), found);
    compoundsByKey.addValues(nearSounds, found);
    for (int i = 0; i < found.size(); i++) {
      if (TokenSignature.resemble(signatures[found.getInt(i)], signature)) {
        neighbours.add(Neighbours.of(found.getInt(i), Neighbours.SIMILAR));
      }
    }
    return packed(neighbours);
  }

  /** Sets {@code terms} to the words that a compound of a query could be. */
  void findWordsLike(Compound compound, IntArrayList terms) {
    terms.clear();
    wordsByKey.addValues(KeyTable.hash(compound.key()), terms);
    int kept = 0;
    for (int i = 0; i < terms.size(); i++) {
      if (TokenSignature.resemble(compound.signature(), signatures[terms.getInt(i)])) {
        terms.set(kept++, terms.getInt(i));
      }
    }
    terms.size(kept);
  }

  /** The cost of pairing a query's word with its neighbour at a position, which is a word too. */
  int cost(IndexWord query, int position) {
    int[] neighbours = query.neighbours(kind);
    if (Neighbours.cost(neighbours[position]) == Neighbours.UNKNOWN_COST) {
      Word inQuery = matcher.word(query.text, Traits.script(query.traits(kind)), kind);
      double cost = matcher.pairingCost(word(Neighbours.term(neighbours[position])), inQuery, kind);
      neighbours[position] = Neighbours.withCost(neighbours[position], cost);
    }
    return Neighbours.cost(neighbours[position]);
  }

  private Word word(int term) {
    Word word = words[term];
    if (word == null) {
      word = matcher.word(texts.text(term), Traits.script(traits(term)), kind);
      words[term] = word;
    }
    return word;
  }

  private int[] packed(IntArrayList found) {
    int[] sorted = found.elements();
    Arrays.sort(sorted, 0, found.size());
    int count = 0;
    int postingCount = 0;
    for (int i = 0, previous = -1; i < found.size(); i++) {
      int term = Neighbours.term(sorted[i]);
      if (term != previous && postings.size(term) > 0) {
        sorted[count++] = standingAlone.get(term) ? Neighbours.standingAlone(sorted[i]) : sorted[i];
        postingCount += postings.size(term);
      }
      previous = term;
    }
    if (count == 0) {
      return Neighbours.NONE;
    }
    int[] neighbours = new int[Neighbours.FIRST + count];
    neighbours[0] = postingCount;
    System.arraycopy(sorted, 0, neighbours, Neighbours.FIRST, count);
    return neighbours;
  }

  private static void addKeys(Word word, int term, KeyTable.Builder keys) {
    keys.add(BlockingKeys.full(word), term);
    keys.add(BlockingKeys.nearSounds(word.phoneticKey()), term);
    keys.add(BlockingKeys.nearSpellings(word), term);
    keys.add(BlockingKeys.abbreviations(word), term);
  }

  private static void addKeys(Terms.Occurrence compound, int term, KeyTable.Builder keys) {
    keys.add(KeyTable.hash(compound.key()), term);
    long signature = compound.signature();
    if (signature != TokenSignature.ANY
        && TokenSignature.length(signature) <= MAX_MISSPELT_COMPOUND) {
      keys.add(BlockingKeys.nearSounds(compound.key()), term);
    }
  }
}
