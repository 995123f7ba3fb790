package dev.crosslist.index.names;

import dev.crosslist.index.names.NameTerms.Compound;
import dev.crosslist.index.store.IntLists;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.Word;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Numbers the terms of the listed names of one kind, while the index is built. First come the
 * distinct words, sorted by phonetic key so that a word's neighbours are close in memory. Then come
 * the distinct compounds.
 */
final class Terms {
  final List<Word> words;
  final List<Occurrence> compounds;

  /** For each term, the names in which it is a keyword or a compound, in their order. */
  final IntLists postings;

  final ForwardIndex byName;

  /** The terms that span all keywords of some name. */
  final BitSet standingAlone = new BitSet();

  /** A compound at any position, and whether it spans all keywords of its name. */
  record Occurrence(String key, long signature, boolean spansKeywords) {}

  /** The names must share one {@link IndexWord} for each text and script. */
  Terms(NameKind kind, List<NameTerms> names, NameMatcher matcher) {
    Object2IntMap<IndexWord> wordTerms = new Object2IntOpenHashMap<>();
    List<IndexWord> distinct = new ArrayList<>();
    for (NameTerms name : names) {
      for (IndexWord word : name.words) {
        if (!wordTerms.containsKey(word)) {
          wordTerms.put(word, 0);
          distinct.add(word);
        }
      }
    }
    distinct.sort(Comparator.comparing(word -> word.phoneticKey));
    for (int term = 0; term < distinct.size(); term++) {
      wordTerms.put(distinct.get(term), term);
    }
    this.words =
        distinct.stream()
            .map(word -> matcher.uncachedWord(word.text, Traits.script(word.traits(kind)), kind))
            .toList();

    Object2IntMap<Occurrence> compoundTerms = new Object2IntLinkedOpenHashMap<>();
    IntLists.Builder inverted = new IntLists.Builder();
    ForwardIndex.Builder forward = new ForwardIndex.Builder();
    for (int number = 0; number < names.size(); number++) {
      NameTerms name = names.get(number);
      forward.start(name);
      for (int i = 0; i < name.words.length; i++) {
        int term = wordTerms.getInt(name.words[i]);
        forward.add(term, name.shape & NameTerms.bit(i));
        if (name.isKeyword(i)) {
          inverted.add(term, number);
          standingAlone.set(term, standingAlone.get(term) || name.keywordCount() == 1);
        }
      }
      for (Compound compound : name.compounds()) {
        boolean spansKeywords = (name.shape & NameTerms.ALL & ~compound.span()) == 0;
        int term =
            compoundTerms.computeIfAbsent(
                new Occurrence(compound.key(), compound.signature(), spansKeywords),
                absent -> words.size() + compoundTerms.size());
        forward.add(term, compound.span());
        inverted.add(term, number);
        standingAlone.set(term, spansKeywords);
      }
    }
    this.compounds = List.copyOf(compoundTerms.keySet());
    if (count() > ForwardIndex.MAX_TERMS) {
      throw new IllegalArgumentException("the lists have too many names for one index");
    }
    this.postings = inverted.build(count());
    this.byName = forward.build();
  }

  int count() {
    return words.size() + compounds.size();
  }
}
