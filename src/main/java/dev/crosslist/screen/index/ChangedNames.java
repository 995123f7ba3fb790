package dev.crosslist.screen.index;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.ParsedName;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.names.Word;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells whether a name can find, in today's {@link NameIndex} of one kind, a comparison that the
 * previous edition's did not give it. Thread-safe.
 *
 * <p>There are two ways. It finds a name of a changed party: those few are indexed under today's
 * whole vocabulary, and so are found exactly as in the whole index. Or it finds an unchanged name,
 * because a word has entered or left the vocabulary: {@link WordIndex} looks further for an unknown
 * word, and splits it into known ones.
 */
public final class ChangedNames {
  private final NameKind kind;
  private final NameMatcher matcher;
  private final WordDictionary changedWords;
  private final NameIndex index;

  /**
   * @param added today's versions of the parties that were added or amended
   * @param removed the earlier versions of those that were amended or removed
   */
  public ChangedNames(
      NameKind kind,
      List<IndexedParty> unchanged,
      List<IndexedParty> added,
      List<IndexedParty> removed,
      NameMatcher matcher) {
    List<IndexedName> today = NameIndex.namesOf(kind, concat(unchanged, added));
    List<Word> vocabulary = vocabulary(today);
    Map<String, Word> different = new HashMap<>();
    vocabulary(NameIndex.namesOf(kind, concat(unchanged, removed)))
        .forEach(word -> different.put(word.text(), word));
    for (Word word : vocabulary) {
      different.merge(word.text(), word, (before, now) -> haveSameKeys(before, now) ? null : now);
    }
    Set<IndexedParty> changed = new HashSet<>(added);
    List<IndexedName> names =
        today.stream()
            .filter(
                name ->
                    changed.contains(name.owner())
                        || name.parsed().comparedWords().stream()
                            .anyMatch(word -> different.containsKey(word.text())))
            .toList();
    this.kind = kind;
    this.matcher = matcher;
    this.changedWords = new WordDictionary(List.copyOf(different.values()));
    this.index = new NameIndex(kind, matcher, names, vocabulary);
  }

  /** Only comparisons from {@code minScore} on count. */
  public boolean mayFindMore(TokenizedName name, double minScore) {
    ParsedName parsed = matcher.parse(name, kind);
    for (Word word : parsed.comparedWords()) {
      if (changedWords.hasWordAtEitherEnd(word.text())) {
        return true;
      }
    }
    return !index.compareCandidates(parsed, minScore).isEmpty();
  }

  /** One text in two scripts may have two meanings, and the index keeps one of them. */
  private static boolean haveSameKeys(Word one, Word other) {
    return Objects.equals(one.meaning(), other.meaning()) && one.isOrdinary() == other.isOrdinary();
  }

  private static List<Word> vocabulary(List<IndexedName> names) {
    return WordIndex.distinctWords(names.stream().map(IndexedName::parsed).toList());
  }

  private static List<IndexedParty> concat(List<IndexedParty> some, List<IndexedParty> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }
}
