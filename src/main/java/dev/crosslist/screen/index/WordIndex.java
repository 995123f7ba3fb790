package dev.crosslist.screen.index;

import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import dev.crosslist.screen.index.NameTerms.Compound;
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

  private static final int CACHED_WORDS = 32_749;
  private static final int MAX_MISSPELT_COMPOUND = 12;

  private final WordDictionary dictionary;
  private final long[] termSignatures;
  private final Postings postings;
  private final KeyTable wordsByKey;
  private final KeyTable compoundsByKey;

  private final PrefixIndex prefixes;
  private final int[] shapes;

  /** The signatures of the words of each name. */
  private final long[][] nameSignatures;

  /** Words recur far more often than names do. */
  private final DirectMappedCache<Word, Occurrences> occurrences;

  /** The {@link Postings} entries that a word matches: the equal ones, the close, the similar. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Occurrences(int[] entries, int equalEnd, int closeEnd) {}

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
        entries.add(termCount, name, compound.run());
        addKeys(compound, termCount++, compoundKeys);
      }
    }
    this.termSignatures = signatures.build().toArray();
    this.postings = entries.build(termCount);
    this.wordsByKey = byKey(words, postings);
    this.compoundsByKey = compoundKeys.build();

    this.prefixes = new PrefixIndex(names);
    this.shapes = terms.stream().mapToInt(name -> name.shape).toArray();
    this.nameSignatures = terms.stream().map(name -> name.signatures).toArray(long[][]::new);
    this.occurrences = new DirectMappedCache<>(CACHED_WORDS, this::lookUp);
  }

  /** Adds each listed name that has a term like one of the query's. */
  void addHits(NameTerms query, HitAccumulator hits) {
    int[] spellings = prefixes.entries(query.name);
    hits.add(spellings, 0, spellings.length, Overlap.similar(NameTerms.ALL));
    for (int i = 0; i < query.words.size(); i++) {
      if (query.isKeyword(i)) {
        int word = NameTerms.bit(i);
        Occurrences found = occurrences.get(query.words.get(i));
        hits.add(found.entries, 0, found.equalEnd, Overlap.equal(word));
        hits.add(found.entries, found.equalEnd, found.closeEnd, Overlap.close(word));
        hits.add(found.entries, found.closeEnd, found.entries.length, Overlap.similar(word));
      }
    }
    IntList terms = new IntList();
    for (Compound compound : query.compounds()) {
      terms.clear();
      wordsByKey.addValues(KeyTable.hash(compound.key()), terms);
      for (int i = 0; i < terms.size(); i++) {
        if (TokenSignature.resemble(compound.signature(), termSignatures[terms.get(i)])) {
          postings.addHits(terms.get(i), Overlap.similar(compound.run()), hits);
        }
      }
    }
  }

  int shape(int name) {
    return shapes[name];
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
            signature, nameSignatures[name][Integer.numberOfTrailingZeros(listed)])) {
          return overlap.with(
              Integer.lowestOneBit(listed) | Overlap.similar(Integer.lowestOneBit(inQuery)));
        }
      }
    }
    return overlap;
  }

  private Occurrences lookUp(Word word) {
    long signature = TokenSignature.of(word);
    int equal = dictionary.termOf(word.text());
    int[] nearSounds = BlockingKeys.nearSounds(word.phoneticKey());
    IntList found = new IntList();
    IntList close = new IntList();
    IntList similar = new IntList();
    wordsByKey.addValues(BlockingKeys.full(word), found);
    for (int i = 0; i < found.size(); i++) {
      (TokenSignature.resemble(signature, termSignatures[found.get(i)]) ? close : similar)
          .add(found.get(i));
    }
    found.clear();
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
      if (TokenSignature.shareMostLetters(signature, termSignatures[found.get(i)])) {
        similar.add(found.get(i));
      }
    }
    found.clear();
    compoundsByKey.addValues(KeyTable.hash(word.phoneticKey()), found);
    compoundsByKey.addValues(BlockingKeys.spelling(word.text()), found);
    compoundsByKey.addValues(nearSounds, found);
    found.retainIf(compound -> TokenSignature.resemble(termSignatures[compound], signature));
    return occurrencesOf(equal, close, similar, found);
  }

  /** Takes each word once, at its closest match. */
  private Occurrences occurrencesOf(int equal, IntList close, IntList similar, IntList compounds) {
    close.sortDistinct();
    close.retainIf(term -> term != equal);
    similar.sortDistinct();
    similar.retainIf(term -> term != equal && !close.containsSorted(term));
    int equalEnd = equal == WordDictionary.ABSENT ? 0 : postings.count(equal);
    int closeEnd = equalEnd + postings.count(close);
    int[] entries = new int[closeEnd + postings.count(similar) + compounds.size()];
    if (equal != WordDictionary.ABSENT) {
      postings.copy(equal, entries, 0);
    }
    postings.copy(close, entries, equalEnd);
    postings.copy(compounds, entries, postings.copy(similar, entries, closeEnd));
    return new Occurrences(entries, equalEnd, closeEnd);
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
        entries.add(dictionary.termOf(terms.words.get(i).text()), name, NameTerms.bit(i));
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
