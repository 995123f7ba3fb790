package dev.crosslist.screen.index;

import dev.crosslist.names.ParsedName;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the names that a query spells with other spacing, or that it is the cut-off start of. */
final class PrefixIndex {
  private static final int START = 12;
  private static final int HASH_MASK = (1 << 19) - 1;

  /** A Bloom filter of how the names start, which spares most queries the search. */
  private final BitSet starts = new BitSet(HASH_MASK + 1);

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
    Arrays.stream(letters).forEach(name -> starts.set(hashOfStart(name)));
  }

  /** A {@link Postings#entry} for the whole of each such name. */
  int[] entries(ParsedName query) {
    IntList entries = new IntList();
    String start = query.letters();
    if (!starts.get(hashOfStart(start))) {
      return entries.toArray();
    }
    boolean mayBeCut = query.text().length() >= ParsedName.MIN_FIELD_LENGTH;
    int at = Arrays.binarySearch(letters, start);
    while (at > 0 && letters[at - 1].equals(start)) {
      at--;
    }
    for (at = at < 0 ? -at - 1 : at;
        at < letters.length
            && (mayBeCut ? letters[at].startsWith(start) : letters[at].equals(start));
        at++) {
      entries.add(Postings.entry(numbers[at], NameTerms.ALL, NameTerms.ALL));
    }
    return entries.toArray();
  }

  private static int hashOfStart(String letters) {
    int hash = 0;
    for (int i = 0; i < Math.min(START, letters.length()); i++) {
      hash = 31 * hash + letters.charAt(i);
    }
    return hash & HASH_MASK;
  }
}
