package dev.crosslist.index.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;

class KeyTableTest {
  @Property(tries = 200, seed = "1")
  void givesTheValuesOfEachKeyInTheirOrder(
      @ForAll List<@CharRange(from = 'a', to = 'd') @StringLength(max = 3) String> keys,
      @ForAll List<@CharRange(from = 'a', to = 'd') @StringLength(max = 3) String> wanted) {
    KeyTable.Builder table = new KeyTable.Builder();
    IntStream.range(0, keys.size()).forEach(i -> table.add(KeyTable.hash(keys.get(i)), i));

    assertThat(table.build().get(wanted.stream().mapToInt(KeyTable::hash).toArray()))
        .isEqualTo(
            wanted.stream()
                .flatMapToInt(
                    key -> IntStream.range(0, keys.size()).filter(i -> keys.get(i).equals(key)))
                .toArray());
  }

  @Property(tries = 200, seed = "1")
  void deletionsAreTheHashesOfTheShorterKeys(
      @ForAll @CharRange(from = 'a', to = 'd') @StringLength(min = 1, max = 20) String key) {
    assertThat(KeyTable.deletions(key))
        .isEqualTo(
            IntStream.range(0, key.length())
                .mapToObj(i -> key.substring(0, i) + key.substring(i + 1))
                .distinct()
                .mapToInt(KeyTable::hash)
                .toArray());
  }
}
