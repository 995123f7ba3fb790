package dev.crosslist.link.tfidf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crosslist.Invented;
import dev.crosslist.TestSpark;
import dev.crosslist.engine.Cache;
import dev.crosslist.engine.rows.Frames;
import dev.crosslist.link.blocking.Blocker;
import dev.crosslist.link.pairs.PairId;
import dev.crosslist.link.pairs.ParsedParty;
import dev.crosslist.party.Party;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

class SimilarNamesTest {
  private static final List<String> WORDS =
      List.of(
          "ali", "ali", "ali", "ivan", "ivan", "omar", "petrov", "karim", "orlov", "nadia", "zafar",
          "mirko");

  private record Sketch(boolean person, List<String> names, String born) {
    Invented party() {
      Invented party =
          person ? Invented.person(names.get(0)).born(born) : Invented.company(names.get(0));
      names.stream().skip(1).forEach(party::alias);
      return party.weakAlias("ali ivan");
    }
  }

  @Provide
  Arbitrary<List<Sketch>> lists() {
    Arbitrary<String> name =
        Arbitraries.of(WORDS)
            .list()
            .ofMinSize(1)
            .ofMaxSize(4)
            .map(words -> String.join(" ", words));
    Arbitrary<String> born =
        Arbitraries.of("1960", "1961-05-04", "1959 to 1962", "1964", "1980").injectNull(0.3);
    return Combinators.combine(
            Arbitraries.of(true, false), name.list().ofMinSize(1).ofMaxSize(3), born)
        .as(Sketch::new)
        .list()
        .ofMinSize(25)
        .ofMaxSize(40);
  }

  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
  void equalsBruteForce(
      @ForAll("lists") List<Sketch> ukSketches,
      @ForAll("lists") List<Sketch> usSketches,
      @ForAll @IntRange(min = 2, max = 10) int tenths,
      @ForAll @IntRange(max = 2) int tolerance) {
    List<Party> uk =
        IntStream.range(0, ukSketches.size())
            .mapToObj(i -> ukSketches.get(i).party().uk("R" + i))
            .toList();
    List<Party> us =
        IntStream.range(0, usSketches.size())
            .mapToObj(i -> usSketches.get(i).party().us(i))
            .toList();
    double threshold = tenths / 10.0;
    try (Cache cache = new Cache()) {
      Dataset<Row> lists =
          cache.persist(
              Blocker.prepare(TestSpark.parties(Stream.concat(uk.stream(), us.stream()).toList())));
      TfIdf tfIdf = TfIdf.fit(lists, List.of("UK", "US"));
      Set<PairId> expected = new HashSet<>();
      for (Party one : uk) {
        for (Party other : us) {
          if (one.entityType() == other.entityType()
              && yearsAllow(one, other, tolerance)
              && tfIdf
                      .vectors(ParsedParty.of(one))
                      .closestTo(tfIdf.vectors(ParsedParty.of(other)))
                      .cosine()
                  >= threshold) {
            expected.add(new PairId(one.partyId(), other.partyId()));
          }
        }
      }

      assertThat(
              new HashSet<>(
                  Frames.collect(
                      SimilarNames.all(threshold, new BirthYearBlocking(tolerance))
                          .pairs(lists, tfIdf),
                      PairId.class)))
          .isNotEmpty()
          .isEqualTo(expected);
    }
  }

  private static boolean yearsAllow(Party one, Party other, int tolerance) {
    return one.birthYears().isEmpty()
        || other.birthYears().isEmpty()
        || (one.birthYears().get(0).from() <= other.birthYears().get(0).to() + tolerance
            && other.birthYears().get(0).from() <= one.birthYears().get(0).to() + tolerance);
  }
}
