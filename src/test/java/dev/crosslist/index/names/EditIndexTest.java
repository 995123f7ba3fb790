package dev.crosslist.index.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.text.similarity.LevenshteinDistance;

class EditIndexTest {
  @Property(tries = 150, seed = "1")
  void findsWhatThePlainMethodFinds(
      @ForAll("texts") List<String> texts, @ForAll @IntRange(max = 10) int edits) {
    String query = texts.get(0);
    List<String> names = texts.stream().sorted(Comparator.comparingInt(String::length)).toList();
    Map<Integer, Integer> expected = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      expected.put(i, LevenshteinDistance.getDefaultInstance().apply(query, names.get(i)));
    }
    expected.values().removeIf(distance -> distance > edits);

    Map<Integer, Integer> found = new HashMap<>();
    new EditIndex(names.stream().map(name -> new Letters(name, name)).toList())
        .forEachWithin(edits, new EditDistance(new Letters(query, query)), found::put);

    assertThat(found).isEqualTo(expected);
  }

  /** They share a start, which takes some across the 64 letters that fit in a long. */
  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.of("", "abc ".repeat(14))
        .flatMap(
            start ->
                Arbitraries.strings()
                    .withChars("aenqz 17")
                    .ofMaxLength(14)
                    .map(start::concat)
                    .list()
                    .ofSize(80));
  }
}
