package dev.crosslist.screen.document;

import dev.crosslist.index.store.KeyTable;
import dev.crosslist.names.PhoneticKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The words of all listed names, numbered, and found also from a misspelling. */
final class ListedWords {
  private static final int MIN_MISSPELT = 4;
  private static final int[] NONE = {};

  private final Map<String, Integer> ids;
  private final Map<String, List<String>> bySound = new HashMap<>();

  /** Each word under itself, and less each one letter. Words one typo apart share a key. */
  private final KeyTable byTypoKey;

  ListedWords(Map<String, Integer> ids) {
    this.ids = ids;
    KeyTable.Builder keys = new KeyTable.Builder();
    ids.forEach(
        (word, id) -> {
          bySound.computeIfAbsent(PhoneticKey.of(word), key -> new ArrayList<>()).add(word);
          keys.add(typoKeys(word), id);
        });
    this.byTypoKey = keys.build();
  }

  /** The word's id, alone, or nothing. */
  int[] exactly(String word) {
    Integer id = ids.get(word);
    return id == null ? NONE : new int[] {id};
  }

  /** The sorted ids of the words that this one could be a spelling of. */
  int[] like(TextWord word) {
    String folded = word.folded();
    IntStream.Builder found = IntStream.builder();
    Arrays.stream(exactly(folded)).forEach(found);
    if (word.isNumber() || word.isIdeograph() || folded.length() < MIN_MISSPELT - 1) {
      return found.build().toArray();
    }
    Arrays.stream(byTypoKey.get(typoKeys(folded))).forEach(found);
    if (word.isUnusual()) {
      LevenshteinDistance near = new LevenshteinDistance((folded.length() + 1) / 2);
      for (String other : bySound.getOrDefault(PhoneticKey.of(folded), List.of())) {
        if (near.apply(folded, other) >= 0) {
          Arrays.stream(exactly(other)).forEach(found);
        }
      }
    }
    return found.build().sorted().distinct().toArray();
  }

  private static int[] typoKeys(String word) {
    int[] deletions = word.length() >= MIN_MISSPELT ? KeyTable.deletions(word) : NONE;
    return ArrayUtils.add(deletions, KeyTable.hash(word));
  }
}
