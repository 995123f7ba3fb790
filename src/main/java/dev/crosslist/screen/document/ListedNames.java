package dev.crosslist.screen.document;

import dev.crosslist.compare.NameKinds;
import dev.crosslist.names.NameCleaner;
import dev.crosslist.names.NameKind;
import dev.crosslist.party.Name;
import dev.crosslist.party.Party;
import dev.crosslist.screen.document.TokenizedText.Gap;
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
import org.jspecify.annotations.Nullable;

/** Finds the stretches of a text that could spell a listed name, whatever their capitals. */
final class ListedNames {
  /** A word that more names than this share leads only to those that have no rarer one. */
  private static final int COMMON = 100;

  private static final Pattern DIGITS_OR_LETTERS = Pattern.compile("\\d+|\\D+");

  private final Set<String> allWords = new HashSet<>();
  private final ListedWords listedWords;
  private final List<List<NamePattern>> byTerm = new ArrayList<>();

  ListedNames(List<Party> parties) {
    Map<String, Integer> ids = new HashMap<>();
    List<NamePattern> patterns = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (Party party : parties) {
      NameKind kind = NameKinds.of(party.entityType());
      for (Name name : party.strongNames()) {
        List<String> words = wordsOf(name, kind);
        allWords.addAll(words);
        if (!words.isEmpty() && seen.add(words)) {
          patterns.add(
              NamePattern.of(words, kind, word -> ids.computeIfAbsent(word, w -> ids.size())));
        }
      }
    }
    this.listedWords = new ListedWords(ids);
    index(patterns, ids.size());
  }

  boolean hasWord(String folded) {
    return allWords.contains(folded);
  }

  Set<Span> in(TokenizedText document, WorkLimit limit) {
    Map<String, int[]> known = new HashMap<>();
    int[][] terms = new int[document.size()][];
    for (int i = 0; i < terms.length; i++) {
      limit.checkCancelled();
      TextWord word = document.word(i);
      terms[i] = known.computeIfAbsent(word.text(), unused -> listedWords.like(word));
    }
    Set<Span> spans = new LinkedHashSet<>();
    for (int i = 0; i < terms.length; i++) {
      limit.checkMentions(spans.size());
      TextWord word = document.word(i);
      // A well-spelt English word is taken for a misspelling only beside another word of the name.
      for (int term : word.ordinary() ? listedWords.exactly(word.folded()) : terms[i]) {
        for (NamePattern pattern : byTerm.get(term)) {
          Span span = new SpanExpander(document, terms, pattern).around(i);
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

  private void index(List<NamePattern> patterns, int terms) {
    int[] names = new int[terms];
    patterns.forEach(pattern -> Arrays.stream(pattern.terms()).forEach(term -> names[term]++));
    for (int term = 0; term < terms; term++) {
      byTerm.add(new ArrayList<>(1));
    }
    for (NamePattern pattern : patterns) {
      int rarest = Integer.MAX_VALUE;
      for (int i = 0; i < pattern.terms().length; i++) {
        if (Integer.bitCount(pattern.covers()[i]) == 1) {
          rarest = Math.min(rarest, names[pattern.terms()[i]]);
        }
      }
      for (int term : pattern.terms()) {
        if (names[term] <= Math.max(COMMON, rarest)) {
          byTerm.get(term).add(pattern);
        }
      }
    }
  }

  /** Expands a span from one word to both sides, for as long as it spells more of a listed name. */
  private static final class SpanExpander {
    private final TokenizedText document;
    private final int[][] terms;
    private final NamePattern pattern;
    private int covered;

    /** {@code terms} holds, for each word of the passage, the listed words that it could be. */
    SpanExpander(TokenizedText document, int[][] terms, NamePattern pattern) {
      this.document = document;
      this.terms = terms;
      this.pattern = pattern;
    }

    @Nullable Span around(int anchor) {
      covered = pattern.cover(terms[anchor], 0);
      int last = expand(anchor, 1);
      int first = expand(anchor, -1);
      while (first < last && isFiller(first)) {
        first++;
      }
      while (first < last && isFiller(last)) {
        last--;
      }
      return pattern.isMatchedBy(covered) ? document.span(first, last + 1) : null;
    }

    private boolean isFiller(int index) {
      return document.word(index).isProse() && document.word(index).is(Cue.FILLER);
    }

    /** One word at a time may be skipped, such as a particle or a middle name. */
    private int expand(int anchor, int step) {
      int reached = anchor;
      int next = anchor;
      while (Math.abs(next - reached) < 2
          && document.gapBefore(step > 0 ? next + 1 : next) != Gap.STOP) {
        next += step;
        int more = pattern.cover(terms[next], covered);
        if (more != 0) {
          covered |= more;
          reached = next;
        } else if (document.word(next).isProse() && document.word(next).folded().length() > 3) {
          break;
        }
      }
      return reached;
    }
  }
}
