package dev.crosslist.screen.index;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The runs of words in listed names that a query may write as one word, or as initials. */
final class Compounds {
  private static final int LONGEST_MISSPELT = 12;

  private final KeyTable byKey;

  /** For each compound its {@link Sketch}, then its entry as in {@link Postings}. */
  private final long[] sketchesAndEntries;

  Compounds(List<Phrase> names) {
    KeyTable.Builder keys = new KeyTable.Builder();
    LongStream.Builder details = LongStream.builder();
    AtomicInteger count = new AtomicInteger();
    for (int i = 0; i < names.size(); i++) {
      int name = i;
      names
          .get(name)
          .forEachCompound(
              (key, sketch, run) -> {
                int number = count.getAndIncrement();
                details.add(sketch).add(Postings.entry(name, run));
                keys.add(key, number);
                if (sketch != Sketch.ANY && Sketch.length(sketch) <= LONGEST_MISSPELT) {
                  Term.forEachNearSound(key, near -> keys.add(near, number));
                }
              });
    }
    this.byKey = keys.build();
    this.sketchesAndEntries = details.build().toArray();
  }

  /** The entries of the compounds that a word may stand for. */
  int[] like(Term word) {
    IntStream.Builder entries = IntStream.builder();
    IntConsumer check =
        number -> {
          if (Sketch.resemble(sketchesAndEntries[2 * number], word.sketch())) {
            entries.add((int) sketchesAndEntries[2 * number + 1]);
          }
        };
    byKey.forEach(word.sound(), check);
    byKey.forEach(word.text().toUpperCase(Locale.ROOT), check);
    Term.forEachNearSound(word.sound(), near -> byKey.forEach(near, check));
    return entries.build().toArray();
  }
}
