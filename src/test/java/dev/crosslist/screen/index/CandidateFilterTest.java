package dev.crosslist.screen.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.names.NameKind;
import dev.crosslist.names.ParsedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CandidateFilterTest {
  /** Common, rare and ordinary words, near spellings, joined words, fillers and optional parts. */
  private static final List<String> WORDS =
      List.of(
          ("Maria Marya Hasan Hassan Kazim Kathim Lopez Volnakov Wolnackow Volnakof Quarvexa Kvarveksa"
                  + " Chol Su Cholsu Trading Marine Supply Group al of M. K. (Norva) Norva MTS LLC 2")
              .split(" "));

  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource
  void theNamesThatAreSkippedWouldAllBeRejected(NameKind kind) {
    List<ParsedName> names = Stream.generate(() -> name(kind)).limit(400).toList();
    WordIndex index = new WordIndex(names, WordIndex.distinctWords(names));
    HitAccumulator.Pool pool = new HitAccumulator.Pool(names.size());
    int skipped = 0;
    int accepted = 0;
    for (int i = 0; i < 1500; i++) {
      NameTerms query = new NameTerms(name(kind));
      HitAccumulator all = pool.take();
      HitAccumulator selected = pool.take();
      all.addAll(index.postings(query));
      selected.addCandidates(index.postings(query), new CandidateFilter(query));

      List<String> expected = accepted(index, all, query);
      assertThat(accepted(index, selected, query)).as(query.name.text()).isEqualTo(expected);
      skipped += all.count() - selected.count();
      accepted += expected.size();
      pool.release(selected);
    }
    assertThat(skipped).isGreaterThan(10_000);
    assertThat(accepted).isGreaterThan(10_000);
  }

  private static List<String> accepted(WordIndex index, HitAccumulator hits, NameTerms query) {
    CandidateFilter filter = new CandidateFilter(query);
    List<String> accepted = new ArrayList<>();
    for (int i = 0; i < hits.count(); i++) {
      Overlap overlap = index.overlap(hits.name(i), hits.matches(hits.name(i)), query);
      if (filter.accepts(overlap)) {
        accepted.add(hits.name(i) + ": " + overlap.matches());
      }
    }
    return accepted;
  }

  /** One in fifty has more words than a set of words has bits. */
  private ParsedName name(NameKind kind) {
    int words = random.nextInt(50) == 0 ? NameTerms.BITS + 3 : 1 + random.nextInt(4);
    return ParsedName.of(
        IntStream.range(0, words)
            .mapToObj(i -> WORDS.get(random.nextInt(WORDS.size())))
            .collect(Collectors.joining(" ")),
        kind);
  }
}
