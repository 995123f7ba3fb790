package dev.crosslist.screen.document;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.NameKind;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds the stretches of a text that could spell a listed name, whatever their capitals. */
final class ListedNames {
  /** A word that more names than this share leads only to those that have no rarer one. */
  private static final int COMMON = 100;

  private static final Pattern DIGITS_OR_LETTERS = Pattern.compile("\\d+|\\D+");

  private final Set<String> allWords = new HashSet<>();
  private final ListedWords listedWords;
  private final List<List<Outline>> byTerm = new ArrayList<>();

  ListedNames(List<Party> parties) {
    Map<String, Integer> ids = new HashMap<>();
    List<Outline> outlines = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (Party party : parties) {
      NameKind kind = NameKinds.of(party.entityType());
      for (Name name : party.strongNames()) {
        List<String> words = wordsOf(name, kind);
        allWords.addAll(words);
        if (!words.isEmpty() && seen.add(words)) {
          outlines.add(Outline.of(words, kind, word -> ids.computeIfAbsent(word, w -> ids.size())));
        }
      }
    }
    this.listedWords = new ListedWords(ids);
    index(outlines, ids.size());
  }

  boolean hasWord(String folded) {
    return allWords.contains(folded);
  }

  Set<Span> in(Passage passage) {
    Map<String, int[]> known = new HashMap<>();
    int[][] terms = new int[passage.size()][];
    Arrays.setAll(
        terms,
        i -> known.computeIfAbsent(passage.word(i).text(), t -> listedWords.like(passage.word(i))));
    Set<Span> spans = new LinkedHashSet<>();
    for (int i = 0; i < terms.length; i++) {
      TextWord word = passage.word(i);
      // A well-spelt English word is taken for a misspelling only beside a better lead.
      for (int term : word.ordinary() ? listedWords.exactly(word.folded()) : terms[i]) {
        for (Outline outline : byTerm.get(term)) {
          Span span = new Growth(passage, terms, outline).around(i);
          if (span != null) {
            spans.add(span);
          }
        }
      }
    }
    return spans;
  }

  /** Digits are parted from letters, as they are in a document. */
  private static List<String> wordsOf(Name name, NameKind kind) {
    List<String> words = new ArrayList<>();
    for (String word : NameCleaner.words(name.fullName(), kind)) {
      if (StringUtils.isAlpha(word)) {
        words.add(word);
      } else {
        DIGITS_OR_LETTERS.matcher(word).results().forEach(part -> words.add(part.group()));
      }
    }
    return words;
  }

  private void index(List<Outline> outlines, int terms) {
    int[] names = new int[terms];
    outlines.forEach(outline -> Arrays.stream(outline.terms()).forEach(term -> names[term]++));
    for (int term = 0; term < terms; term++) {
      byTerm.add(new ArrayList<>(1));
    }
    for (Outline outline : outlines) {
      int rarest = Integer.MAX_VALUE;
      for (int i = 0; i < outline.terms().length; i++) {
        if (Integer.bitCount(outline.covers()[i]) == 1) {
          rarest = Math.min(rarest, names[outline.terms()[i]]);
        }
      }
      for (int term : outline.terms()) {
        if (names[term] <= Math.max(COMMON, rarest)) {
          byTerm.get(term).add(outline);
        }
      }
    }
  }
}
