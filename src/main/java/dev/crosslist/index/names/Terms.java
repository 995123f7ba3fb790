package dev.crosslist.index.names;

import dev.crosslist.index.names.NameTerms.Compound;
import dev.crosslist.index.store.IntLists;
import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.Word;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Numbers the terms of the listed names of one kind, while the index is built. First come the
 * distinct words, then the distinct compounds. Both are sorted by phonetic key, so that a word's
 * neighbours are close in memory.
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
  record Occurrence(String key, long signature, boolean spansKeywords) {
    static Occurrence of(Compound compound, NameTerms name) {
      boolean spansKeywords = (name.shape & NameTerms.ALL & ~compound.span()) == 0;
      return new Occurrence(compound.key(), compound.signature(), spansKeywords);
    }
  }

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
            .map(word -> matcher.word(word.text, Traits.script(word.traits(kind)), kind))
            .toList();

    List<List<Compound>> compoundsByName = names.stream().map(NameTerms::compounds).toList();
    Set<Occurrence> distinctCompounds = new LinkedHashSet<>();
    for (int number = 0; number < names.size(); number++) {
      for (Compound compound : compoundsByName.get(number)) {
        distinctCompounds.add(Occurrence.of(compound, names.get(number)));
      }
    }
    this.compounds =
        distinctCompounds.stream().sorted(Comparator.comparing(Occurrence::key)).toList();
    Object2IntMap<Occurrence> compoundTerms = new Object2IntOpenHashMap<>(compounds.size());
    compounds.forEach(compound -> compoundTerms.put(compound, words.size() + compoundTerms.size()));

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
      for (Compound compound : compoundsByName.get(number)) {
        Occurrence occurrence = Occurrence.of(compound, name);
        int term = compoundTerms.getInt(occurrence);
        forward.add(term, compound.span());
        inverted.add(term, number);
        standingAlone.set(term, occurrence.spansKeywords);
      }
    }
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
