package dev.crosslist.screen.index;

import dev.crosslist.names.DirectMappedCache;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.Word;
import dev.crosslist.screen.index.NameTerms.Compound;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * An inverted index of the listed names of one kind. Its terms are the distinct words, and after
 * them each {@link Compound} of each name.
 */
final class WordIndex {
  private static final int ABSENT = -1;
  private static final int MAX_CACHED_WORDS = 150_001;
  private static final int MAX_MISSPELT_COMPOUND = 12;

  // How a term matches a query's word, as the low bits of a cached number.
  private static final int EQUAL = 0;
  private static final int CLOSE = 1;
  private static final int SIMILAR = 2;
  private static final int LEVEL_BITS = 2;
  private static final int LEVEL = (1 << LEVEL_BITS) - 1;

  private final Map<String, Integer> termOfWord = new HashMap<>();
  private final long[] termSignatures;
  private final Postings postings;
  private final KeyTable wordsByKey;
  private final KeyTable compoundsByKey;
  private final JoinedWords joinedWords;
  private final PrefixIndex prefixes;
  private final int[] shapes;

  /** The signatures of the words of each name. */
  private final long[][] nameSignatures;

  /** The terms that each word of a query matches. Words recur far more often than names do. */
  private final DirectMappedCache<Word, int[]> matchingTerms;

  WordIndex(List<ParsedName> names) {
    List<NameTerms> terms = names.stream().map(NameTerms::new).toList();
    List<Word> words = distinctWords(terms);
    LongStream.Builder signatures = LongStream.builder();
    for (Word word : words) {
      termOfWord.put(word.text(), termOfWord.size());
      signatures.add(TokenSignature.of(word));
    }
    Postings.Builder occurrences = new Postings.Builder();
    KeyTable.Builder compoundKeys = new KeyTable.Builder();
    int termCount = words.size();
    for (int name = 0; name < terms.size(); name++) {
      addKeywords(terms.get(name), name, occurrences);
      for (Compound compound : terms.get(name).compounds()) {
        signatures.add(compound.signature());
        occurrences.add(termCount, name, compound.run());
        addKeys(compound, termCount++, compoundKeys);
      }
    }
    this.termSignatures = signatures.build().toArray();
    this.postings = occurrences.build(termCount);
    this.wordsByKey = byKey(words, postings);
    this.compoundsByKey = compoundKeys.build();
    this.joinedWords = new JoinedWords(termOfWord);
    this.prefixes = new PrefixIndex(names);
    this.shapes = terms.stream().mapToInt(name -> name.shape).toArray();
    this.nameSignatures = terms.stream().map(name -> name.signatures).toArray(long[][]::new);
    this.matchingTerms = new DirectMappedCache<>(MAX_CACHED_WORDS, this::lookUp);
  }

  /** Adds each listed name that has a term like one of the query's. */
  void addHits(NameTerms query, HitAccumulator hits) {
    prefixes.forEach(
        query.name, name -> hits.add(name, NameTerms.ALL | Overlap.similar(NameTerms.ALL)));
    for (int i = 0; i < query.words.size(); i++) {
      if (query.isKeyword(i)) {
        int word = NameTerms.bit(i);
        long[] byLevel = {Overlap.equal(word), Overlap.close(word), Overlap.similar(word)};
        for (int match : matchingTerms.get(query.words.get(i))) {
          postings.addHits(match >>> LEVEL_BITS, byLevel[match & LEVEL], hits);
        }
      }
    }
    IntList found = new IntList();
    for (Compound compound : query.compounds()) {
      found.clear();
      wordsByKey.addValues(KeyTable.hash(compound.key()), found);
      for (int i = 0; i < found.size(); i++) {
        if (TokenSignature.resemble(compound.signature(), termSignatures[found.get(i)])) {
          postings.addHits(found.get(i), Overlap.similar(compound.run()), hits);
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

  /** The matching words, each once and the closest first, then the matching compounds. */
  private int[] lookUp(Word word) {
    long signature = TokenSignature.of(word);
    int[] nearSounds = BlockingKeys.nearSounds(word.phoneticKey());
    IntList matches = bestLevels(matchingWords(word, signature, nearSounds));
    IntList found = new IntList();
    compoundsByKey.addValues(KeyTable.hash(word.phoneticKey()), found);
    compoundsByKey.addValues(BlockingKeys.spelling(word.text()), found);
    compoundsByKey.addValues(nearSounds, found);
    for (int i = 0; i < found.size(); i++) {
      if (TokenSignature.resemble(termSignatures[found.get(i)], signature)) {
        matches.add(match(found.get(i), SIMILAR));
      }
    }
    return matches.toArray();
  }

  private IntList matchingWords(Word word, long signature, int[] nearSounds) {
    IntList matches = new IntList();
    IntList found = new IntList();
    wordsByKey.addValues(BlockingKeys.full(word), found);
    for (int i = 0; i < found.size(); i++) {
      boolean close = TokenSignature.resemble(signature, termSignatures[found.get(i)]);
      matches.add(match(found.get(i), close ? CLOSE : SIMILAR));
    }
    found.clear();
    wordsByKey.addValues(nearSounds, found);
    wordsByKey.addValues(BlockingKeys.nearSpellings(word), found);
    int equal = termOfWord.getOrDefault(word.text(), ABSENT);
    if (equal != ABSENT) {
      matches.add(match(equal, EQUAL));
    } else {
      // Another romanisation may still be one consonant from a listed word.
      for (int i = 1; i < word.phoneticKeys().size(); i++) {
        wordsByKey.addValues(BlockingKeys.nearSounds(word.phoneticKeys().get(i)), found);
      }
      joinedWords.forEach(word.text(), part -> matches.add(match(part, CLOSE)));
    }
    for (int i = 0; i < found.size(); i++) {
      if (TokenSignature.shareMostLetters(signature, termSignatures[found.get(i)])) {
        matches.add(match(found.get(i), SIMILAR));
      }
    }
    return matches;
  }

  /** Each term at its best level, ordered by level and then by term. */
  private static IntList bestLevels(IntList matches) {
    matches.sort();
    IntList best = new IntList();
    for (int level = EQUAL; level <= SIMILAR; level++) {
      int previous = ABSENT;
      for (int i = 0; i < matches.size(); i++) {
        int match = matches.get(i);
        if ((match & LEVEL) == level && match >>> LEVEL_BITS != previous) {
          best.add(match);
        }
        previous = match >>> LEVEL_BITS;
      }
    }
    return best;
  }

  private static int match(int term, int level) {
    return term << LEVEL_BITS | level;
  }

  /** In the order of their phonetic keys, so that the terms which a word matches are neighbours. */
  private static List<Word> distinctWords(List<NameTerms> names) {
    Map<String, Word> byText = new HashMap<>();
    for (NameTerms name : names) {
      name.words.forEach(word -> byText.computeIfAbsent(word.text(), text -> word));
    }
    return byText.values().stream().sorted(Comparator.comparing(Word::phoneticKey)).toList();
  }

  private void addKeywords(NameTerms terms, int name, Postings.Builder occurrences) {
    for (int i = 0; i < terms.words.size(); i++) {
      if (terms.isKeyword(i)) {
        occurrences.add(
            termOfWord.getOrDefault(terms.words.get(i).text(), ABSENT), name, NameTerms.bit(i));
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
      if (postings.has(term)) {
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
