package dev.crosslist.screen.index;

import java.util.List;
import java.util.stream.IntStream;

/** Pairs a last word by its {@link Sketch}, where the rest of two names agree. */
final class SecondLook {
  /** Of the words of all names, one name after another. */
  private final long[] sketches;

  private final int[] starts;

  SecondLook(List<Phrase> names) {
    this.sketches =
        names.stream()
            .flatMapToLong(name -> IntStream.range(0, name.size()).mapToLong(name::sketch))
            .toArray();
    this.starts = new int[names.size() + 1];
    for (int name = 0; name < names.size(); name++) {
      starts[name + 1] = starts[name] + names.get(name).size();
    }
  }

  /** The marks of the first such pair among the words left over, or none. */
  long marks(int name, Phrase query, Overlap overlap) {
    for (int sought = overlap.queryUnpaired(); sought != 0; sought &= sought - 1) {
      long sketch = query.sketch(Integer.numberOfTrailingZeros(sought));
      for (int listed = overlap.listedUnpaired(); listed != 0; listed &= listed - 1) {
        if (Sketch.resemble(
            sketch, sketches[starts[name] + Integer.numberOfTrailingZeros(listed)])) {
          return Integer.lowestOneBit(listed) | Overlap.alike(Integer.lowestOneBit(sought));
        }
      }
    }
    return 0;
  }
}
