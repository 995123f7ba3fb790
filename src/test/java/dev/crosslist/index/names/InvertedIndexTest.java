package dev.crosslist.index.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.NameMatcher;
import dev.crosslist.names.TokenizedName;
import dev.crosslist.names.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InvertedIndexTest {
  /** Common, rare and ordinary words, near spellings, joined words, fillers and optional parts. */
  private static final List<String> WORDS =
      List.of(
          ("Maria Marya Hasan Hassan Kazim Kathim Lopez Volnakov Wolnackow Volnakof Quarvexa Kvarveksa"
                  + " Chol Su Cholsu Trading Marine Supply Group al of M. K. (Norva) Norva MTS LLC 2")
              .split(" "));

  private static final NameMatcher MATCHER = NameMatcher.shipped();
  private static final int NEVER_PROBE = Integer.MAX_VALUE;

  private final Random random = new Random(1);
  private int skipped;
  private int accepted;

  @ParameterizedTest
  @EnumSource
  void theNamesThatAScanSkipsWouldAllBeRejected(NameKind kind) {
    assertThat(missed(kind, NEVER_PROBE)).isEmpty();
    assertThat(skipped).isGreaterThan(10_000);
    assertThat(accepted).isGreaterThan(10_000);
  }

  @ParameterizedTest
  @EnumSource
  void probingMissesOnlyNamesThatOneWordAloneMatches(NameKind kind) {
    assertThat(missed(kind, 0)).isNotEmpty().containsOnly(1);
    assertThat(accepted).isGreaterThan(10_000);
  }

  @Test
  void aDictionaryResolvesEachWordOnceUntilItIsFull() {
    List<String> resolved = new ArrayList<>();
    WordDictionary dictionary =
        new WordDictionary(
            3,
            (text, script) -> {
              resolved.add(text);
              return new IndexWord(MATCHER.uncachedWord(text, script, NameKind.PERSON));
            });

    for (String name : List.of("Anna Brell", "Brell Anna", "Carl Brell", "Dora", "Anna")) {
      Stream.of(NameKind.values()).forEach(kind -> dictionary.terms(new TokenizedName(name), kind));
    }

    assertThat(resolved).containsExactly("anna", "brell", "carl", "dora", "anna");
  }

  /**
   * For each name that the filter accepts but was not selected, how many words match a term of it.
   */
  private List<Integer> missed(NameKind kind, int probeRatio) {
    WordDictionary listed =
        new WordDictionary(100, (text, script) -> new IndexWord(MATCHER.word(text, script, kind)));
    List<NameTerms> names =
        Stream.generate(() -> listed.terms(name(), kind))
            .limit(400)
            .sorted(Comparator.comparingInt(NameTerms::keywordCount))
            .toList();
    InvertedIndex index = new InvertedIndex(kind, names, MATCHER);
    WordDictionary queries =
        new WordDictionary(
            100,
            (text, script) -> {
              Word word = MATCHER.word(text, script, kind);
              int[] neighbours = index.words.neighbours(word);
              return new IndexWord(word, word, neighbours, neighbours, neighbours);
            });
    Accumulator.Pool pool = new Accumulator.Pool(index.words.termCount(), names.size());
    List<Integer> missed = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      NameTerms query = queries.terms(name(), kind);
      CandidateFilter filter = new CandidateFilter(query, false);
      Accumulator found = pool.take();
      index.select(query, filter, probeRatio, found);
      boolean[] selected = new boolean[names.size()];
      IntStream.range(0, found.count()).forEach(at -> selected[found.name(at)] = true);
      for (int name = 0; name < names.size(); name++) {
        Overlap overlap = index.overlap(name, query, found);
        if (overlap.matches() != 0) {
          accepted += filter.accepts(overlap) ? 1 : 0;
          skipped += selected[name] ? 0 : 1;
          if (!selected[name] && filter.accepts(overlap)) {
            missed.add(matchingWords(index.forward, name, query, found));
          }
        }
      }
      pool.release(found);
    }
    return missed;
  }

  private static int matchingWords(
      ForwardIndex forward, int name, NameTerms query, Accumulator found) {
    long matches = 0;
    for (int at = forward.start(name); at < forward.end(name); at++) {
      matches |= forward.span(at) == 0 ? 0 : found.matches(forward.term(at));
    }
    return Overlap.count(new Overlap(matches, 0, query.shape).querySimilar());
  }

  /** One in fifty has more words than a set of words has bits. */
  private TokenizedName name() {
    int words = random.nextInt(50) == 0 ? NameTerms.BITS + 3 : 1 + random.nextInt(4);
    return new TokenizedName(
        IntStream.range(0, words)
            .mapToObj(i -> WORDS.get(random.nextInt(WORDS.size())))
            .collect(Collectors.joining(" ")));
  }
}
