package dev.crosslist.names;

import dev.crosslist.names.Pairing.MatchType;
import dev.crosslist.names.Word.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Pairs the words of two names greedily, best first, each word once. */
final class Alignment {
  private static final Set<String> SON_OF = Set.of("bin", "ben", "ibn", "bn");

  final ParsedName listedName;
  final ParsedName queryName;
  final Word[] listed;
  final Word[] query;
  final List<Pairing> pairings = new ArrayList<>(6);

  /** Whether the query is the start of the listed name, as a field of fixed length leaves it. */
  final boolean truncated;

  /** A bit for each paired word. */
  long listedPaired;

  long queryPaired;

  private final NameKind kind;
  private final WordMatcher matcher;

  Alignment(ParsedName listedName, ParsedName queryName, WordMatcher matcher) {
    this.listedName = listedName;
    this.queryName = queryName;
    this.listed = listedName.words;
    this.query = queryName.words;
    this.kind = listedName.kind();
    this.matcher = matcher;
    this.truncated = queryName.isStartOf(listedName);
    pairEqualWords();
    if (!isComplete()) {
      if (query.length > 0 && hasSameLetters()) {
        pairTheRest();
      } else {
        pairBestFirst(candidates());
      }
    }
  }

  /** Unpaired words of the listed name that misspell a word of the query's legal form. */
  long listedLegalForm() {
    return misspellings(listed, listedPaired, queryName.legalFormWords);
  }

  long queryLegalForm() {
    return misspellings(query, queryPaired, listedName.legalFormWords);
  }

  private long misspellings(Word[] words, long paired, Word[] originals) {
    long found = 0;
    for (int i = 0; i < words.length && !pairings.isEmpty(); i++) {
      for (int j = 0; j < originals.length && !WordSet.has(paired | found, i); j++) {
        found |= matcher.pair(words[i], i, originals[j], j, kind) == null ? 0 : WordSet.of(i);
      }
    }
    return found;
  }

  boolean isComplete() {
    return listedPaired == WordSet.run(0, listed.length)
        && queryPaired == WordSet.run(0, query.length);
  }

  /** The Levenshtein distance between the names' words as written, or the bound if that is less. */
  int editsUpTo(int bound) {
    if (Math.abs(
            WordSet.letters(listed, WordSet.run(0, listed.length))
                - WordSet.letters(query, WordSet.run(0, query.length)))
        >= bound) {
      return bound;
    }
    int edits =
        new LevenshteinDistance(bound - 1)
            .apply(String.join("", listedName.words()), String.join("", queryName.words()));
    return edits < 0 ? bound : edits;
  }

  boolean hasSameLetters() {
    return listedName.hasLettersOf(queryName);
  }

  /** Fillers are paired later, because they may be part of a joined word. */
  private void pairEqualWords() {
    for (int i = 0; i < listed.length; i++) {
      for (int j = 0; j < query.length && listed[i].role != Role.FILLER; j++) {
        if (!WordSet.has(queryPaired, j) && listed[i].hasTextOf(query[j])) {
          accept(new Pairing(WordSet.of(i), WordSet.of(j), MatchType.EQUAL, listed[i].length, 0));
          break;
        }
      }
    }
  }

  /** For names of the same letters, however they are spaced. */
  private void pairTheRest() {
    pairBestFirst(
        candidates().stream().filter(pairing -> pairing.type() == MatchType.EQUAL).toList());
    long listedRest = WordSet.run(0, listed.length) & ~listedPaired;
    long queryRest = WordSet.run(0, query.length) & ~queryPaired;
    if (listedRest != 0 && queryRest != 0) {
      int letters =
          Math.min(WordSet.letters(listed, listedRest), WordSet.letters(query, queryRest));
      accept(new Pairing(listedRest, queryRest, MatchType.SPACING, letters, 0));
    }
  }

