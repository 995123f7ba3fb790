package dev.crosslist.screen.index;

import dev.crosslist.names.ParsedName;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Finds the names that a query spells with other spacing, or that it is the cut-off start of. */
final class PrefixIndex {
  private final String[] letters;
  private final int[] numbers;

  PrefixIndex(List<ParsedName> names) {
    this.numbers =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparing(name -> names.get(name).letters()))
            .mapToInt(Integer::intValue)
            .toArray();
    this.letters =
        Arrays.stream(numbers).mapToObj(name -> names.get(name).letters()).toArray(String[]::new);
  }

  void forEach(ParsedName query, IntConsumer action) {
    String start = query.letters();
    boolean mayBeCut = query.text().length() >= ParsedName.MIN_FIELD_LENGTH;
    int at = Arrays.binarySearch(letters, start);
    while (at > 0 && letters[at - 1].equals(start)) {
      at--;
    }
    for (at = at < 0 ? -at - 1 : at;
        at < letters.length
            && (mayBeCut ? letters[at].startsWith(start) : letters[at].equals(start));
        at++) {
      action.accept(numbers[at]);
    }
  }
}
