package dev.crosslist.screen.index;

import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import dev.crosslist.screen.index.NameTerms.Compound;
import dev.crosslist.screen.index.Postings.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;

/**
 * An inverted index of the listed names of one kind. Its terms are the distinct words, and after
 * them each {@link Compound} of each name.
 */
final class WordIndex {
  private static final int CACHED_WORDS = 65_521;
  private static final int MAX_MISSPELT_COMPOUND = 12;

  private final WordDictionary dictionary;
  private final long[] termSignatures;
  private final Postings postings;
  private final KeyTable wordsByKey;
  private final KeyTable compoundsByKey;
  private final PrefixIndex prefixes;
  private final int[] shapes;

  /** The signatures of the words of all names, and where those of each name start. */
  private final long[] wordSignatures;

  private final int[] wordStarts;

  /** Words recur far more often than names do. */
  private final DirectMappedCache<Word, Occurrences> occurrences;

  /**
   * The term that equals a word, then the {@link Postings} entries of the close and similar ones.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Occurrences(int equalTerm, int[] entries, int closeEnd) {}

  /**
   * {@code words} are the {@link #distinctWords} of these names, or of more. What a query matches
   * in a name depends on them, but not otherwise on the other names.
   */
  WordIndex(List<ParsedName> names, List<Word> words) {
    List<NameTerms> terms = names.stream().map(NameTerms::new).toList();
    LongStream.Builder signatures = LongStream.builder();
    words.forEach(word -> signatures.add(TokenSignature.of(word)));
    this.dictionary = new WordDictionary(words);
    Postings.Builder entries = new Postings.Builder();
    KeyTable.Builder compoundKeys = new KeyTable.Builder();
    int termCount = words.size();
    for (int name = 0; name < terms.size(); name++) {
      addKeywords(terms.get(name), name, entries);
      for (Compound compound : terms.get(name).compounds()) {
        signatures.add(compound.signature());
        entries.add(termCount, Postings.entry(name, compound.run(), terms.get(name).shape));
        addKeys(compound, termCount++, compoundKeys);
      }
    }
    this.termSignatures = signatures.build().toArray();
    this.postings = entries.build(termCount);
    this.wordsByKey = byKey(words, postings);
    this.compoundsByKey = compoundKeys.build();
    this.prefixes = new PrefixIndex(names);
    this.shapes = terms.stream().mapToInt(name -> name.shape).toArray();
    this.wordSignatures =
        terms.stream().flatMapToLong(name -> Arrays.stream(name.signatures)).toArray();
    this.wordStarts = new int[terms.size()];
    for (int name = 1; name < wordStarts.length; name++) {
      wordStarts[name] = wordStarts[name - 1] + terms.get(name - 1).signatures.length;
    }
    this.occurrences = new DirectMappedCache<>(CACHED_WORDS, this::lookUp);
  }

  /** Where the terms occur that are like the query's. */
  List<Slice> postings(NameTerms query) {
    List<Slice> slices = new ArrayList<>();
    int[] spellings = prefixes.entries(query.name);
    addSlice(spellings, 0, spellings.length, Overlap.similar(NameTerms.ALL), slices);
    for (int i = 0; i < query.words.size(); i++) {
      if (query.isKeyword(i)) {
        int word = NameTerms.bit(i);
        Occurrences found = occurrences.get(query.words.get(i));
        if (found.equalTerm != WordDictionary.ABSENT) {
          slices.add(postings.slice(found.equalTerm, Overlap.equal(word)));
        }
        addSlice(found.entries, 0, found.closeEnd, Overlap.close(word), slices);
        addSlice(
            found.entries, found.closeEnd, found.entries.length, Overlap.similar(word), slices);
      }
    }
    IntList terms = new IntList();
    for (Compound compound : query.compounds()) {
      terms.clear();
      wordsByKey.addValues(KeyTable.hash(compound.key()), terms);
      for (int i = 0; i < terms.size(); i++) {
        if (TokenSignature.resemble(compound.signature(), termSignatures[terms.get(i)])) {
          slices.add(postings.slice(terms.get(i), Overlap.similar(compound.run())));
        }
      }
    }
    return slices;
  }

  /**
   * The overlap of a listed name with the query. Where the rest of both names agree, one more pair
   * of words needs only signatures that resemble each other, and no common key.
   */
  Overlap overlap(int name, long matches, NameTerms query) {
    Overlap overlap = new Overlap(matches, shapes[name], query.shape);
    if (!overlap.lacksOnePair()) {
      return overlap;
    }
    for (int inQuery = overlap.queryUnpaired(); inQuery != 0; inQuery &= inQuery - 1) {
      long signature = query.signatures[Integer.numberOfTrailingZeros(inQuery)];
      for (int listed = overlap.listedUnpaired(); listed != 0; listed &= listed - 1) {
        if (TokenSignature.resemble(
            signature, wordSignatures[wordStarts[name] + Integer.numberOfTrailingZeros(listed)])) {
          return overlap.with(
              Integer.lowestOneBit(listed) | Overlap.similar(Integer.lowestOneBit(inQuery)));
        }
      }
    }
    return overlap;
  }