  private List<Pairing> candidates() {
    List<Pairing> candidates = new ArrayList<>();
    for (int i = 0; i < listed.length; i++) {
      if (!WordSet.has(listedPaired, i)) {
        add(Concatenations.concatenation(listed[i], i, query, queryPaired, kind), candidates);
        for (int j = 0; j < query.length; j++) {
          if (!WordSet.has(queryPaired, j)) {
            add(single(i, j), candidates);
            add(run(listed[i], i, query, j), candidates);
            addMirrored(run(query[j], j, listed, i), candidates);
          }
        }
      }
    }
    for (int j = 0; j < query.length; j++) {
      if (!WordSet.has(queryPaired, j)) {
        addMirrored(
            Concatenations.concatenation(query[j], j, listed, listedPaired, kind), candidates);
      }
    }
    return candidates;
  }

  private @Nullable Pairing single(int i, int j) {
    boolean cut =
        truncated
            && j == query.length - 1
            && listed[i].length > query[j].length
            && listed[i].text.startsWith(query[j].text);
    return cut
        ? new Pairing(WordSet.of(i), WordSet.of(j), MatchType.ABBREVIATION, query[j].length, 0)
        : matcher.pair(listed[i], i, query[j], j, kind);
  }

  private @Nullable Pairing run(Word word, int at, Word[] words, int start) {
    if (start + 1 == words.length) {
      return null;
    }
    Pairing joined = matcher.joined(word, at, words, start, kind);
    boolean mayBeAcronym = word.role != Role.FILLER && (kind != NameKind.PERSON || word.vowelless);
    return joined == null && mayBeAcronym ? Concatenations.acronym(word, at, words, start) : joined;
  }

  private void pairBestFirst(List<Pairing> candidates) {
    for (Pairing best = bestFree(candidates); best != null; best = bestFree(candidates)) {
      accept(best);
    }
  }

  private @Nullable Pairing bestFree(List<Pairing> candidates) {
    Pairing best = null;
    for (int i = 0; i < candidates.size(); i++) {
      Pairing pairing = candidates.get(i);
      if ((pairing.listed() & listedPaired) == 0
          && (pairing.query() & queryPaired) == 0
          && (best == null || pairing.priority() > best.priority())) {
        best = pairing;
      }
    }
    return best;
  }

  private void accept(Pairing pairing) {
    pairings.add(pairing);
    listedPaired |= pairing.listed();
    queryPaired |= pairing.query();
  }

  private static void add(@Nullable Pairing pairing, List<Pairing> candidates) {
    if (pairing != null) {
      candidates.add(pairing);
    }
  }

  private static void addMirrored(@Nullable Pairing pairing, List<Pairing> candidates) {
    add(pairing == null ? null : pairing.mirrored(), candidates);
  }

  /** Whether the paired words differ in order by more than a move from one end to the other. */
  boolean isShuffled() {
    if (pairings.size() < 3) {
      return false;
    }
    int steps = 0;
    int first = -1;
    int previous = -1;
    for (int i = 0; i < listed.length; i++) {
      int partner = listed[i].role == Role.FILLER ? -1 : partner(i);
      if (partner >= 0) {
        steps += partner < previous ? 1 : 0;
        first = first < 0 ? partner : first;
        previous = partner;
      }
    }
    return steps + (first < previous ? 1 : 0) > 1;
  }

  /** Whether any two paired words differ in order. */
  boolean isReordered() {
    int previous = -1;
    for (int i = 0; i < listed.length; i++) {
      int partner = listed[i].role == Role.FILLER ? -1 : partner(i);
      if (partner >= 0 && partner < previous) {
        return true;
      }
      previous = Math.max(previous, partner);
    }
    return false;
  }

  /** Whether son and father have changed places, as in Ahmad bin Hasan and Hasan bin Ahmad. */
  boolean swapsGenerations() {
    return hasFatherLink(listed) && hasFatherLink(query) && partner(0) == 2 && partner(2) == 0;
  }

  private static boolean hasFatherLink(Word[] words) {
    return words.length > 2 && words[1].role == Role.FILLER && SON_OF.contains(words[1].text);
  }

  private int partner(int word) {
    for (int i = 0; i < pairings.size(); i++) {
      Pairing pairing = pairings.get(i);
      if (WordSet.has(pairing.listed(), word)) {
        return WordSet.first(pairing.query());
      }
    }
    return -1;
  }
}