  private static void addSlice(int[] entries, int from, int to, long matches, List<Slice> slices) {
    if (from < to) {
      slices.add(new Slice(entries, from, to, matches));
    }
  }

  /** Takes each listed word once, at its closest match. */
  private Occurrences lookUp(Word word) {
    long signature = TokenSignature.of(word);
    int equal = dictionary.termOf(word.text());
    int[] nearSounds = BlockingKeys.nearSounds(word.phoneticKey());
    IntList close = new IntList();
    IntList similar = new IntList();
    IntList found = new IntList();
    wordsByKey.addValues(BlockingKeys.full(word), similar);
    for (int i = 0; i < similar.size(); i++) {
      close.addIf(
          TokenSignature.resemble(signature, termSignatures[similar.get(i)]), similar.get(i));
    }
    wordsByKey.addValues(nearSounds, found);
    wordsByKey.addValues(BlockingKeys.nearSpellings(word), found);
    if (equal == WordDictionary.ABSENT) {
      // Another romanisation may still be one consonant from a listed word.
      for (int i = 1; i < word.phoneticKeys().size(); i++) {
        wordsByKey.addValues(BlockingKeys.nearSounds(word.phoneticKeys().get(i)), found);
      }
      dictionary.addParts(word.text(), close);
    }
    for (int i = 0; i < found.size(); i++) {
      similar.addIf(
          TokenSignature.shareMostLetters(signature, termSignatures[found.get(i)]), found.get(i));
    }
    close.sortDistinctWithout(equal, new IntList());
    similar.sortDistinctWithout(equal, close);
    found.clear();
    compoundsByKey.addValues(
        new int[] {KeyTable.hash(word.phoneticKey()), BlockingKeys.spelling(word.text())}, found);
    compoundsByKey.addValues(nearSounds, found);
    for (int i = 0; i < found.size(); i++) {
      similar.addIf(TokenSignature.resemble(termSignatures[found.get(i)], signature), found.get(i));
    }
    int[] entries = new int[postings.count(close) + postings.count(similar)];
    int closeEnd = postings.copy(close, entries, 0);
    postings.copy(similar, entries, closeEnd);
    return new Occurrences(equal, entries, closeEnd);
  }

  /**
   * One for each text, whatever the order of the names. They are sorted by phonetic key, so that
   * the terms which a word matches are neighbours.
   */
  static List<Word> distinctWords(List<ParsedName> names) {
    BinaryOperator<Word> either =
        BinaryOperator.minBy(
            Comparator.comparing(
                    Word::meaning, Comparator.nullsLast(Comparator.<String>naturalOrder()))
                .thenComparing(word -> !word.isOrdinary()));
    Map<String, Word> byText = new HashMap<>();
    for (ParsedName name : names) {
      name.comparedWords().forEach(word -> byText.merge(word.text(), word, either));
    }
    return byText.values().stream().sorted(Comparator.comparing(Word::phoneticKey)).toList();
  }

  private void addKeywords(NameTerms terms, int name, Postings.Builder entries) {
    for (int i = 0; i < terms.words.size(); i++) {
      if (terms.isKeyword(i)) {
        entries.add(
            dictionary.termOf(terms.words.get(i).text()),
            Postings.entry(name, NameTerms.bit(i), terms.shape));
      }
    }
  }

  private static void addKeys(Compound compound, int term, KeyTable.Builder keys) {
    keys.add(KeyTable.hash(compound.key()), term);
    long signature = compound.signature();
    if (signature != TokenSignature.ANY
        && TokenSignature.length(signature) <= MAX_MISSPELT_COMPOUND) {
      keys.add(BlockingKeys.nearSounds(compound.key()), term);
    }
  }

  private static KeyTable byKey(List<Word> words, Postings postings) {
    KeyTable.Builder keys = new KeyTable.Builder();
    for (int term = 0; term < words.size(); term++) {
      if (postings.count(term) > 0) {
        Word word = words.get(term);
        keys.add(BlockingKeys.full(word), term);
        keys.add(BlockingKeys.nearSounds(word.phoneticKey()), term);
        keys.add(BlockingKeys.nearSpellings(word), term);
        keys.add(BlockingKeys.abbreviations(word), term);
      }
    }
    return keys.build();
  }
}
